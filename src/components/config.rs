//! The props, with the item and id types erased.

use std::{any::Any, sync::Arc};

use leptos::prelude::AnyView;

use super::{
    Change, UseOrder,
    arranger::Arranger,
    edit::Editor,
    model::{Drag, Model, RowState, Snapshot},
};
use crate::{
    DropQuery, ItemId, ListId, Outcome,
    dom::{ListSpec, Settings},
};

/// A question about an item. It is answered with `None` only if the item has another type.
pub(super) type Ask<R> = Arc<dyn Fn(&dyn Any) -> Option<R> + Send + Sync>;
pub(super) type Read<R> = Box<dyn Fn() -> R + Send + Sync>;
pub(super) type OnDrag = Box<dyn Fn(&Drag) + Send + Sync>;
pub(super) type OnChange<R> = Box<dyn Fn(&Snapshot, &Change<ItemId>) -> R + Send + Sync>;
type RowContent = fn(&RowState, &dyn Fn() -> Option<AnyView>) -> Option<AnyView>;
type CanDrop = dyn Fn(DropQuery<'_, dyn Any>) -> bool + Send + Sync;
type Connect = dyn Fn(&Arc<Model>) + Send + Sync;
type MayStart = dyn Fn(&Snapshot, &ItemId) -> bool + Send + Sync;
type OnEnd = dyn Fn(&Drag, Outcome) + Send + Sync;
type Gather = fn(&Model, &ItemId) -> Vec<ItemId>;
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
    pub(super) hint: Option<Ask<f64>>,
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
    /// Wraps a row's content in its element; `None` if the app's markup is the row.
    pub(super) row_element: Option<Box<Decorate>>,
    /// Adds to a row's content, as a tree adds its branch.
    pub(super) row_content: Option<RowContent>,
    /// The menu entries that a board or a tree adds.
    pub(super) more_entries: Option<fn(&RowState) -> AnyView>,
    /// Reads what the app's own virtualizer depends on.
    pub(super) track_window: Option<Read<()>>,
    /// Finds the selected items that move together; set only where there can be a selection.
    pub(super) gather: Option<Gather>,
    pub(super) settings: Settings,
    pub(super) control: Option<Box<Connect>>,

    pub(super) on_change: Option<OnChange<()>>,
    pub(super) on_copy: Option<OnChange<Option<ItemId>>>,
    pub(super) on_before_start: Option<Box<MayStart>>,
    pub(super) on_start: Option<OnDrag>,
    pub(super) on_move: Option<OnDrag>,
    pub(super) on_over: Option<OnDrag>,
    pub(super) on_end: Option<Box<OnEnd>>,
}
