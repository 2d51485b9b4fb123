//! The `use_` functions. They are thin: their state is in the view model.

mod use_list;
mod use_order;
mod use_row;
mod use_sortable;

pub use self::{
    use_list::use_list,
    use_order::{use_async_order, use_order, use_order_for},
    use_row::{use_item, use_row},
    use_sortable::use_sortable,
};
pub use crate::view_model::rows::Row;
