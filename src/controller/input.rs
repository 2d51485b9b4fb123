//! What goes into the queue.

use std::rc::Rc;

use web_sys::Node;

use crate::{ItemId, ListId, Orientation, dom::events::CapturedEvent, drag, list::Move};

pub(crate) enum Input {
    Drag(drag::Input),
    /// An event in a list that is no branch of a tree, or in one of its branches.
    InList(ListId, CapturedEvent),
    /// An event that may carry a gesture on, or end it.
    DuringGesture(CapturedEvent),
    /// The text or children of these nodes have changed.
    ContentChanged(Vec<Node>),
    /// Something around the held row may have changed size.
    SizesChanged,
    AnimationDue,
    /// A held row has rested on this one for long enough.
    Open(ItemId),

    /// Bring the rows into line with the items. With `animate`, they slide to their new places.
    Refresh {
        animate: bool,
    },
    /// A move from a menu or a button.
    Move(Move),
    /// The user has added this item.
    Added(ItemId),
    /// Give the focus to this item's grip.
    Focus(ItemId),
    Say(String),
    /// A list has entered the page, with no rows yet.
    ListMounted(ListId),
    /// A list's rows are to run this way.
    SetOrientation(ListId, Orientation),
    /// A list has left the page.
    ListUnmounted,
    /// End whatever is going on, and leave nothing behind.
    ShutDown,
}

/// Adds to a controller's queue, without keeping the controller alive.
pub(crate) type Sender = Rc<dyn Fn(Input)>;
