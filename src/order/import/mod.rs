//! Orders that other libraries stored.

mod id_list;
mod parse;
