//! Where new items go, and the keys that items get.

mod groups;
mod keys;
mod landing;
mod new_items;

pub(crate) use self::groups::Guides;
