//! The props, with the item and id types erased.

use std::{any::Any, borrow::Cow, sync::Arc};

use leptos::prelude::AnyView;

use super::{
    editor::Editor,
    erased::{Ask, Snapshot, Values},
    events::DragHandlers,
    loader::Loader,
    markup::Markup,
    use_order::UseOrder,
};
use crate::{
    Change, DropQuery, ItemId, ListId,
    controller::{ListSpec, Options},
    order::Hint,
};

type Read<R> = Arc<dyn Fn() -> R + Send + Sync>;
type OnChange = dyn Fn(&Snapshot, &Change<ItemId>) + Send + Sync;
type OnCopy = dyn Fn(&Snapshot, &Change<ItemId>, Option<UseOrder>) + Send + Sync;
type CanDrop = dyn Fn(DropQuery<'_, dyn Any>) -> bool + Send + Sync;
type MayStart = dyn Fn(&Snapshot, &ItemId) -> bool + Send + Sync;

/// Each `None` is a prop that the app has not set.
#[derive(Default)]
pub(super) struct Config {
    pub(super) items: Option<Read<Option<Box<dyn Values>>>>,
    pub(super) key: Option<Ask<ItemId>>,
    pub(super) typed_key: Option<Ask<Box<dyn Any>>>,
    pub(super) order: Option<UseOrder>,
    pub(super) editor: Option<Box<dyn Editor>>,

    pub(super) lists: Option<Read<Vec<ListId>>>,
    /// The lists that show their items in the app's own order.
    pub(super) presorted: Vec<ListId>,
    /// From `list_of` or `parent`.
    pub(super) home: Option<Ask<ListId>>,
    pub(super) hint: Option<Ask<Option<Hint>>>,
    pub(super) filter: Option<Ask<bool>>,
    pub(super) locked: Option<Ask<bool>>,
    pub(super) draggable: Option<Ask<bool>>,
    pub(super) selectable: Option<Read<bool>>,
    pub(super) disabled: Option<Read<bool>>,
    pub(super) kind: Option<Ask<Cow<'static, str>>>,
    pub(super) can_drop: Option<Box<CanDrop>>,
    pub(super) hideable: Option<Ask<bool>>,
    pub(super) default_open: Option<Ask<bool>>,
    pub(super) remember_open: bool,
    pub(super) has_children: Option<Ask<bool>>,
    pub(super) loader: Option<Box<Loader>>,

    pub(super) view: Option<Ask<AnyView>>,
    pub(super) preview: Option<Ask<AnyView>>,
    pub(super) item_label: Option<Ask<String>>,
    pub(super) markup: Markup,
    /// The list of a `Sortable`, the top of a `Tree`, or the defaults for a `Board`'s lists.
    pub(super) list: ListSpec,
    pub(super) options: Options,

    pub(super) on_change: Option<Box<OnChange>>,
    pub(super) on_copy: Option<Box<OnCopy>>,
    pub(super) on_before_start: Option<Box<MayStart>>,
    pub(super) on_drag: DragHandlers,
}
