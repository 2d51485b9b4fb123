//! Everything that a drag asks the controller to do.

use super::{input::Input, question::Question};
use crate::{
    ItemId, ListId,
    drag::geometry::{Direction, Point},
    list::{ListPosition, Move},
};

#[derive(Clone, Debug)]
pub(crate) enum Effect {
    /// Send `DelayOver` after this many milliseconds.
    StartDelay(u32),
    /// Send `Tick` at the next animation frame.
    AwaitFrame,
    /// Send this input after the app's callbacks for the earlier effects have run.
    Later(Input),

    /// Mark a row as held. `pointer` is `None` if it is held by key or click.
    Hold {
        item: ItemId,
        items: Vec<ItemId>,
        pointer: Option<i32>,
    },
    Draw(ListPreview),
    DrawHeld(HeldPreview),
    /// Open this row's branch now.
    Open(ItemId),
    /// Open this row's branch after a delay, unless another `HoverOver` comes first.
    HoverOver(Option<ItemId>),
    Announce(Announcement),
    Notify(Notification),
    End(DragEnd),

    /// Always the last effect of a step.
    Ask(Question),
}

/// What a drop would do, as the lists show it.
#[derive(Clone, Debug)]
pub(crate) struct ListPreview {
    pub(crate) over: ListId,
    pub(crate) refused: Option<ListId>,
    /// Whether a release would cancel, because the pointer is far from every list.
    pub(crate) is_outside: bool,
    /// Whether another component would take the row instead.
    pub(crate) is_leaving: bool,
    /// Whether the held row is so large that it would hide its slot.
    pub(crate) covers_slot: bool,
    /// The rows that stand aside, in their list's own pixels. All others are at rest.
    pub(crate) shifts: Vec<(ItemId, Point)>,
    pub(crate) placeholder_shift: Point,
    pub(crate) line: Option<DropLine>,
    pub(crate) animate: bool,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum DropLine {
    Beside(ItemId, Direction),
    /// In a list that shows no other row.
    Inside(ListId),
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct HeldPreview {
    /// From its place at rest, in its own pixels.
    pub(crate) translation: Point,
    /// Its top left corner on screen.
    pub(crate) corner: Point,
    /// From that corner to the point at which the pointer holds it.
    pub(crate) grab: Point,
    pub(crate) animate: bool,
}

/// Where a row is, or would be, for assistive technology.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Announcement {
    pub(crate) kind: AnnouncementKind,
    pub(crate) position: ListPosition,
    pub(crate) total: usize,
    /// How many other selected rows move with it.
    pub(crate) others: usize,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum AnnouncementKind {
    Lifted,
    Moved,
    Refused,
    OverZone,
    Outside,
    Dropped,
    DroppedOnZone,
    Cancelled,
    Added,
}

/// What the app is told. It must learn of the end after the move, so the controller sends `End`
/// itself when it carries out [`Effect::End`].
#[derive(Clone, Debug)]
pub(crate) enum Notification {
    Start(DragStatus),
    Over(DragStatus),
    /// The held row is now this far from where it was lifted.
    Move(Point),
    End(Outcome),
}

/// The state of a drag at its start or after a change of slot.
#[derive(Clone, Debug)]
pub(crate) struct DragStatus {
    pub(crate) item: ItemId,
    pub(crate) device: Device,
    pub(crate) from: ListPosition,
    /// `None` where the row would get no slot of the user's choosing.
    pub(crate) to: Option<ListPosition>,
    /// The row whose place the held one would take.
    pub(crate) over: Option<ItemId>,
    pub(crate) shifts: Vec<(ItemId, Point)>,
}

#[derive(Clone, Debug)]
pub(crate) enum DragEnd {
    /// Dropped somewhere new.
    Moves(Move),
    /// Dropped where it was, or cancelled.
    Stays(Outcome, Announcement),
    /// Its list is leaving the page, and the app's labels may be gone already.
    Aborted,
}

/// What a drag is made with.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Device {
    /// Mouse, touch or pen, held down.
    Pointer,
    /// The keyboard, or clicks on handles.
    Keyboard,
}

/// How a drag ended.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Outcome {
    /// The row was put down, perhaps where it started.
    Dropped,
    /// Nothing changed: Escape, an interruption, a refusal, or a call from the app.
    Cancelled,
    /// Another component's list, or a zone outside this one, has taken the rows. They are still here too.
    Received,
}
