//! One component's state. It works on the server too; in a browser it has a controller.

use std::{
    any::Any,
    rc::Rc,
    sync::{
        Arc, Mutex, OnceLock, Weak,
        atomic::{AtomicBool, Ordering::Relaxed},
    },
};

use leptos::{
    prelude::*,
    reactive::{computed::suspense::SuspenseContext, graph::ReactiveNode},
};
use send_wrapper::SendWrapper;

use super::{
    app_owner::AppOwner,
    config::{Config, ItemFn, ItemsSnapshot},
    drag_events::ReactiveDrag,
    ordering::{ControlledList, OrderSource},
    recording::Dropped,
    rows::RowOwners,
    translation::Translation,
};
use crate::{
    Change, ItemId, ListId, Text,
    collections::HashMap,
    controller::{Controller, Input, KindInPage, ListSpec},
    list::{
        Acceptance, Branches, FlatKind, Lists, Move, NoBranches, NothingSelected, Selection, Shown,
    },
    lock,
    order::{Declared, Nesting, Step, StepKind},
};

/// What differs between a flat list, a board and a tree. The defaults are those of a flat list.
pub(crate) trait ListKind: KindInPage {
    /// Whether rows have rows inside them.
    fn nesting(&self, _lists: &[ListId]) -> Nesting {
        Nesting::FLAT
    }

    /// What arranges the items when there is no `order`.
    fn controlled(&self) -> Box<dyn OrderSource> {
        Box::new(ControlledList)
    }

    fn branches<'a>(&self, _: &'a ViewModel) -> &'a dyn Branches {
        &NoBranches
    }

    /// Whether a list takes `held` and the `items` that go with it.
    fn acceptance(
        &self,
        _: &ViewModel,
        _: &Shown,
        _held: &ItemId,
        _items: &[ItemId],
        _: &ListId,
    ) -> Acceptance {
        Acceptance::Accepts
    }

    fn carry_out(&self, model: &ViewModel, request: &Move, shown: &Shown) {
        model.apply(request, shown);
    }

    /// Whether a list is in the page and open. With `asks_page`, one in folded content is not.
    fn is_in_sight(&self, _: &ViewModel, _: &Shown, _: &ListId, _asks_page: bool) -> bool {
        true
    }

    /// Called when what is shown may have changed, before the selection follows.
    fn after_change(&self, _: &ViewModel) {}

    /// The whole content of a row's element. `own` renders the app's part of it.
    fn row_content(&self, _row: &RowContext, own: &dyn Fn() -> Option<AnyView>) -> Option<AnyView> {
        own()
    }

    /// The menu's entries after the moves within a list.
    fn menu_entries(&self, _row: &RowContext) -> Option<AnyView> {
        None
    }
}

impl ListKind for FlatKind {}

/// The context of everything inside a row.
#[derive(Clone)]
pub(crate) struct RowContext {
    pub(crate) id: ItemId,
    pub(crate) model: Arc<ViewModel>,
}

/// The `order` prop brings this, and with it all that an order may ask of a component.
pub(super) type MakeOrderSource =
    dyn FnOnce(Weak<ViewModel>) -> Option<Box<dyn OrderSource>> + Send;

pub(crate) struct ViewModel {
    pub(crate) config: Box<Config>,
    pub(crate) kind: &'static dyn ListKind,
    pub(crate) order_source: Box<dyn OrderSource>,
    pub(super) weak_self: Weak<Self>,
    /// A child of the owner under which the app made the component.
    owner: Owner,
    pub(super) owners: RowOwners,
    has_joined_suspense: AtomicBool,
    pub(super) translation: Translation,

    /// The two steps from the app's items to what is shown: see `showing.rs`.
    pub(super) read_items: ArcMemo<()>,
    pub(super) arrange: ArcMemo<()>,
    pub(super) computed: Mutex<Computed>,
    selection: Mutex<Arc<dyn Selection>>,
    pub(super) folds: Mutex<Folds>,
    /// Notified when the selection, the open branches or the direction of a list changes.
    pub(crate) row_state_changed: ArcTrigger,
    /// Set from when a list mounts until the refresh that follows, so that lists that mount
    /// together share one refresh.
    pub(crate) has_new_lists: AtomicBool,
    pub(crate) drag: ReactiveDrag,
    /// What `rows/watching.rs` keeps for each of its topics, once a row asks.
    pub(super) watches: [OnceLock<Box<dyn Any + Send + Sync>>; 2],
    lifecycle: Mutex<Lifecycle>,
}

/// The results of the two memos. Code that must not run the app's closures reads them here.
#[derive(Default)]
pub(super) struct Computed {
    pub(super) items: Arc<ItemsSnapshot>,
    pub(super) declared: Arc<Declared>,
    pub(super) shown: Arc<Shown>,
    /// The items that `shown` was worked out from. `items` may be newer.
    pub(super) shown_items: Arc<ItemsSnapshot>,
    /// Two texts as last translated. If they come out differently, the language has changed.
    pub(super) wording_sample: String,
    /// Goes up whenever the language has changed.
    pub(super) wording_version: usize,
}

#[derive(Default)]
pub(super) struct Folds {
    /// The branches that the user has opened or closed, unless the order keeps that.
    pub(super) chosen: HashMap<ItemId, bool>,
    /// Those that the running drag has.
    pub(super) during_drag: HashMap<ItemId, bool>,
    pub(super) version: usize,
}

enum Lifecycle {
    NotStarted,
    Running(SendWrapper<RunningController>),
    ShutDown,
}

pub(super) struct RunningController {
    pub(super) controller: Rc<Controller>,
    /// Tells the controller when what is shown has changed.
    pub(super) _effect: RenderEffect<()>,
}

impl ViewModel {
    pub(super) fn new(
        config: Box<Config>,
        kind: &'static dyn ListKind,
        order_source: Option<Box<MakeOrderSource>>,
    ) -> Arc<Self> {
        let owner = Owner::new();
        let model = Arc::new_cyclic(|weak_self: &Weak<Self>| {
            let memo = |work: fn(&Self)| {
                let weak_self = weak_self.clone();
                let run = move |_| {
                    if let Some(model) = weak_self.upgrade().filter(|model| !model.is_shut_down()) {
                        work(&model);
                    }
                    ((), true)
                };
                owner.with(|| ArcMemo::new_owning(run))
            };
            let ordered = order_source.and_then(|make| make(weak_self.clone()));
            Self {
                order_source: ordered.unwrap_or_else(|| kind.controlled()),
                config,
                kind,
                weak_self: weak_self.clone(),
                owner: owner.clone(),
                owners: RowOwners::under(owner.clone()),
                has_joined_suspense: AtomicBool::new(false),
                translation: Translation::current(),
                read_items: memo(Self::take_snapshot),
                arrange: memo(|model| {
                    model.read_latest_items();
                    model.arrange_items();
                }),
                computed: Mutex::default(),
                selection: Mutex::new(Arc::new(NothingSelected)),
                folds: Mutex::default(),
                row_state_changed: ArcTrigger::new(),
                has_new_lists: AtomicBool::new(false),
                drag: ReactiveDrag::default(),
                watches: Default::default(),
                lifecycle: Mutex::new(Lifecycle::NotStarted),
            }
        });
        let to_shut_down = model.clone();
        on_cleanup(move || to_shut_down.shut_down());
        model
    }

    /// Has the `<Suspense>` or `<Transition>` around a list wait for what the app's closures read.
    /// A boundary can be found only now that the list is rendered, and the items may have been read
    /// before.
    pub(super) fn join_suspense(&self) {
        if let Some(suspense) = use_context::<SuspenseContext>()
            && !self.has_joined_suspense.swap(true, Relaxed)
        {
            // The list may have been made outside the boundary. A board is left out, since one
            // of its lists may have a boundary of its own.
            if self.config.lists.is_none() {
                self.owner.with(|| provide_context(suspense));
            }
            self.read_items.mark_dirty();
        }
    }

    pub(crate) fn with_rules<'a>(&'a self, shown: &'a Shown) -> Lists<'a> {
        Lists { shown, rules: self, sees_styles: true }
    }

    pub(crate) fn selection(&self) -> Arc<dyn Selection> {
        lock(&self.selection).clone()
    }

    pub(crate) fn select(&self, selection: Arc<dyn Selection>) {
        *lock(&self.selection) = selection;
        self.row_state_changed.notify();
    }

    /// Makes the move in the order or the list, and tells the app.
    pub(crate) fn apply(&self, request: &Move, shown: &Shown) {
        let (items, changes) = (self.shown_items(), request.changes(shown));
        if let Some(recorder) = &self.config.recorder {
            recorder.make_drop(Dropped {
                items: &request.items,
                changes: &changes,
                moves: self
                    .config
                    .as_moves
                    .map_or(Vec::new(), |it| it(&changes, &|| untrack(|| self.own_lists()))),
                declared: &self.declared(),
            });
        }
        self.report(&items, &changes);
    }

    /// Makes the changes in a list from `use_list`, and calls `on_change`.
    pub(super) fn report(&self, items: &ItemsSnapshot, changes: &[Change<ItemId>]) {
        if let Some(editor) = &self.config.editor {
            editor.apply(changes);
        }
        for change in changes {
            if let Some(on_change) = self.config.on_change.as_ref().filter(|_| !self.is_shut_down())
            {
                self.app_owner().run(|| on_change(items, change));
            }
        }
    }

    /// Names the running action, if it has recorded anything and has no name yet.
    pub(crate) fn name_step(&self, kind: StepKind, items: Vec<ItemId>) {
        if let Some(recorder) = &self.config.recorder {
            recorder.record(Step::named(kind, items));
        }
    }

    /// The owner of the props that are callbacks. Those that are reactive run in the memos instead.
    pub(crate) fn app_owner(&self) -> AppOwner {
        AppOwner::of(&self.owner)
    }

    /// Calls a prop with an item. `None` if the app has not set the prop, or does not have the item.
    pub(crate) fn ask<R>(&self, prop: &Option<ItemFn<R>>, id: &ItemId) -> Option<R> {
        // Once the component has gone, the signals that the prop reads may have too.
        prop.as_ref().filter(|_| !self.is_shut_down())?;
        self.app_owner().run(|| self.shown_items().call(prop, id))
    }

    /// Whether the user may hide the item. It tracks what the `hideable` prop reads.
    pub(crate) fn can_hide(&self, id: &ItemId) -> bool {
        self.config.order.is_some() && self.ask(&self.config.hideable, id) != Some(false)
    }

    pub(crate) fn translate(&self, text: Text<'_>) -> String {
        let opens = matches!(text, Text::Instructions) && self.config.on_activate.is_some();
        let text = if opens { Text::InstructionsToOpen } else { text };
        self.app_owner().run(|| self.translation.translate(text))
    }

    /// Has a screen reader say it.
    pub(crate) fn announce(&self, text: Text<'_>) {
        self.announce_all(&[text]);
    }

    /// Has a screen reader say them in turn. Returns `false` if the component is not in the page.
    pub(super) fn announce_all(&self, texts: &[Text<'_>]) -> bool {
        let Some(controller) = self.controller() else { return false };
        let sentences = texts.iter().map(|text| untrack(|| self.translate(*text)));
        if let Some(all) = sentences.reduce(|all, next| format!("{all} {next}")) {
            controller.send(Input::Announce(all));
        }
        true
    }

    pub(super) fn wording_version(&self) -> usize {
        lock(&self.computed).wording_version
    }

    /// The controller, which exists from when a list is first mounted until the component is
    /// disposed. There is none on the server.
    pub(crate) fn controller(&self) -> Option<Rc<Controller>> {
        match &*lock(&self.lifecycle) {
            Lifecycle::Running(running) => Some(running.controller.clone()),
            Lifecycle::NotStarted | Lifecycle::ShutDown => None,
        }
    }

    pub(crate) fn send(&self, input: Input) {
        if let Some(controller) = self.controller() {
            controller.send(input);
        }
    }

    /// Makes a move for a menu or a button.
    pub(crate) fn request(&self, request: Move) {
        if !self.order_source.is_hydrating() {
            self.send(Input::Move(request));
        }
    }

    /// Returns the controller, first calling `start` to make it if there has never been one.
    pub(super) fn controller_or_start(
        &self,
        start: impl FnOnce() -> RunningController,
    ) -> Option<Rc<Controller>> {
        if matches!(*lock(&self.lifecycle), Lifecycle::NotStarted) {
            let running = SendWrapper::new(start());
            *lock(&self.lifecycle) = Lifecycle::Running(running);
        }
        self.controller()
    }

    /// The props of a list, if it is mounted.
    pub(crate) fn spec(&self, list: &ListId) -> Option<Arc<ListSpec>> {
        Some(self.controller()?.registry.list(list)?.spec.clone())
    }

    pub(super) fn is_shut_down(&self) -> bool {
        matches!(*lock(&self.lifecycle), Lifecycle::ShutDown)
    }

    fn shut_down(&self) {
        let lifecycle = std::mem::replace(&mut *lock(&self.lifecycle), Lifecycle::ShutDown);
        if let Lifecycle::Running(running) = &lifecycle {
            running.controller.send(Input::ShutDown);
        }
        self.order_source.release();
    }
}
