//! The rows of one list, as a Leptos view.
//!
//! `<For>` would re-insert every row that a move passes, which reloads frames and loses focus, and
//! it cannot hand a row to another list. So this view only mounts a marker, and the controller
//! inserts the rows before it.

use std::{
    rc::Rc,
    sync::{Arc, atomic::Ordering::Relaxed},
};

use leptos::{
    attr::Attribute,
    error::get_error_hook,
    html::custom,
    prelude::*,
    tachys::renderer::{
        Rndr,
        types::{Element, Node, Placeholder},
    },
    wasm_bindgen::JsCast,
};

use web_sys::HtmlElement;

use crate::{
    controller::{Controller, Input, ListSpec, MountedList},
    dom::{element, events::listen, rows::markers, style::css},
    view_model::{
        host,
        model::ViewModel,
        reactive::{LiveAttributes, classes},
    },
};

/// A list's element, with its rows.
pub(crate) fn list_element(model: Arc<ViewModel>, spec: ListSpec) -> impl IntoView {
    let markup = &model.config.markup;
    // Only the first orientation is rendered here. The controller writes later ones, so that a
    // tree's many lists need no effect each.
    let orientation = markers::orientation_name(untrack(|| spec.orientation()));
    custom(markup.tag.unwrap_or("div"))
        .attr("role", markup.list_role(spec.is_branch))
        .attr("data-sortable", "")
        .attr("data-sortable-branch", spec.id.parent().map(|_| ""))
        .attr("data-sortable-fill", spec.fill.as_ref().map(|_| ""))
        .attr("data-orientation", orientation)
        .add_any_attr((
            classes(spec.class.clone()),
            LiveAttributes::text("aria-label", spec.label.clone()),
        ))
        .child(Rows::new(model, spec))
}

type MoveList = fn(&Rc<Controller>, &MountedList, HtmlElement) -> Rc<MountedList>;

pub(crate) struct Rows {
    pub(super) model: Arc<ViewModel>,
    pub(super) spec: Box<ListSpec>,
    move_list: Option<MoveList>,
}

impl Rows {
    pub(crate) fn new(model: Arc<ViewModel>, spec: ListSpec) -> Self {
        Self { model, spec: Box::new(spec), move_list: None }
    }

    /// For rows that the app puts in an element of its own. A boundary may stand between the two. That
    /// builds its children before it mounts them, and unmounts them while it shows its fallback. The
    /// rows must be there all along, so meanwhile they wait in an element outside the page.
    pub(crate) fn without_element(self) -> Self {
        Self { move_list: Some(Controller::move_list), ..self }
    }

    /// Takes note of the boundaries that the list is being rendered in.
    pub(super) fn join_boundaries(&mut self) {
        self.spec.error_hook = get_error_hook();
        if !self.spec.is_branch {
            self.model.join_suspense();
        }
    }
}

pub(crate) struct RowsState {
    model: Arc<ViewModel>,
    spec: Arc<ListSpec>,
    move_list: Option<MoveList>,
    pub(super) end: Placeholder,
    attached: Option<(Rc<Controller>, Rc<MountedList>)>,
    spec_effect: Option<RenderEffect<()>>,
}

impl RowsState {
    pub(super) fn new(Rows { model, spec, move_list }: Rows, end: Placeholder) -> Self {
        Self { model, spec: spec.into(), move_list, end, attached: None, spec_effect: None }
    }

    /// Makes `parent` the list. `fill` gives it its first rows: the server's, or new ones.
    pub(super) fn attach(
        &mut self,
        parent: &Element,
        fill: impl FnOnce(&Rc<Controller>, &MountedList),
    ) {
        let Self { model, spec, .. } = self;
        // A branch is built during its tree's own refresh, and must be rendered from the same
        // items, so they are not read again.
        if !spec.is_branch {
            model.update();
        }
        let Some(controller) = host::controller(model) else { return };
        let list = controller.attach(
            spec.clone(),
            parent.clone().unchecked_into(),
            self.end.clone().into(),
        );
        self.attached = Some((controller.clone(), list.clone()));
        fill(&controller, &list);
        self.spec_effect = host::follow_spec(model, spec);
        if let Some(on_mount) = &spec.on_mount {
            on_mount(parent);
        }
        if !spec.is_branch {
            self.refresh_soon(parent);
        }
    }

    /// This waits until the list is in the document, since it may turn out to be in a shadow root.
    fn refresh_soon(&self, parent: &Element) {
        let (model, element) = (self.model.clone(), parent.clone());
        model.has_new_lists.store(true, Relaxed);
        listen::soon(move || {
            css::adopt_base_sheet(&element);
            if model.has_new_lists.swap(false, Relaxed) {
                model.refresh(false);
                // Only now can it be seen which way the rows run, and the names of the moves
                // depend on that.
                model.row_state_changed.notify();
            }
        });
    }

    /// See [`Rows::without_element`]. Returns whether the rows are kept.
    fn keep_outside_page(&mut self) -> bool {
        let is_kept = self.move_list.is_some() && !self.model.is_shut_down();
        if is_kept && let Some(holder) = element::create("div", &[]) {
            self.mount(&holder, None);
        }
        is_kept
    }

    fn detach(&mut self) {
        self.spec_effect = None;
        if let Some((controller, list)) = self.attached.take() {
            controller.detach(&list);
            if !list.spec.is_branch {
                // Its rows leave the selection.
                self.model.row_state_changed.notify();
            }
        }
    }
}

impl Drop for RowsState {
    fn drop(&mut self) {
        self.detach();
    }
}

impl Mountable for RowsState {
    fn unmount(&mut self) {
        if !self.keep_outside_page() {
            self.detach();
            self.end.unmount();
        }
    }

    fn mount(&mut self, parent: &Element, marker: Option<&Node>) {
        self.end.mount(parent, marker);
        if let (Some(move_list), Some((controller, list))) = (self.move_list, &mut self.attached) {
            *list = move_list(controller, list, parent.clone().unchecked_into());
            return self.refresh_soon(parent);
        }
        self.detach();
        self.attach(parent, |controller, list| {
            // A branch is rendered by the refresh that is building its row.
            if !list.spec.is_branch {
                controller.send(Input::ListMounted(list.spec.id.clone()));
            }
        });
    }

    fn insert_before_this(&self, child: &mut dyn Mountable) -> bool {
        self.end.insert_before_this(child)
    }

    fn elements(&self) -> Vec<Element> {
        Vec::new()
    }
}

impl Render for Rows {
    type State = RowsState;

    fn build(mut self) -> RowsState {
        self.join_boundaries();
        let mut state = RowsState::new(self, Rndr::create_placeholder());
        state.keep_outside_page();
        state
    }

    fn rebuild(self, state: &mut RowsState) {
        let mut new = self.build();
        state.insert_before_this(&mut new);
        std::mem::replace(state, new).unmount();
    }
}

impl AddAnyAttr for Rows {
    type Output<New: Attribute> = Self;

    fn add_any_attr<New: Attribute>(self, _: New) -> Self {
        self
    }
}
