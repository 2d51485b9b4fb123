//! What the user sees and hears of a change: rows that are placed and slide, the focus, the words.

use std::{collections::HashSet, rc::Rc, sync::Arc};

use gloo_timers::callback::Timeout;
use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlElement, Node};

use super::{
    focus::{self, FocusTarget},
    reconcile::Filling,
    tab_stops,
};
use crate::{
    ItemId, ListId, Position, Text,
    controller::{input::Input, registry::Page},
    dom::{
        a11y::Announcer,
        element,
        events::listen,
        measure::Scrolls,
        preview::{Sighting, Slides, drag_preview::Preview},
        rows::Row,
    },
    drag::{Announcement, Moment},
    list::Shown,
};

#[derive(Default)]
pub(crate) struct Screen {
    /// What the rows in the page are those of.
    pub(crate) shown: Arc<Shown>,
    /// The items that the user has moved, until their rows are placed.
    pub(crate) moved: HashSet<ItemId>,
    /// Noted at a drop, for the refresh that follows it.
    pub(crate) scrolls: Option<Scrolls>,
    wording_version: usize,
    /// Where rows were before the page changed, until they have been sent on their way.
    sighting: Option<Sighting>,
    slides: Slides,
    slides_timer: Option<Timeout>,
    /// It waits until a virtual list has rendered the row.
    wanted_focus: Option<(ItemId, FocusTarget)>,
    announcer: Announcer,
}

impl Screen {
    /// Brings the page into line with the items. Returns whether any row came, went or moved.
    pub(crate) fn refresh(
        &mut self,
        page: &Page,
        preview: Option<&mut Preview>,
        animate: bool,
    ) -> bool {
        let (shown, held) =
            (page.component.last_shown(), preview.as_ref().map(|preview| preview.row().clone()));
        let moved = std::mem::take(&mut self.moved);
        let scrolls = self.scrolls.take();
        let filling = Filling { page, shown: &shown, held: held.as_ref(), moved: &moved, scrolls };
        let rows_change = filling.is_needed();
        if rows_change {
            if animate {
                self.sight(page, held.as_ref());
            }
            if let Some(preview) = preview {
                preview.reset(None);
            }
            filling.run();
        } else {
            // A controlled list's app may apply the change later.
            self.moved = moved;
        }

        let (selection, version) = (page.component.selection(), page.component.wording_version());
        let is_reworded = std::mem::replace(&mut self.wording_version, version) != version;
        for list in page.lists() {
            for row in list.dom.rows().iter() {
                if page.update_flags(row, &shown, &selection) || is_reworded {
                    page.name_controls(row);
                }
            }
            if !list.spec.is_branch {
                page.instruct_ends(&list.dom);
            }
            let total = list.total.get().unwrap_or(0);
            if list.window.as_ref().is_some_and(|window| window.rendered(&list.dom, total)) {
                page.send(Input::Refresh { animate: false });
            }
        }
        tab_stops::update(page, None);
        self.shown = shown;
        rows_change
    }

    /// Fills one more list of a board that is otherwise up to date, without going through the others.
    /// Returns whether that was all there was to do.
    pub(crate) fn fill_another(&self, page: &Page, list: &ListId) -> bool {
        let is_enough =
            page.list_count() > 1 && Arc::ptr_eq(&self.shown, &page.component.last_shown());
        if is_enough && let Some(list) = page.list(list) {
            let filling =
                Filling { page, shown: &self.shown, held: None, moved: &self.moved, scrolls: None };
            filling.fill(&list, &mut Vec::new());
        }
        is_enough
    }

    /// Names a row's controls again when a title is edited or loads, or a handle comes or goes.
    pub(crate) fn rename(&self, page: &Page, mut changed: Vec<Node>) {
        changed.dedup();
        let as_element = |node: Node| match node.node_type() {
            Node::ELEMENT_NODE => Some(node.unchecked_into::<Element>()),
            _ => node.parent_element(),
        };
        // Rows that come and go in a list are no change to the row around it.
        let parts = changed
            .into_iter()
            .filter_map(as_element)
            .filter(|part| !element::is(part, "[data-sortable]"));
        let mut rows: Vec<_> = parts.filter_map(|part| page.row_around(&part)).collect();
        rows.dedup_by(|a, b| Rc::ptr_eq(a, b));
        for row in rows {
            page.name_controls(&row);
        }
    }

    /// Notes where the rows are, so that they slide from there when the screen settles.
    pub(crate) fn sight(&mut self, page: &Page, held: Option<&Rc<Row>>) -> Option<&mut Sighting> {
        page.options.animation.wanted()?;
        Some(self.sighting.get_or_insert_with(|| Sighting::of(&page.dom_lists(), held)))
    }

    /// Has a row scrolled to and focused when the screen settles.
    pub(crate) fn focus(&mut self, page: &Page, item: &ItemId, control: FocusTarget) {
        let Some(spot) = self.shown.find(item) else { return };
        let list = page.list(&spot.list);
        if let Some(window) = list.as_ref().and_then(|list| list.window.as_ref()) {
            window.reveal(spot.index);
            page.send(Input::Refresh { animate: false });
        } else if page.row(item).is_none() {
            return;
        }
        self.wanted_focus = Some((item.clone(), control));
    }

    /// The page has its new layout: moves the focus, and starts the slides.
    pub(crate) fn settle(&mut self, page: &Page) {
        let sighting = self.sighting.take();
        let slides = sighting.as_ref().map(|sighting| {
            self.stop_slides();
            sighting.slides()
        });
        if let Some((item, control)) = &self.wanted_focus
            && let Some(row) = page.row(item)
        {
            focus::go_to(page, &row, *control);
            self.wanted_focus = None;
        }
        if let Some(slides) = slides {
            self.slides.start(&slides, page.options.animation);
            self.check_slides(page);
        }
    }

    /// Stops the slides if they have arrived, and otherwise comes back when they should have.
    pub(crate) fn check_slides(&mut self, page: &Page) {
        let Some(left) = self.slides.time_left(page.options.animation) else {
            return self.stop_slides();
        };
        let sender = page.sender.clone();
        self.slides_timer = Some(listen::after(left, move || sender(Input::SlidesDue)));
    }

    pub(crate) fn stop_slides(&mut self) {
        self.slides_timer = None;
        self.slides.stop();
    }

    pub(crate) fn prepare_announcer(&mut self, near: &HtmlElement) {
        self.announcer.prepare(near);
    }

    /// Says where a row is. `item` and `list` are labels.
    pub(crate) fn announce(&mut self, page: &Page, item: &str, list: &str, news: &Announcement) {
        let at = Position {
            item,
            list,
            others: news.others,
            position: news.spot.index + 1,
            total: news.total,
        };
        let text = match news.moment {
            Moment::Lifted => Text::Lifted(at),
            Moment::Moved => Text::Moved(at),
            Moment::Refused => Text::Refused(at),
            Moment::Outside => Text::Outside(item),
            Moment::OverZone => Text::OverZone(at),
            Moment::Dropped => Text::Dropped(at),
            Moment::DroppedOnZone => Text::DroppedOnZone(at),
            Moment::Cancelled => Text::Cancelled(at),
            Moment::Added => Text::Added(at),
        };
        self.say_near(
            page,
            page.list(&news.spot.list).map(|list| list.dom.element.clone()),
            page.component.word(text),
        );
    }

    pub(crate) fn say(&mut self, page: &Page, words: String) {
        self.say_near(page, None, words);
    }

    fn say_near(&mut self, page: &Page, near: Option<HtmlElement>, words: String) {
        if let Some(near) = near.or_else(|| Some(page.lists().first()?.dom.element.clone())) {
            self.announcer.say(&near, words);
        }
    }

    pub(crate) fn clear(&mut self) {
        self.stop_slides();
        *self = Self {
            shown: self.shown.clone(),
            wording_version: self.wording_version,
            ..Self::default()
        };
    }
}
