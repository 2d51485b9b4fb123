//! What the browser code asks of the component that it serves.

use std::{any::Any, sync::Arc};

use web_sys::HtmlElement;

use super::{session::MakeTwin, windowing::WindowFactory};
use crate::{
    ItemId, ListId, Text,
    drag::{Layout, Orientation, Point, Rect},
};

/// A view's element, and whatever keeps the view alive.
pub(crate) type Rendered = (HtmlElement, Box<dyn Any>);

/// What the server rendered for a list, hydrated.
#[derive(Default)]
pub(crate) struct Served {
    pub(crate) rows: Vec<(ItemId, Rendered)>,
    pub(crate) empty: Option<Rendered>,
}

/// Answers are never tracked: the browser code asks from event handlers and from its own updates.
pub(crate) trait Host {
    /// Shows the items of a list, in order, to `read`. A drop zone has none.
    fn read_list(&self, list: &ListSpec, read: &mut dyn FnMut(&[ItemId]));
    fn facts(&self, item: &ItemId) -> Facts;
    /// Changes whenever labels may have.
    fn label_version(&self) -> usize;
    fn label(&self, item: &ItemId) -> Option<String>;
    fn text(&self, text: Text<'_>) -> String;
    fn render_row(&self, item: &ItemId) -> Option<Rendered>;
    fn render_empty(&self, list: &ListSpec) -> Option<Rendered>;
    /// The items that move when `item` does, itself included; none if the app refuses the lift.
    fn lift(&self, item: &ItemId) -> Vec<ItemId>;
    fn verdict(&self, carried: &[ItemId], list: &ListSpec) -> Verdict;
    fn commit(&self, held: &ItemId, carried: &[ItemId], landing: Landing<'_>);
    fn notify(&self, notice: Notice);
    /// `None` in an app that has no preview, selection or tree, and so no code for them.
    fn extras(&self) -> Option<&dyn Extras>;
}

pub(crate) trait Extras {
    fn render_preview(&self, item: &ItemId) -> Option<Rendered>;
    /// Opens an item's branch.
    fn open(&self, item: &ItemId);
    fn selection(&self) -> Vec<ItemId>;
    fn select(&self, items: Vec<ItemId>);
}

#[derive(Clone, Copy, Default, PartialEq)]
pub(crate) struct Facts {
    pub(crate) locked: bool,
    /// Locked, or in a disabled list.
    pub(crate) fixed: bool,
    pub(crate) selected: bool,
}

#[derive(Clone, Copy)]
pub(crate) struct Landing<'a> {
    pub(crate) list: &'a ListSpec,
    pub(crate) slot: usize,
    pub(crate) copy: bool,
}

/// How a list answers a row that comes near.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Verdict {
    Accepts,
    /// It takes this kind of row, but not this one, and shows that.
    Refuses,
    Ignores,
}

#[derive(Clone, Default)]
pub(crate) enum ListRole {
    #[default]
    Sorts,
    /// Rows are copied out of it, and none come in.
    Palette(MakeTwin),
    /// It has no rows, and hands those dropped on it to the app.
    Zone(Arc<dyn Fn(&ItemId) + Send + Sync>),
}

/// A list's name, which may change.
pub(crate) trait Label: Send + Sync {
    fn read(&self) -> String;
    /// Keeps an element's `aria-label` in step for as long as the result lives.
    fn follow(&self, element: &HtmlElement) -> Box<dyn Any>;
}

#[derive(Clone, Default)]
pub(crate) struct ListSpec {
    pub(crate) id: ListId,
    pub(crate) role: ListRole,
    /// Set it through [`oriented`](Self::oriented).
    pub(crate) orientation: Orientation,
    pub(crate) new_layout: Option<NewLayout>,
    pub(crate) label: Option<Arc<dyn Label>>,
    /// The kinds that it takes; `None` for all.
    pub(crate) accepts: Option<&'static [&'static str]>,
    pub(crate) window: Option<WindowFactory>,
    /// The host's own record of what to show when the list is empty.
    pub(crate) empty: Option<Arc<dyn Any + Send + Sync>>,
}

type NewLayout = fn(Orientation, Vec<Rect>, usize, Option<usize>, Point) -> Layout;

impl ListSpec {
    pub(crate) fn oriented(self, orientation: Orientation) -> Self {
        Self { orientation, new_layout: Some(Layout::new), ..self }
    }

    pub(super) fn layout(
        &self,
        rects: Vec<Rect>,
        first: usize,
        base: Option<usize>,
        held: Point,
    ) -> Layout {
        match self.new_layout {
            Some(new) => new(self.orientation, rects, first, base, held),
            None => Layout::vertical(rects, first, base, held),
        }
    }

    pub(crate) fn is_palette(&self) -> bool {
        matches!(self.role, ListRole::Palette(_))
    }

    pub(crate) fn is_zone(&self) -> bool {
        matches!(self.role, ListRole::Zone(_))
    }

    pub(crate) fn sorts(&self) -> bool {
        matches!(self.role, ListRole::Sorts)
    }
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
}

/// The state of a drag at its start or after a change of slot.
#[derive(Clone)]
pub(crate) struct Progress {
    pub(crate) item: ItemId,
    pub(crate) device: Device,
    pub(crate) from: (ListId, usize),
    /// `None` over a drop zone, or a list that refuses the row.
    pub(crate) to: Option<(ListId, usize)>,
    /// The row whose place the held one would take.
    pub(crate) over: Option<ItemId>,
    pub(crate) shifts: Vec<(ItemId, Point)>,
}

/// The host asks the stage for the details, so an app that does not listen has no code for them.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Notice {
    Start,
    Over,
    Move,
    End(Outcome),
}
