//! The props, with the item and id types erased.

use std::{any::Any, borrow::Cow, sync::Arc};

use leptos::prelude::AnyView;

use super::{
    erased::{Ask, Snapshot, Values},
    markup::Markup,
};
use crate::{
    Change, DropQuery, ItemId, ListId,
    controller::{ListSpec, Options},
    order::Hint,
    view_model::{
        actions::Editor, drag_events::DragHandlers, live_order::UseOrder, loader::Loader,
    },
};

type Read<R> = Arc<dyn Fn() -> R + Send + Sync>;
type OnChange = dyn Fn(&Snapshot, &Change<ItemId>) + Send + Sync;
type OnCopy = dyn Fn(&Snapshot, &Change<ItemId>, Option<UseOrder>) + Send + Sync;
type CanDrop = dyn Fn(DropQuery<'_, dyn Any>) -> bool + Send + Sync;
type MayStart = dyn Fn(&Snapshot, &ItemId) -> bool + Send + Sync;

/// Each `None` is a prop that the app has not set.
#[derive(Default)]
pub(crate) struct Config {
    pub(crate) items: Option<Read<Option<Box<dyn Values>>>>,
    pub(crate) key: Option<Ask<ItemId>>,
    pub(crate) typed_key: Option<Ask<Box<dyn Any>>>,
    pub(crate) order: Option<UseOrder>,
    pub(crate) editor: Option<Box<dyn Editor>>,

    pub(crate) lists: Option<Read<Vec<ListId>>>,
    /// The lists that show their items in the app's own order.
    pub(crate) presorted: Vec<ListId>,
    /// From `list_of` or `parent`.
    pub(crate) home: Option<Ask<ListId>>,
    pub(crate) hint: Option<Ask<Option<Hint>>>,
    pub(crate) filter: Option<Ask<bool>>,
    pub(crate) locked: Option<Ask<bool>>,
    pub(crate) draggable: Option<Ask<bool>>,
    pub(crate) selectable: Option<Read<bool>>,
    pub(crate) disabled: Option<Read<bool>>,
    pub(crate) kind: Option<Ask<Cow<'static, str>>>,
    pub(crate) can_drop: Option<Box<CanDrop>>,
    pub(crate) hideable: Option<Ask<bool>>,
    pub(crate) default_open: Option<Ask<bool>>,
    pub(crate) remember_open: bool,
    pub(crate) has_children: Option<Ask<bool>>,
    pub(crate) loader: Option<Box<Loader>>,

    pub(crate) view: Option<Ask<AnyView>>,
    pub(crate) preview: Option<Ask<AnyView>>,
    pub(crate) item_label: Option<Ask<String>>,
    pub(crate) markup: Markup,
    /// The list of a `Sortable`, the top of a `Tree`, or the defaults for a `Board`'s lists.
    pub(crate) list: ListSpec,
    pub(crate) options: Options,

    pub(crate) on_change: Option<Box<OnChange>>,
    pub(crate) on_copy: Option<Box<OnCopy>>,
    pub(crate) on_before_start: Option<Box<MayStart>>,
    pub(crate) on_drag: DragHandlers,
}
