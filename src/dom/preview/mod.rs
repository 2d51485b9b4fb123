//! What the page shows during a drag, and the animation after a move.

pub(crate) mod drag_preview;
mod fitting;
mod flip;
mod held_row;
mod overlay;
mod placeholder;
mod shifts;
mod stand_in;
mod table_row;
mod top_layer;

pub(crate) use self::{
    fitting::{FitPlaceholder, fit_placeholder},
    flip::{FlipSnapshot, LayoutAnimation},
    overlay::{DragOverlay, ShowOverlay},
    placeholder::{BoxPlaceholder, PlaceholderFactory, TwinPlaceholder},
    stand_in::StandIn,
    table_row::TablePlaceholder,
};

pub use self::flip::Animation;
