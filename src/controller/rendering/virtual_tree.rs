//! A tree that renders only the rows near the view. To the virtualizer it is the flat list of its open rows.

use std::{cell::RefCell, ops::Range, sync::Arc};

use web_sys::HtmlElement;

use super::virtualizer::{Refresh, ScrollList, ScrollVirtualizer, VirtualList, Virtualizer};
use crate::{
    ItemId, ListId,
    collections::HashMap,
    controller::input::Sender,
    dom::{
        a11y::row_numbers,
        element,
        rows::{
            List,
            markers::{self, ROW},
            spacers,
        },
    },
    list::{ListPosition, Outline, Shown, TreeWindow},
};

pub(crate) struct TreeVirtualizer(pub(crate) ScrollVirtualizer);

impl Virtualizer for TreeVirtualizer {
    fn attach(&self, list: &HtmlElement, sender: &Sender) -> Box<dyn VirtualList> {
        Box::new(VirtualTree { scroller: self.0.scroller(list, sender), state: RefCell::default() })
    }
}

struct VirtualTree {
    scroller: ScrollList,
    state: RefCell<State>,
}

#[derive(Default)]
struct State {
    outline: Outline,
    /// The rows and the version of the folds that the outline is for.
    made_from: (Arc<Shown>, usize),
    rows: Range<usize>,
    window: TreeWindow,
}

impl VirtualList for VirtualTree {
    fn prepare(&self, &Refresh { shown, branches, held, keeps_place }: &Refresh<'_>) {
        let State { outline, made_from, rows, window } = &mut *self.state.borrow_mut();
        if !Arc::ptr_eq(&made_from.0, shown) || made_from.1 != branches.version() {
            *outline = Outline::new(shown, &|item| branches.is_open(item));
            *made_from = (shown.clone(), branches.version());
        }
        *rows = self.scroller.window(&ListId::MAIN, &outline.items, keeps_place);
        let held = held.and_then(|held| outline.find(held));
        let focused = || {
            let focus = element::focus_within(&self.scroller.element)?;
            element::ancestry(&focus).find_map(|outer| outline.find(&markers::item_of(&outer)?))
        };
        *window = outline.window(rows.clone(), held.or_else(focused));
        // The held row floats, and outside the window it has no placeholder.
        window.outside.retain(|&at| Some(at) != held);
    }

    fn window(&self, list: &ListId, items: &[ItemId], _: bool) -> Range<usize> {
        let run = self.state.borrow().window.lists.get(list).map_or(0..0, |it| it.0.clone());
        run.start.min(items.len())..run.end.min(items.len())
    }

    fn extra_row(&self, list: &ListId) -> Option<usize> {
        self.state.borrow().window.lists.get(list)?.1
    }

    fn after_render(&self, list: &List, total: usize) -> bool {
        row_numbers::number_rows(list, total);
        if list.id != ListId::MAIN {
            return false;
        }
        let (state, elements) = (self.state.borrow(), element::query_all(&list.element, ROW));
        let heights = || {
            let by_item: HashMap<_, _> =
                elements.iter().filter_map(|it| Some((markers::item_of(it)?, it))).collect();
            let rows = state.outline.items[state.rows.clone()].iter();
            let height = |item: &ItemId| {
                Some((item.clone(), spacers::line_height(list, by_item.get(item)?)))
            };
            rows.map_while(height).collect()
        };
        self.scroller.follow(&elements, &state.window.outside, &heights)
    }

    fn reveal(&self, at: &ListPosition) {
        if let Some(index) = self.state.borrow().outline.nearest(at) {
            self.scroller.reveal(&ListPosition { list: ListId::MAIN, index });
        }
    }

    fn is_in_place(&self, at: &ListPosition) -> bool {
        let state = self.state.borrow();
        state.outline.nearest(at).is_some_and(|index| state.rows.contains(&index))
    }
}
