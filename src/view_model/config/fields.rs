//! `Config`, which has a field for each prop.

use std::{
    any::Any,
    borrow::Cow,
    sync::{Arc, OnceLock},
};

use leptos::prelude::AnyView;

use super::{
    between::{Departures, Guests},
    erased::{ItemFn, ItemsSnapshot, Values},
    markup::Markup,
};
use crate::{
    Change, DropQuery, ItemId, ListId,
    controller::{ListSpec, Options},
    list::{Shown, SlotFilter},
    order::{Arrangement, Grouping, Hint, OwnedLists, RowMove},
    view_model::{
        actions::Editor,
        drag_events::DragHandlers,
        live_order::{SavedFolds, UseOrder},
        loader::Loader,
        recording::Recorder,
        search::Search,
    },
};

type Read<R> = Arc<dyn Fn() -> R + Send + Sync>;
type Presort = dyn Fn(&mut Arrangement, &ItemsSnapshot) + Send + Sync;
type OnChange = dyn Fn(&ItemsSnapshot, &Change<ItemId>) + Send + Sync;
type OnCopy =
    dyn Fn(&ItemsSnapshot, &Change<ItemId>, Option<UseOrder>) -> Option<ItemId> + Send + Sync;
/// `None` if the item is of another type.
type CanDrop = dyn Fn(DropQuery<'_, dyn Any>) -> Option<bool> + Send + Sync;
type AsMoves = fn(&[Change<ItemId>], &dyn Fn() -> Arrangement) -> Vec<RowMove>;
type OnActivate = dyn Fn(&ItemsSnapshot, &ItemId) + Send + Sync;
type FirstRows = fn(&Shown, &dyn Fn(&ItemId) -> bool, &ListId) -> usize;
type MayStart = dyn Fn(&ItemsSnapshot, &ItemId) -> bool + Send + Sync;

/// Each `None` is a prop that the app has not set.
#[derive(Default)]
pub(crate) struct Config {
    pub(crate) items: Option<Read<Option<Box<dyn Values>>>>,
    pub(crate) key: Option<ItemFn<ItemId>>,
    pub(crate) typed_key: Option<ItemFn<Box<dyn Any>>>,
    pub(crate) order: Option<UseOrder>,
    pub(crate) recorder: Option<Arc<dyn Recorder>>,
    pub(crate) editor: Option<Box<dyn Editor>>,

    pub(crate) lists: Option<Read<Vec<ListId>>>,
    /// The lists that show their items in the app's own order.
    pub(crate) presorted: Vec<ListId>,
    pub(crate) presort: Option<Box<Presort>>,
    /// From `list_of` or `parent`.
    pub(crate) list_of: Option<ItemFn<ListId>>,
    pub(crate) owned_lists: OwnedLists,
    pub(crate) grouping: Grouping,
    pub(crate) hint: Option<ItemFn<Option<Hint>>>,
    pub(crate) filter: Option<ItemFn<bool>>,
    pub(in crate::view_model) search: Option<Box<dyn Search>>,
    pub(crate) locked: Option<ItemFn<bool>>,
    pub(crate) draggable: Option<ItemFn<bool>>,
    pub(crate) selectable: Option<Read<bool>>,
    pub(crate) disabled: Option<Read<bool>>,
    pub(crate) kind: Option<ItemFn<Cow<'static, str>>>,
    /// These two are set once the model exists.
    pub(crate) departures: OnceLock<Box<dyn Departures>>,
    pub(crate) guests: OnceLock<Arc<dyn Guests>>,
    pub(crate) has_on_receive: bool,
    pub(crate) can_drop: Option<Box<CanDrop>>,
    pub(crate) slot_filter: Option<&'static dyn SlotFilter>,
    /// With `can_drop`, it notes the rows that are not shown, given all of them.
    pub(crate) note_unshown: Option<fn(&mut Shown, Arrangement)>,
    pub(crate) hideable: Option<ItemFn<bool>>,
    pub(crate) default_open: Option<ItemFn<bool>>,
    pub(crate) saved_folds: Option<SavedFolds>,
    pub(crate) has_children: Option<ItemFn<bool>>,
    pub(crate) loader: Option<Box<Loader>>,

    pub(crate) view: Option<ItemFn<AnyView>>,
    pub(crate) preview: Option<ItemFn<AnyView>>,
    pub(crate) item_label: Option<ItemFn<String>>,
    /// In a virtual tree, how many rows of a list the server renders.
    pub(crate) first_rows: Option<FirstRows>,
    /// The `RowAction` that `selectable` adds to the menu.
    pub(crate) select_entry: Option<&'static (dyn Any + Send + Sync)>,
    pub(crate) markup: Markup,
    /// The list of a `Sortable`, the top of a `Tree`, or the defaults for a `Board`'s lists.
    pub(crate) list: ListSpec,
    pub(crate) options: Options,

    /// Turns a drop's changes into moves for the journal. `on_change` and `list` set it, since they must hear of an undo
    /// too.
    pub(crate) as_moves: Option<AsMoves>,
    pub(crate) on_activate: Option<Box<OnActivate>>,
    pub(crate) on_change: Option<Box<OnChange>>,
    pub(crate) on_copy: Option<Box<OnCopy>>,
    pub(crate) on_before_start: Option<Box<MayStart>>,
    pub(crate) on_drag: DragHandlers,
}

impl Config {
    pub(crate) fn listen_to_changes(&mut self) {
        self.as_moves = Some(|changes, lists| RowMove::of(changes, &lists()));
    }

    /// The props of a component's one list. Its orientation and role stay, for the parts that have no list to ask yet.
    pub(crate) fn take_list(&mut self) -> ListSpec {
        let rest = ListSpec {
            orientation: self.list.orientation.clone(),
            role: self.list.role,
            ..ListSpec::default()
        };
        std::mem::replace(&mut self.list, rest)
    }
}
