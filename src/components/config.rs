//! The props, with the item and id types erased.

use std::{any::Any, sync::Arc};

use leptos::prelude::AnyView;

use super::{
    Change, UseOrder,
    arranger::{Arranger, AsDeclared},
    edit::Editor,
    model::{Drag, Model, RowState, Snapshot},
};
use crate::{
    DropQuery, ItemId, ListId, Outcome,
    dom::{self, Crossing, Extras, Landing, ListSpec, Settings, Verdict},
    map::Map,
    order::{Hint, Nesting},
};

/// A question about an item. It is answered with `None` only if the item has another type.
pub(super) type Ask<R> = Arc<dyn Fn(&dyn Any) -> Option<R> + Send + Sync>;
pub(super) type Read<R> = Box<dyn Fn() -> R + Send + Sync>;
pub(super) type OnDrag = Box<dyn Fn(&Drag) + Send + Sync>;
pub(super) type OnChange<R> = Box<dyn Fn(&Snapshot, &Change<ItemId>) -> R + Send + Sync>;
type RowContent = fn(&Model, &ItemId, &dyn Fn() -> Option<AnyView>) -> Option<AnyView>;
type CanDrop = dyn Fn(DropQuery<'_, dyn Any>) -> bool + Send + Sync;
type Connect = dyn Fn(&Arc<Model>) + Send + Sync;
type MayStart = dyn Fn(&Snapshot, &ItemId) -> bool + Send + Sync;
type OnEnd = dyn Fn(&Drag, Outcome) + Send + Sync;
type Gather = fn(&Model, &ItemId) -> Vec<ItemId>;
type Prune = fn(&Model, &Map<ItemId, usize>);
type Land = fn(&Model, &ItemId, &[ItemId], Landing<'_>);
type Judge = fn(&Model, &[ItemId], &ListSpec) -> Verdict;
type Decorate = dyn Fn(&Config, &dyn Any, AnyView) -> AnyView + Send + Sync;

pub(super) fn ask<T: 'static, R>(question: impl Fn(&T) -> R + Send + Sync + 'static) -> Ask<R> {
    Arc::new(move |item| item.downcast_ref().map(&question))
}

/// The app's `Vec<T>`.
pub(super) trait Values: Send + Sync {
    fn at(&self, index: usize) -> Option<&dyn Any>;
}

impl<T: Send + Sync + 'static> Values for Vec<T> {
    fn at(&self, index: usize) -> Option<&dyn Any> {
        Some(self.get(index)?)
    }
}

#[derive(Default)]
pub(super) struct Config {
    pub(super) items: Option<Read<Option<Box<dyn Values>>>>,
    pub(super) key: Option<Ask<ItemId>>,
    /// The id in the app's own type.
    pub(super) typed_key: Option<Ask<Box<dyn Any>>>,
    pub(super) view: Option<Ask<AnyView>>,

    pub(super) order: Option<UseOrder>,
    pub(super) arranger: Option<Box<dyn Arranger>>,
    pub(super) editor: Option<Box<dyn Editor>>,
    pub(super) lists: Option<Read<Vec<ListId>>>,
    pub(super) home: Option<Ask<ListId>>,
    pub(super) hint: Option<Ask<Option<Hint>>>,
    pub(super) filter: Option<Ask<bool>>,
    pub(super) locked: Option<Ask<bool>>,
    pub(super) disabled: Option<Read<bool>>,
    pub(super) kind: Option<Ask<&'static str>>,
    pub(super) can_drop: Option<Box<CanDrop>>,
    pub(super) default_open: Option<Ask<bool>>,
    pub(super) item_label: Option<Ask<String>>,
    pub(super) preview: Option<Ask<AnyView>>,

    /// The list of a `Sortable`, the top of a `Tree`, or the defaults for a `Board`'s lists.
    pub(super) list: ListSpec,
    pub(super) tag: Option<&'static str>,
    pub(super) row_tag: Option<&'static str>,
    /// Whether a row's content gets an element around it; if not, the app's markup is the row.
    pub(super) makes_rows: bool,
    /// Makes that element, with the app's attributes.
    pub(super) row_attrs: Option<Box<Decorate>>,
    /// Adds to a row's content, as a tree adds its branch.
    pub(super) row_content: Option<RowContent>,
    /// The menu entries that a board or a tree adds.
    pub(super) more_entries: Option<fn(&RowState) -> AnyView>,
    /// Reads what the app's own virtualizer depends on.
    pub(super) track_window: Option<Read<()>>,

    // These are set by the props that need them, so that other apps' wasm lacks their code.
    pub(super) gather: Option<Gather>,
    pub(super) prune: Option<Prune>,
    pub(super) land: Option<Land>,
    pub(super) extras: Option<fn(&Model) -> &dyn Extras>,
    pub(super) judge: Option<Judge>,
    pub(super) nesting: Nesting,
    pub(super) settings: Settings,
    /// Each is called once the model is made.
    pub(super) connect: Vec<Box<Connect>>,

    pub(super) on_change: Option<OnChange<()>>,
    pub(super) on_copy: Option<OnChange<Option<ItemId>>>,
    pub(super) on_before_start: Option<Box<MayStart>>,
    pub(super) on_start: Option<OnDrag>,
    pub(super) on_move: Option<OnDrag>,
    pub(super) on_over: Option<OnDrag>,
    pub(super) on_end: Option<Box<OnEnd>>,
}

impl Config {
    pub(super) fn allow_selection(&mut self) {
        self.allow_extras();
        self.gather = Some(Model::gather);
        self.prune = Some(Model::prune_selection);
        self.land = Some(Model::land_any);
    }

    pub(super) fn allow_crossing(&mut self, crossing: &'static dyn Crossing) {
        self.land = Some(Model::land_any);
        self.judge = Some(Model::verdict);
        self.nesting = Nesting::Nested;
        self.allow_extras();
        self.settings.crossing = Some(crossing);
        self.arranger.get_or_insert_with(AsDeclared::boxed);
    }

    pub(super) fn allow_extras(&mut self) {
        self.extras = Some(|model| model);
    }

    pub(super) fn allow_tables(&mut self) {
        self.settings.lift = Some(dom::lift_any);
    }

    pub(super) fn follow_drags(&mut self) -> &mut Self {
        self.connect.push(Box::new(|model| _ = model.following()));
        self
    }
}
