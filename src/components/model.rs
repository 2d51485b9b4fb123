//! One component's state. It works on the server too; the browser's part is in `dom`.

mod commit;
mod host;
mod shown;

use std::{
    collections::HashMap,
    rc::Rc,
    sync::{Arc, Mutex, Weak},
};

use leptos::{prelude::*, reactive::owner::WeakOwner, tachys::reactive_graph::OwnedView};
use send_wrapper::SendWrapper;
pub(super) use shown::{Shown, Snapshot, Whereabouts};

use super::{DragEvent, config::Config, translation::Translation};
use crate::{
    ItemId, ListId, Point, Text,
    dom::{Progress, Stage},
    lock,
};

pub(super) struct Model {
    pub(super) config: Config,
    me: Weak<Self>,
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
    opened: Mutex<HashMap<ItemId, usize>>,

    pub(super) drag: Mutex<Option<Drag>>,
    pub(super) drag_changed: ArcTrigger,
    pub(super) drag_moved: ArcTrigger,
    browser: Mutex<Browser>,
}

enum Browser {
    NotYet,
    Running(SendWrapper<(Rc<Stage>, RenderEffect<()>)>),
    Gone,
}

#[derive(Clone)]
pub(super) struct Drag {
    pub(super) progress: Arc<Progress>,
    pub(super) offset: Point,
    /// The items at the lift, which still know the held one's id if the app removes it.
    items: Arc<Snapshot>,
}

impl Drag {
    pub(super) fn event<Id: 'static>(&self) -> Option<DragEvent<Id>> {
        let Progress { item, device, from, to, .. } = &*self.progress;
        let ((from_list, from_index), (to_list, to_index)) = (from.clone(), to.clone().unzip());
        Some(DragEvent {
            item: self.items.typed_id(item)?,
            device: *device,
            from_list,
            from_index,
            to_list,
            to_index,
            offset: self.offset,
        })
    }
}

/// The context of everything inside a row.
#[derive(Clone)]
pub(super) struct RowState {
    pub(super) id: ItemId,
    pub(super) model: Arc<Model>,
}

impl Model {
    pub(super) fn new(config: Config) -> Arc<Self> {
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
            config,
            me: me.clone(),
            owner: Owner::current().map(|owner| owner.downgrade()),
            translation: use_context(),
            read_items: memo(me, Self::take_snapshot),
            snapshot: Mutex::default(),
            arrange: memo(me, Self::arrange_items),
            shown: Mutex::default(),
            marks_changed: ArcTrigger::new(),
            selection: Mutex::default(),
            opened: Mutex::default(),
            drag: Mutex::default(),
            drag_changed: ArcTrigger::new(),
            drag_moved: ArcTrigger::new(),
            browser: Mutex::new(Browser::NotYet),
        });
        model.config.control.iter().for_each(|connect| connect(&model));
        model.config.editor.iter().for_each(|editor| editor.connect(&model));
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
            let stage = Stage::new(self.clone());
            let (model, staged, mut was_loaded) = (self.clone(), stage.clone(), false);
            let follow = move |first: Option<()>| {
                let is_loaded = model.shown().is_loaded;
                model.marks_changed.track();
                model.config.track_window.iter().for_each(|track| track());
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
        self.config.arranger.iter().for_each(|arranger| arranger.release());
    }

    fn new_owner(&self) -> Owner {
        self.owner
            .as_ref()
            .and_then(WeakOwner::upgrade)
            .map_or_else(Owner::new, |owner| owner.child())
    }

    /// Builds a view under an owner of its own, with the row as its context if there is one.
    fn owned(
        &self,
        row: Option<&ItemId>,
        view: &dyn Fn() -> Option<AnyView>,
    ) -> Option<OwnedView<AnyView>> {
        let owner = self.new_owner();
        let view = owner.with(|| {
            if let Some((id, model)) = row.cloned().zip(self.me.upgrade()) {
                provide_context(RowState { id, model });
            }
            untrack(view)
        });
        Some(OwnedView::new_with_owner(view?, owner))
    }

    pub(super) fn row_view(&self, id: &ItemId) -> Option<OwnedView<AnyView>> {
        let (config, shown) = (&self.config, self.last_shown());
        self.owned(Some(id), &|| {
            let item = shown.items.value(id)?;
            let content = || config.view.as_ref()?(item);
            let view = match config.row_content {
                Some(add_to) => {
                    add_to(&RowState { id: id.clone(), model: self.me.upgrade()? }, &content)?
                }
                None => content()?,
            };
            Some(if let Some(wrap) = &config.row_element { wrap(config, item, view) } else { view })
        })
    }

    pub(super) fn empty_view(&self, list: &crate::dom::ListSpec) -> Option<OwnedView<AnyView>> {
        let view = list.empty.as_ref()?.downcast_ref::<ViewFn>()?;
        self.owned(None, &|| {
            Some(if self.config.row_element.is_some() {
                super::sortable::row_element(&self.config, view.run()).into_any()
            } else {
                view.run()
            })
        })
    }

    /// The items of a list that has its rows rendered: none for a closed branch.
    pub(super) fn rendered_items<'a>(&self, shown: &'a Shown, list: &ListId) -> &'a [ItemId] {
        if list.parent().is_some_and(|parent| !self.is_open(parent)) {
            &[]
        } else {
            shown.items_of(list)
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
