//! What goes into the queue.

use std::rc::Rc;

use web_sys::Node;

use crate::{ItemId, ListId, Orientation, dom::events::CapturedEvent, drag, list::Move};

pub(crate) enum Input {
    Drag(drag::Input),
    /// An event on a list's element. A tree's top-level list also gets those of its branches.
    InList(ListId, CapturedEvent),
    /// An event that may continue or end a gesture. Most come from the window.
    DuringGesture(CapturedEvent),
    /// The text or children of these nodes have changed.
    ContentChanged(Vec<Node>),
    /// Something around the held row may have changed size.
    SizesChanged,
    /// The rows' slides should have finished by now.
    AnimationDue,
    /// Open this item's branch, because the held row has hovered over it for long enough.
    Open(ItemId),

    /// Bring the rows into line with the items. With `animate`, they slide to their new places.
    Refresh {
        animate: bool,
    },
    /// A move from a menu or a button.
    Move(Move),
    /// The user has added this item.
    Added(ItemId),
    /// Focus this item's handle, or its row if it has no handle.
    Focus(ItemId),
    /// Scroll to this item's row. With `focus`, also focus it, unless the focus is in it.
    Reveal {
        item: ItemId,
        focus: bool,
    },
    /// Announce this text to screen readers.
    Announce(String),
    /// A list has entered the page, with no rows yet.
    ListMounted(ListId),
    /// A list's `orientation` prop has this value.
    SetOrientation(ListId, Orientation),
    /// A list has left the page.
    ListUnmounted,
    /// Abort any drag, and remove what the controller has added to the page.
    ShutDown,
}

/// Adds to a controller's queue, without keeping the controller alive.
pub(crate) type Sender = Rc<dyn Fn(Input)>;
