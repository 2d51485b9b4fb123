//! One component's state. It works on the server too; the browser's part is in `dom`.

mod commit;
mod crossing;
mod following;
mod host;
mod shown;
mod views;

use std::{
    any::Any,
    rc::Rc,
    sync::{Arc, Mutex, Weak},
};

pub(super) use following::Drag;
use leptos::{prelude::*, reactive::owner::WeakOwner};
use send_wrapper::SendWrapper;
pub(super) use shown::{Shown, Snapshot, Whereabouts};

pub(super) use views::only_element;

use super::{config::Config, scope::Scope, translation::Translation};
use crate::{
    ItemId, Text,
    dom::{Facts, ListSpec, Stage},
    lock,
    map::Map,
};

pub(super) struct Model {
    pub(super) config: Box<Config>,
    /// Taken from the config.
    pub(super) list: Arc<ListSpec>,
    pub(super) me: Weak<Self>,
    /// The parent of every row's owner. Weak, because some owners clean up only when dropped.
    owner: Option<WeakOwner>,
    translation: Option<Translation>,

    /// Each memo puts its result in the field below it, where code that must not run the app's
    /// closures can read it.
    read_items: ArcMemo<()>,
    snapshot: Mutex<Arc<Snapshot>>,
    arrange: ArcMemo<()>,
    shown: Mutex<Arc<Shown>>,

    /// Notified for `selection` and `opened`.
    pub(super) marks_changed: ArcTrigger,
    pub(super) selection: Mutex<Vec<ItemId>>,
    /// For the branches that the user has opened or closed, 1 or 0.
    opened: Mutex<Map<ItemId, usize>>,

    following: Mutex<Option<(Arc<dyn Any + Send + Sync>, following::Follow)>>,
    browser: Mutex<Browser>,
}

enum Browser {
    NotYet,
    Running(SendWrapper<(Rc<Stage>, RenderEffect<()>)>),
    Gone,
}

/// The context of everything inside a row.
#[derive(Clone)]
pub(super) struct RowState {
    pub(super) id: ItemId,
    pub(super) model: Arc<Model>,
}

impl Model {
    pub(super) fn new(mut config: Box<Config>) -> Arc<Self> {
        let memo = |me: &Weak<Self>, work: fn(&Self)| {
            let me = me.clone();
            ArcMemo::new_owning(move |_| {
                (
                    if let Some(model) = me.upgrade().filter(|model| !model.is_gone()) {
                        work(&model);
                    },
                    true,
                )
            })
        };
        let model = Arc::new_cyclic(|me| Self {
            list: Arc::new(std::mem::take(&mut config.list)),
            config,
            me: me.clone(),
            owner: Owner::current().map(|owner| owner.downgrade()),
            translation: Scope::current().translation,
            read_items: memo(me, Self::take_snapshot),
            snapshot: Mutex::default(),
            arrange: memo(me, Self::arrange_items),
            shown: Mutex::default(),
            marks_changed: ArcTrigger::new(),
            selection: Mutex::default(),
            opened: Mutex::default(),
            following: Mutex::default(),
            browser: Mutex::new(Browser::NotYet),
        });
        model.config.connect.iter().for_each(|connect| connect(&model));
        let going = model.clone();
        on_cleanup(move || going.shut_down());
        model
    }

    /// What is shown now, tracked.
    pub(super) fn shown(&self) -> Arc<Shown> {
        self.arrange.get();
        self.last_shown()
    }

    /// What is shown now, untracked.
    pub(super) fn pull(&self) -> Arc<Shown> {
        untrack(|| self.shown())
    }

    /// Tells the order of the latest items.
    pub(super) fn declare(&self) {
        self.read_items.get_untracked();
    }

    pub(super) fn last_items(&self) -> Arc<Snapshot> {
        lock(&self.snapshot).clone()
    }

    fn last_shown(&self) -> Arc<Shown> {
        lock(&self.shown).clone()
    }

    pub(super) fn text(&self, text: Text<'_>) -> String {
        Translation::apply(self.translation.as_ref(), text)
    }

    /// The stage, once a list has been mounted and until the component goes.
    pub(super) fn stage(&self) -> Option<Rc<Stage>> {
        match &*lock(&self.browser) {
            Browser::Running(running) => Some(running.0.clone()),
            _ => None,
        }
    }

    /// Sets the stage up on first use.
    pub(super) fn open_stage(self: &Arc<Self>) -> Option<Rc<Stage>> {
        if matches!(*lock(&self.browser), Browser::NotYet) {
            let stage =
                Stage::new(Box::new(host::Hosting(self.clone())), self.config.settings.clone());
            let (model, staged, mut was_loaded) = (self.clone(), stage.clone(), false);
            let follow = move |first: Option<()>| {
                let is_loaded = model.shown().is_loaded;
                model.marks_changed.track();
                model.config.track_window.as_ref().inspect(|track| track());
                if first.is_some() {
                    // The stored order appears without animation: it is not news to the user.
                    untrack(|| staged.refresh(was_loaded));
                }
                was_loaded = is_loaded;
            };
            let effect = self.new_owner().with(|| RenderEffect::new(follow));
            *lock(&self.browser) = Browser::Running(SendWrapper::new((stage, effect)));
        }
        self.stage()
    }

    fn is_gone(&self) -> bool {
        matches!(*lock(&self.browser), Browser::Gone)
    }

    fn shut_down(&self) {
        let browser = std::mem::replace(&mut *lock(&self.browser), Browser::Gone);
        if let Browser::Running(running) = &browser {
            running.0.shut_down();
        }
        self.config.arranger.as_ref().inspect(|arranger| arranger.release(self));
    }

    fn new_owner(&self) -> Owner {
        self.owner
            .as_ref()
            .and_then(WeakOwner::upgrade)
            .map_or_else(Owner::new, |owner| owner.child())
    }

    pub(super) fn facts(&self, item: &ItemId) -> Facts {
        let selected = lock(&self.selection).iter().any(|other| other == item);
        Facts { selected, ..self.last_shown().facts(item) }
    }

    /// The app's own label for an item.
    pub(super) fn label(&self, item: &ItemId) -> Option<String> {
        untrack(|| self.last_shown().items.ask(&self.config.item_label, item))
    }

    /// The items of a list that has its rows rendered: none for a drop zone or a closed branch.
    pub(super) fn rendered_items<'a>(&self, shown: &'a Shown, list: &ListSpec) -> &'a [ItemId] {
        if list.is_zone() || list.id.parent().is_some_and(|parent| !self.is_open(parent)) {
            &[]
        } else {
            shown.items_of(&list.id)
        }
    }

    pub(super) fn is_open(&self, id: &ItemId) -> bool {
        let chosen = lock(&self.opened).get(id).map(|&open| open == 1);
        chosen
            .or_else(|| untrack(|| self.last_shown().items.ask(&self.config.default_open, id)))
            .unwrap_or(true)
    }

    pub(super) fn set_open(&self, id: &ItemId, open: bool) {
        lock(&self.opened).insert(id.clone(), open.into());
        self.marks_changed.notify();
    }
}
