//! A tree's open rows as one flat list, and which rows each of its lists renders for a window of that.

use std::ops::Range;

use super::shown::{ListPosition, Shown};
use crate::{ItemId, ListId, collections::HashMap};

#[derive(Default)]
pub(crate) struct Outline {
    pub(crate) items: Vec<ItemId>,
    places: Vec<Place>,
}

#[derive(Clone, Copy, PartialEq)]
struct Place {
    /// The parent's index in the outline.
    parent: Option<usize>,
    /// The row's index in its own list.
    index: usize,
}

/// A row's element is inside its parent's, so the ancestors of every rendered row are rendered too.
#[derive(Default)]
pub(crate) struct TreeWindow {
    /// For each list, a run of its indices and perhaps one more.
    pub(crate) lists: HashMap<ListId, (Range<usize>, Option<usize>)>,
    /// The indices in the outline of the rendered rows that are outside the window.
    pub(crate) outside: Vec<usize>,
}

impl Outline {
    pub(crate) fn new(shown: &Shown, is_open: &dyn Fn(&ItemId) -> bool) -> Self {
        let mut outline = Self::default();
        shown.walk(is_open, &mut |item, parent, index| {
            outline.items.push(item.clone());
            outline.places.push(Place { parent, index });
        });
        outline
    }

    pub(crate) fn find(&self, item: &ItemId) -> Option<usize> {
        self.items.iter().position(|other| other == item)
    }

    /// The row at a position, or else the last of that list, or else the list's parent.
    pub(crate) fn nearest(&self, ListPosition { list, index }: &ListPosition) -> Option<usize> {
        let parent = match list.parent() {
            Some(parent) => Some(self.find(parent)?),
            None => None,
        };
        let is_near = |place: &Place| place.parent == parent && place.index <= *index;
        self.places.iter().rposition(is_near).or(parent)
    }

    /// `kept` is a row that stays in the page wherever it is, as the held or the focused one does.
    pub(crate) fn window(&self, rows: Range<usize>, kept: Option<usize>) -> TreeWindow {
        let upwards = |from| std::iter::successors(from, |&at: &usize| self.places[at].parent);
        let first_parent =
            self.places.get(rows.start).filter(|_| !rows.is_empty()).and_then(|it| it.parent);
        let mut window =
            TreeWindow { outside: upwards(first_parent).collect(), ..TreeWindow::default() };
        for at in window.outside.iter().copied().chain(rows) {
            let index = self.places[at].index;
            window.lists.entry(self.list_of(at)).or_insert((index..index, None)).0.end = index + 1;
        }
        for at in upwards(kept) {
            let (run, extra) = window.lists.entry(self.list_of(at)).or_default();
            if !(*run).contains(&self.places[at].index) {
                *extra = Some(self.places[at].index);
                window.outside.push(at);
            }
        }
        window
    }

    pub(crate) fn window_of_first(&self, count: usize) -> TreeWindow {
        self.window(0..count.min(self.items.len()), None)
    }

    fn list_of(&self, at: usize) -> ListId {
        self.places[at].parent.map_or(ListId::MAIN, |parent| ListId::under(&self.items[parent]))
    }
}
