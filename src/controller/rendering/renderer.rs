//! Shows a change: places the rows, slides them there, and moves the focus.

use std::{rc::Rc, sync::Arc};

use gloo_timers::callback::Timeout;

use super::{
    anchoring::Anchoring,
    announcements::Announcements,
    focus::{self, FocusTarget},
    hidden::HiddenRows,
    labels,
    reconcile::Reconciler,
    virtualizer::Refresh,
};
use crate::{
    ItemId, ListId,
    collections::HashSet,
    controller::{input::Input, registry::Registry},
    dom::{
        events::listen,
        measure::ScrollPositions,
        preview::{FlipSnapshot, LayoutAnimation, drag_preview::DragPreview},
        rows::Row,
    },
    list::Shown,
};

#[derive(Default)]
pub(crate) struct RowRenderer {
    /// The lists as they were last rendered.
    pub(crate) shown: Arc<Shown>,
    /// The items that the user has moved, until their rows are placed.
    pub(crate) moved: HashSet<ItemId>,
    /// Noted at a drop, for the refresh that follows it.
    pub(crate) scroll_positions: Option<ScrollPositions>,
    hidden: HiddenRows,
    pub(crate) anchoring: Anchoring,
    wording_version: usize,
    /// Where rows were before the DOM changed. `finish_update` starts the slides from there.
    snapshot: Option<FlipSnapshot>,
    slides: LayoutAnimation,
    slides_timer: Option<Timeout>,
    /// The row to scroll to once it exists, and the control to focus in it. A virtual list may have yet to render it.
    pending_reveal: Option<(ItemId, Option<FocusTarget>)>,
    pub(crate) announcements: Announcements,
}

impl RowRenderer {
    /// Brings the page into line with the items. Returns whether any row came, went or moved.
    pub(crate) fn refresh(
        &mut self,
        registry: &Registry,
        preview: Option<&mut DragPreview>,
        animate: bool,
    ) -> bool {
        let (shown, held) =
            (registry.host.last_shown(), preview.as_ref().map(|preview| preview.row().clone()));
        let moved = std::mem::take(&mut self.moved);
        let scroll_positions = self.scroll_positions.take();
        let (hidden, anchoring) =
            (std::mem::take(&mut self.hidden), std::mem::take(&mut self.anchoring));
        let main = registry.virtualized_by(&ListId::MAIN);
        let virtual_main = main.as_ref().and_then(|list| list.virtual_list.as_ref());
        if let Some(virtual_list) = virtual_main {
            let (branches, held) = (registry.host.branches(), held.as_ref().map(|row| &row.item));
            let keeps_place = held.is_none() && moved.is_empty();
            virtual_list.prepare(&Refresh { shown: &shown, branches, held, keeps_place });
        }
        let reconciler = Reconciler {
            registry,
            virtual_tree: main.clone(),
            shown: &shown,
            held: held.as_ref(),
            moved: &moved,
            hidden: &hidden,
            anchoring: &anchoring,
            scroll_positions,
        };
        let rows_change = reconciler.is_needed();
        if rows_change {
            if animate {
                self.take_snapshot(registry, held.as_ref());
            }
            if let Some(preview) = preview {
                preview.withdraw();
            }
            reconciler.run();
        } else {
            // A controlled list's app may apply the change later.
            self.moved = moved;
        }
        hidden.retain(&|item| shown.hidden.contains(item));
        (self.hidden, self.anchoring) = (hidden, anchoring);

        let (selection, version) = (registry.host.selection(), registry.host.wording_version());
        let has_new_wording = std::mem::replace(&mut self.wording_version, version) != version;
        let may_have_new_items = !Arc::ptr_eq(&self.shown, &shown);
        for list in registry.lists() {
            if has_new_wording {
                // Another language may run the other way.
                list.dom.is_reversed.set(None);
            }
            for row in list.dom.rows().iter() {
                let label = may_have_new_items.then(|| registry.host.label(&row.item)).flatten();
                let is_reworded =
                    has_new_wording || label.is_some_and(|it| it != *row.label.borrow());
                let place = registry.kind.describe(&*registry.host, &shown, row);
                let has_moved = row.place.replace(place.clone()) != place;
                if registry.update_flags(row, &shown, &*selection) || is_reworded || has_moved {
                    registry.name_controls(row);
                }
            }
            if !list.spec.is_branch {
                labels::add_instructions_at_ends(registry, &list.dom);
            }
            if let Some(fill) = &list.spec.fill {
                fill.after_render(&list.dom);
            }
            let total = list.total().unwrap_or(0);
            let virtual_list =
                if list.spec.is_branch { virtual_main } else { list.virtual_list.as_ref() };
            if virtual_list.is_some_and(|it| it.after_render(&list.dom, total)) {
                registry.send(Input::Refresh { animate: false });
            }
        }
        registry.update_tab_order(None);
        self.shown = shown;
        rows_change
    }

    /// Renders a newly mounted list of a board that is otherwise up to date, without going through
    /// the other lists. Returns `false` if a full refresh is needed instead.
    pub(crate) fn render_new_list(&self, registry: &Registry, list: &ListId) -> bool {
        let are_others_current =
            registry.list_count() > 1 && Arc::ptr_eq(&self.shown, &registry.host.last_shown());
        if are_others_current && let Some(list) = registry.list(list) {
            let reconciler = Reconciler {
                registry,
                shown: &self.shown,
                held: None,
                moved: &self.moved,
                hidden: &self.hidden,
                anchoring: &self.anchoring,
                virtual_tree: None,
                scroll_positions: None,
            };
            reconciler.reconcile(&list, &mut Vec::new());
        }
        are_others_current
    }

    /// Notes where the rows are, so that `finish_update` slides them from there. An earlier
    /// snapshot is kept. Returns `None` if animation is off.
    pub(crate) fn take_snapshot(
        &mut self,
        registry: &Registry,
        held: Option<&Rc<Row>>,
    ) -> Option<&mut FlipSnapshot> {
        registry.options.animation.if_enabled()?;
        Some(self.snapshot.get_or_insert_with(|| FlipSnapshot::of(&registry.dom_lists(), held)))
    }

    /// Asks `finish_update` to scroll to a row and focus it.
    pub(crate) fn focus(&mut self, registry: &Registry, item: &ItemId, target: FocusTarget) {
        self.reveal(registry, item, Some(target));
    }

    /// Asks `finish_update` to scroll to a row, and with a `target` to focus it.
    pub(crate) fn reveal(
        &mut self,
        registry: &Registry,
        item: &ItemId,
        target: Option<FocusTarget>,
    ) {
        let Some(position) = self.shown.find(item) else { return };
        if registry.scroll_virtual_list(&position) || registry.row(item).is_some() {
            self.pending_reveal = Some((item.clone(), target));
        }
    }

    /// Moves the focus and starts the slides. Call it once the DOM has all its changes.
    pub(crate) fn finish_update(&mut self, registry: &Registry) {
        let snapshot = self.snapshot.take();
        let slides = snapshot.as_ref().map(|snapshot| {
            self.stop_slides();
            snapshot.slides()
        });
        if let Some((item, target)) = self.pending_reveal.clone()
            && let Some(row) = registry.row(&item)
            && row.position().is_some_and(|at| registry.is_in_place(&at))
        {
            // A row that slides is not yet where the scroll has to go.
            self.stop_slides();
            focus::reveal(registry, &row, target);
            self.pending_reveal = None;
        }
        if let Some(slides) = slides {
            self.slides.start(&slides, registry.options.animation);
            self.check_slides(registry);
        }
    }

    /// Stops the slides if they have arrived, and otherwise sets a timer to check again.
    pub(crate) fn check_slides(&mut self, registry: &Registry) {
        let Some(left) = self.slides.time_left(registry.options.animation) else {
            return self.stop_slides();
        };
        let sender = registry.sender.clone();
        self.slides_timer = Some(listen::after(left, move || sender(Input::AnimationDue)));
    }

    pub(crate) fn stop_slides(&mut self) {
        self.slides_timer = None;
        self.slides.stop();
    }

    pub(crate) fn clear(&mut self) {
        self.stop_slides();
        self.hidden.retain(&|_| false);
        *self = Self {
            shown: self.shown.clone(),
            wording_version: self.wording_version,
            ..Self::default()
        };
    }
}
