//! What the page shows during a drag, and the animation after a move.

pub(crate) mod drag_preview;
mod flip;
mod held_row;
mod overlay;
mod placeholder;
mod shifts;
mod table_row;
mod top_layer;

pub(crate) use self::{
    flip::{FlipSnapshot, LayoutAnimation},
    overlay::{DragOverlay, ShowOverlay},
    placeholder::{BoxPlaceholder, PlaceholderFactory, TwinPlaceholder},
    table_row::TablePlaceholder,
};

pub use self::flip::Animation;
