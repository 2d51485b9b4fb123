//! One component's state. It works on the server too; in a browser it has a controller.

use std::{
    collections::HashMap,
    rc::Rc,
    sync::{
        Arc, Mutex, Weak,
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
    ordering::{Component, ControlledList, OrderSource, steps},
    rows::RowOwners,
    translation::Translation,
};
use crate::{
    Change, ItemId, ListId, Text,
    controller::{Controller, Input, KindInPage, ListSpec},
    dom::events::listen,
    list::{
        Acceptance, Branches, FlatKind, Lists, Move, NoBranches, NothingSelected, Selection, Shown,
    },
    lock,
    order::Nesting,
};

/// What differs between a flat list, a board and a tree. The defaults are those of a flat list.
pub(crate) trait ListKind: KindInPage {
    /// Whether rows have rows inside them.
    fn nesting(&self) -> Nesting {
        Nesting::Flat
    }

    /// What arranges the items when there is no `order`.
    fn controlled(&self) -> Box<dyn OrderSource> {
        Box::<ControlledList>::default()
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
        model.apply(&request.changes(shown));
    }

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

pub(crate) struct ViewModel {
    pub(crate) config: Box<Config>,
    pub(crate) kind: &'static dyn ListKind,
    pub(crate) order_source: Box<dyn OrderSource>,
    pub(super) weak_self: Weak<Self>,
    /// A child of the owner under which the app made the component.
    owner: Owner,
    pub(super) owners: RowOwners,
    has_joined_suspense: AtomicBool,
    translation: Translation,

    /// `read_items` and `arrange` are the two steps from the app's items to what is shown. Each
    /// leaves its result in `computed`, where code that must not run the app's closures can read
    /// it.
    read_items: ArcMemo<()>,
    arrange: ArcMemo<()>,
    computed: Mutex<Computed>,
    selection: Mutex<Arc<dyn Selection>>,
    /// The branches that the user has opened or closed, unless the order keeps that.
    pub(super) opened: Mutex<HashMap<ItemId, bool>>,
    /// Notified when the selection, the open branches or the direction of a list changes.
    pub(crate) row_state_changed: ArcTrigger,
    /// Set from when a list mounts until the refresh that follows, so that lists that mount
    /// together share one refresh.
    pub(super) has_new_lists: AtomicBool,
    pub(crate) drag: ReactiveDrag,
    lifecycle: Mutex<Lifecycle>,
}

#[derive(Default)]
struct Computed {
    items: Arc<ItemsSnapshot>,
    app_lists: Vec<ListId>,
    shown: Arc<Shown>,
    /// The items that `shown` was worked out from. `items` may be newer.
    shown_items: Arc<ItemsSnapshot>,
    /// Two texts as last translated. If they come out differently, the language has changed.
    wording_sample: String,
    /// Goes up whenever the language or the items' labels may have changed.
    wording_version: usize,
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
    pub(super) fn new(config: Box<Config>, kind: &'static dyn ListKind) -> Arc<Self> {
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
            let read_items = memo(Self::take_snapshot);
            let announcer = weak_self.clone();
            let announce =
                move |text: Text<'_>| announcer.upgrade().is_some_and(|model| model.announce(text));
            let component = Component { declare: read_items.clone(), announce: Arc::new(announce) };
            let ordered = config.order_source.as_ref().and_then(|make| make(component));
            Self {
                order_source: ordered.unwrap_or_else(|| kind.controlled()),
                config,
                kind,
                weak_self: weak_self.clone(),
                owner: owner.clone(),
                owners: RowOwners::under(owner.clone()),
                has_joined_suspense: AtomicBool::new(false),
                translation: Translation::current(),
                read_items,
                arrange: memo(|model| {
                    model.read_items.get();
                    model.arrange_items();
                }),
                computed: Mutex::default(),
                selection: Mutex::new(Arc::new(NothingSelected)),
                opened: Mutex::default(),
                row_state_changed: ArcTrigger::new(),
                has_new_lists: AtomicBool::new(false),
                drag: ReactiveDrag::default(),
                lifecycle: Mutex::new(Lifecycle::NotStarted),
            }
        });
        let to_shut_down = model.clone();
        on_cleanup(move || to_shut_down.shut_down());
        model
    }

    fn take_snapshot(&self) {
        let Some((items, declared)) = steps::read_items(&self.config, self.kind.nesting()) else {
            return;
        };
        let selection = self.selection();
        if selection.items().iter().any(|id| items.value(id).is_none()) {
            self.select(selection.only(&|id| items.value(id).is_some()));
        }
        let app_lists = declared.lists.clone();
        self.order_source.switch_order();
        untrack(|| self.order_source.declare(declared));
        let translate = |text| self.translation.translate(text);
        let sample = translate(Text::Handle("")) + &translate(Text::Instructions);

        // Dropping the old items runs the app's code, so they outlive the lock.
        let _old = self.items();
        let mut computed = lock(&self.computed);
        let old_sample = &computed.wording_sample;
        let is_reworded =
            !old_sample.is_empty() && (self.config.item_label.is_some() || sample != *old_sample);
        computed.wording_sample = sample;
        computed.wording_version += usize::from(is_reworded);
        computed.items = Arc::new(items);
        computed.app_lists = app_lists;
    }

    fn arrange_items(&self) {
        let items = self.items();
        let mut shown = steps::compute_shown(&self.config, &items, &*self.order_source);
        let _old = self.shown_items();
        let mut computed = lock(&self.computed);
        shown.app_lists.clone_from(&computed.app_lists);
        computed.shown = Arc::new(shown);
        computed.shown_items = items;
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

    /// Reads the items under the current owner, whether or not they seem to have changed. On a server
    /// a memo can miss a resource that resolves on another thread.
    pub(super) fn read_again(&self) {
        untrack(|| {
            self.take_snapshot();
            self.arrange_items();
        });
    }

    /// Shows these lists until the next microtask.
    pub(super) fn show_briefly(&self, shown: Shown) {
        lock(&self.computed).shown = Arc::new(shown);
        let arrange = self.arrange.clone();
        listen::soon(move || arrange.mark_dirty());
    }

    /// What is shown now. Reactive.
    pub(crate) fn shown(&self) -> Arc<Shown> {
        // `get` would panic while another thread of a server is running the memo.
        self.arrange.track();
        self.arrange.update_if_necessary();
        self.cached_shown()
    }

    /// What is shown now, brought up to date if the items have changed, but not tracked.
    pub(crate) fn shown_untracked(&self) -> Arc<Shown> {
        untrack(|| self.shown())
    }

    /// What was last worked out, which may be out of date. This runs none of the app's code.
    pub(super) fn cached_shown(&self) -> Arc<Shown> {
        lock(&self.computed).shown.clone()
    }

    /// The items as last read.
    pub(crate) fn items(&self) -> Arc<ItemsSnapshot> {
        lock(&self.computed).items.clone()
    }

    /// The items behind [`cached_shown`](Self::cached_shown).
    pub(crate) fn shown_items(&self) -> Arc<ItemsSnapshot> {
        lock(&self.computed).shown_items.clone()
    }

    pub(crate) fn with_rules<'a>(&'a self, shown: &'a Shown) -> Lists<'a> {
        Lists { shown, rules: self }
    }

    pub(crate) fn selection(&self) -> Arc<dyn Selection> {
        lock(&self.selection).clone()
    }

    pub(super) fn select(&self, selection: Arc<dyn Selection>) {
        *lock(&self.selection) = selection;
        self.row_state_changed.notify();
    }

    /// Makes the changes in the order or the list, and tells the app.
    pub(crate) fn apply(&self, changes: &[Change<ItemId>]) {
        let items = self.shown_items();
        self.order_source.apply(changes);
        for change in changes {
            if let Some(editor) = &self.config.editor {
                editor.apply(change);
            }
            if let Some(on_change) = &self.config.on_change {
                on_change(&items, change);
            }
        }
    }

    /// The owner of the props that are callbacks. Those that are reactive run in the memos instead.
    pub(crate) fn app_owner(&self) -> AppOwner {
        AppOwner::of(&self.owner)
    }

    /// Calls a prop with an item. `None` if the app has not set the prop, or does not have the item.
    pub(crate) fn ask<R>(&self, prop: &Option<ItemFn<R>>, id: &ItemId) -> Option<R> {
        prop.as_ref()?;
        self.app_owner().run(|| self.shown_items().call(prop, id))
    }

    /// Whether the user may hide the item. It tracks what the `hideable` prop reads.
    pub(crate) fn can_hide(&self, id: &ItemId) -> bool {
        self.config.order.is_some() && self.ask(&self.config.hideable, id) != Some(false)
    }

    pub(crate) fn translate(&self, text: Text<'_>) -> String {
        self.app_owner().run(|| self.translation.translate(text))
    }

    /// Has a screen reader say it. Returns `false` if the component is not in the page.
    pub(crate) fn announce(&self, text: Text<'_>) -> bool {
        let is_in_page = self.controller().is_some();
        if is_in_page {
            self.send(Input::Announce(untrack(|| self.translate(text))));
        }
        is_in_page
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
