//! Every word that the library shows or speaks.

use crate::order::StepKind;

/// A label or announcement to translate; see [`provide_translation`](crate::provide_translation).
/// `item` and `list` are labels, never ids.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Text<'a> {
    /// "item": the label of a row that has none of its own.
    Unnamed,
    /// "Reorder Inbox": a handle's name.
    Handle(&'a str),
    /// "Actions for Inbox": a menu trigger's name.
    Menu(&'a str),
    /// "Details of Inbox": a collapse trigger's name.
    Collapse(&'a str),
    /// How to move a row by keyboard.
    Instructions,
    /// How to open a row and how to move it, in a list with `on_activate`.
    InstructionsToOpen,
    /// "Select"
    Select,
    /// "Deselect"
    Deselect,
    /// "Remove (3 items)": the label of an action on several selected rows, given its usual label.
    Counted(&'a str, usize),
    /// "Done: Remove (3 items).", given that label.
    Done(&'a str),
    /// "the top level": stands for the label of a tree that has none.
    TopLevel,
    /// "a file": the label of what the browser drags from outside the page.
    DraggedFile,
    /// "text"
    DraggedText,
    /// "another list": stands for the label of a target that has none.
    OtherList,
    /// A row was picked up.
    Lifted(Position<'a>),
    /// A held row reached another slot.
    Moved(Position<'a>),
    /// A row was dropped, or moved by its menu.
    Dropped(Position<'a>),
    /// A drag was cancelled.
    Cancelled(Position<'a>),
    /// A list, or a place in it, will not take a row.
    Refused(Position<'a>),
    /// A row is over a drop zone.
    OverZone(Position<'a>),
    /// A row was dropped on a drop zone.
    DroppedOnZone(Position<'a>),
    /// A row was added, duplicated or pasted.
    Added(Position<'a>),
    /// "Removed Inbox."
    Removed(&'a str),
    /// "Copied Inbox."
    Copied(&'a str),
    /// "3 selected."
    Selected(usize),
    /// "Move up"
    MoveUp,
    /// "Move down"
    MoveDown,
    /// "Move to top"
    MoveToTop,
    /// "Move to bottom"
    MoveToBottom,
    /// "Move left"
    MoveLeft,
    /// "Move right"
    MoveRight,
    /// "Move earlier"
    MoveEarlier,
    /// "Move later"
    MoveLater,
    /// "Move to start"
    MoveToStart,
    /// "Move to end"
    MoveToEnd,
    /// "Move to Done"
    MoveTo(&'a str),
    /// "Indent"
    Indent,
    /// "Outdent"
    Outdent,
    /// "Add"
    Add,
    /// "Add below"
    AddBelow,
    /// "Duplicate"
    Duplicate,
    /// "Copy"
    Copy,
    /// "Paste"
    Paste,
    /// "Remove"
    Remove,
    /// "Release to put Inbox back.": the pointer is far from every list.
    Outside(&'a str),
    /// "Reorder Inbox, selected": the name of a selected row's handle, given its usual name.
    SelectedName(&'a str),
    /// "Selected.": describes a selected row that has no handle, or one that the app has named.
    IsSelected,
    /// "Hide"
    Hide,
    /// "Inbox is hidden."
    Hidden(&'a str),
    /// "Inbox is shown."
    Shown(&'a str),
    /// "Customize"
    Customize,
    /// "Reset layout"
    Reset,
    /// "The layout is reset."
    WasReset,
    /// "Size of Inbox": a splitter's name.
    Resize(&'a str),
    /// "Loading…": a branch's children are on their way.
    Loading,
    /// "Could not load: offline", with the app's error.
    LoadFailed(&'a str),
    /// "Try again"
    Retry,
    /// "The last change is undone.", for a step that has no kind, such as one of the app's own.
    Undone,
    /// "The change is made again."
    Redone,
    /// "Undone: moved Inbox.", with the row's label and the number of other rows. A reset or a layout has neither.
    Undid(StepKind, &'a str, usize),
    /// "Redone: moved Inbox."
    Redid(StepKind, &'a str, usize),
    /// "The move of Inbox is taken back."
    Reverted(&'a str),
    /// "Larger": an entry of a splitter's menu.
    Larger,
    /// "Smaller"
    Smaller,
    /// "Reset size"
    ResetSize,
    /// "240 pixels.": a pane's size after a resize by key or menu.
    Pixels(u32),
    /// "Guides is open.": a branch of a tree was opened by key.
    Opened(&'a str),
    /// "Guides is closed."
    Closed(&'a str),
    /// "All branches at this level are open."
    OpenedLevel,
    /// "A move that is no longer allowed is passed over.", by an undo or a redo.
    PassedOver,
    /// "Level 2, 1 of 3.": a tree row's level, its position among its siblings, and their number.
    Level(usize, usize, usize),
}

/// Where a row is, for an announcement.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Position<'a> {
    /// The row's label.
    pub item: &'a str,
    /// How many selected rows move along with it.
    pub others: usize,
    /// Its position, from 1.
    pub position: usize,
    /// How many rows the list has, with this one.
    pub total: usize,
    /// The label of the list or drop zone; empty if it has none.
    pub list: &'a str,
}

impl Text<'_> {
    pub(crate) fn english(self) -> String {
        let around = |start: &str, label: &str, end: &str| format!("{start}{label}{end}");
        let fixed = match self {
            Self::Lifted(at) => return at.sentence("Picked up ", ", position "),
            Self::Moved(at) => return at.sentence("Moved ", " to position "),
            Self::Dropped(at) => return at.sentence("Dropped ", " at position "),
            Self::Cancelled(at) => {
                return at.sentence(
                    "Cancelled. ",
                    at.verb(" is back at position ", " are back at position "),
                );
            }
            Self::Added(at) => return at.sentence("Added ", " at position "),
            Self::Refused(at) if at.list.is_empty() => {
                return format!("{} cannot go there.", at.rows());
            }
            Self::Refused(at) => return format!("{} cannot go in {}.", at.rows(), at.list),
            Self::OverZone(at) => {
                return format!("{} {} over {}.", at.rows(), at.verb("is", "are"), at.list);
            }
            Self::DroppedOnZone(at) => return format!("Dropped {} on {}.", at.rows(), at.list),
            Self::Selected(count) => return format!("{count} selected."),
            Self::Pixels(count) => return format!("{count} pixels."),
            Self::Opened(item) => return around("", item, " is open."),
            Self::Closed(item) => return around("", item, " is closed."),
            Self::OpenedLevel => "All branches at this level are open.",
            Self::PassedOver => "A move that is no longer allowed is passed over.",
            Self::Level(level, at, total) => return format!("Level {level}, {at} of {total}."),
            Self::Handle(item) => return around("Reorder ", item, ""),
            Self::Menu(item) => return around("Actions for ", item, ""),
            Self::Collapse(item) => return around("Details of ", item, ""),
            Self::Removed(item) => return around("Removed ", item, "."),
            Self::Outside(item) => return around("Release to put ", item, " back."),
            Self::Copied(item) => return around("Copied ", item, "."),
            Self::MoveTo(list) => return around("Move to ", list, ""),
            Self::SelectedName(name) => return around("", name, ", selected"),
            Self::IsSelected => "Selected.",
            Self::Hidden(item) => return around("", item, " is hidden."),
            Self::Shown(item) => return around("", item, " is shown."),
            Self::Reverted(item) => return around("The move of ", item, " is taken back."),
            Self::Undid(kind, item, others) => {
                return Position::of(item, others).deed("Undone", kind);
            }
            Self::Redid(kind, item, others) => {
                return Position::of(item, others).deed("Redone", kind);
            }
            Self::Resize(item) => return around("Size of ", item, ""),
            Self::LoadFailed(error) => return around("Could not load: ", error, ""),
            Self::Counted(action, count) => return format!("{action} ({count} items)"),
            Self::Done(action) => return around("Done: ", action, "."),
            Self::InstructionsToOpen => {
                "Press Enter to open, Space to pick up, arrow keys to move, Space to drop, Escape to cancel."
            }
            Self::Select => "Select",
            Self::Deselect => "Deselect",
            Self::TopLevel => "the top level",
            Self::DraggedFile => "a file",
            Self::DraggedText => "text",
            Self::OtherList => "another list",
            Self::Hide => "Hide",
            Self::Customize => "Customize",
            Self::Reset => "Reset layout",
            Self::WasReset => "The layout is reset.",
            Self::Undone => "The last change is undone.",
            Self::Redone => "The change is made again.",
            Self::Loading => "Loading…",
            Self::Retry => "Try again",
            Self::Larger => "Larger",
            Self::Smaller => "Smaller",
            Self::ResetSize => "Reset size",
            Self::Unnamed => "item",
            Self::Instructions => {
                "Press Space to pick up, arrow keys to move, Space to drop, Escape to cancel."
            }
            Self::MoveUp => "Move up",
            Self::MoveDown => "Move down",
            Self::MoveToTop => "Move to top",
            Self::MoveToBottom => "Move to bottom",
            Self::MoveLeft => "Move left",
            Self::MoveRight => "Move right",
            Self::MoveEarlier => "Move earlier",
            Self::MoveLater => "Move later",
            Self::MoveToStart => "Move to start",
            Self::MoveToEnd => "Move to end",
            Self::Indent => "Indent",
            Self::Outdent => "Outdent",
            Self::Add => "Add",
            Self::AddBelow => "Add below",
            Self::Duplicate => "Duplicate",
            Self::Copy => "Copy",
            Self::Paste => "Paste",
            Self::Remove => "Remove",
        };
        fixed.into()
    }
}

impl<'a> Position<'a> {
    /// Some rows, wherever they are.
    pub(crate) fn of(item: &'a str, others: usize) -> Self {
        Self { item, others, position: 0, total: 0, list: "" }
    }

    /// The form of a verb whose subject is the rows that move.
    pub(crate) fn verb(self, of_one: &'static str, of_several: &'static str) -> &'static str {
        if self.others > 0 { of_several } else { of_one }
    }

    fn rows(self) -> String {
        let Self { item, others, .. } = self;
        if others > 0 { format!("{item} and {others} more") } else { item.into() }
    }

    fn deed(self, start: &str, kind: StepKind) -> String {
        let done = match kind {
            StepKind::Moved => "moved ",
            StepKind::Added => "added ",
            StepKind::Removed => "removed ",
            StepKind::Hid => "hid ",
            StepKind::Showed => "showed ",
            StepKind::Reset => "reset the layout",
            StepKind::Applied => "applied a layout",
        };
        format!("{start}: {done}{}.", self.rows())
    }

    fn sentence(self, start: &str, middle: &str) -> String {
        let Self { position, total, list, .. } = self;
        let within = if list.is_empty() { "" } else { " in " };
        format!("{start}{}{middle}{position} of {total}{within}{list}.", self.rows())
    }
}
