//! Everything that can happen to a drag.

use super::phase::{Activation, Gesture};
use crate::{
    ItemId, ListId,
    drag::{
        geometry::{Direction, Point, Rect},
        layout::{ListBox, ListFrame, Measurement, Wrapping},
    },
    list::ListPosition,
};

#[derive(Clone, Debug)]
pub(crate) enum Input {
    Press(Press),
    PointerMove {
        pointer: i32,
        at: Point,
    },
    Release {
        pointer: i32,
    },
    /// The browser took the pointer away, or its release was missed.
    Lost {
        pointer: i32,
    },
    DelayOver,
    /// Space, Enter or a click on this item's handle: pick it up, or put down what is held.
    Toggle(ItemId),
    Key(Key),
    /// A click on another handle, or on a list, while a row is picked up.
    ClickSlot(ListPosition),
    /// Drop a row that is still picked up.
    PutDown,
    Cancel,
    /// Cancel with no announcement, and without waiting for the pointer to be released.
    Abort,

    /// The items or their rules may have changed. With `rows_changed`, rows were also added,
    /// removed or moved in the page.
    Refreshed {
        rows_changed: bool,
    },
    /// It takes effect with the next input.
    Away(Away),
    Resized,
    Scrolled(ListFrame),
    /// The wheel turned this far over a row in the top layer.
    Wheel(Point),
    /// An animation frame, with the time in milliseconds.
    Tick(f64),

    Lifted(Lift),
    /// A list that is always vertical has no `Wrapping`.
    Measured(Box<Measurement>, Option<&'static dyn Wrapping>),
    /// The box that the held row would have at each of some slots, in the list's own pixels.
    Probed(Vec<(usize, Rect)>),
    ListsMeasured(ListId, Vec<ListBox>),
}

impl Input {
    /// The inputs that step the phase in the same way, whatever is dragged.
    pub(in crate::drag) fn as_gesture(&self) -> Option<Gesture> {
        Some(match *self {
            Self::PointerMove { pointer, at } => Gesture::Move { pointer, at },
            Self::Release { pointer } => Gesture::Up { pointer },
            Self::Lost { pointer } => Gesture::Lost { pointer },
            Self::DelayOver => Gesture::DelayOver,
            Self::Cancel => Gesture::Cancel,
            _ => return None,
        })
    }
}

/// Whether the pointer is over a list or zone of some other component.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) enum Away {
    #[default]
    No,
    Refused,
    Taken,
}

#[derive(Clone, Debug)]
pub(crate) struct Press {
    pub(crate) item: ItemId,
    pub(crate) pointer: i32,
    pub(crate) at: Point,
    /// The pointer's offset from the corner of the handle, or of the row if it has no handle.
    pub(crate) within_activator: Point,
    pub(crate) activation: Activation,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Key {
    /// As seen on screen.
    Arrow(Direction),
    Home,
    End,
    PageUp,
    PageDown,
}

/// A row just before it is lifted.
#[derive(Clone, Debug)]
pub(crate) struct Lift {
    /// The items that move, in the order shown.
    pub(crate) items: Vec<ItemId>,
    /// On screen, without any offset or tilt.
    pub(crate) rect: Rect,
    /// How far from there the page's own styles draw it.
    pub(crate) own_offset: Point,
    /// Whether it has to be in the top layer to follow the drag, as a sticky row does.
    pub(crate) must_float: bool,
    /// Whether its list renders only the rows in view.
    pub(crate) is_virtual: bool,
}
