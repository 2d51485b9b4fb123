use std::{
    any::Any,
    marker::PhantomData,
    sync::{
        Arc, Weak,
        atomic::{AtomicBool, AtomicUsize, Ordering::Relaxed},
    },
};

use leptos::prelude::*;

use super::root::BoardContext;
use crate::{
    ListId,
    controller::{ListSpec, Zone},
    dom::console,
    list::ListRole,
    view_model::{
        arrivals::PageZone,
        props::Kinds,
        reactive::classes,
        rows::{PartOwner, Rows},
    },
};

/// A target that has no rows, such as a bin, and hands the items dropped on it to the app. It takes the rows of any
/// component whose `kind` it `accepts`, and by default those of the [`Board`](crate::Board) that it is in. Inside a row,
/// it makes that row the target.
///
/// ```
/// # use leptos::prelude::*;
/// # use leptos_sortable::DropZone;
/// # fn bin(cards: RwSignal<Vec<u32>>) -> impl IntoView {
/// view! {
///     <DropZone label="Bin" on_drop=move |id: u32| cards.write().retain(|card| *card != id)>
///         "Drop here to delete"
///     </DropZone>
/// }
/// # }
/// ```
#[component]
pub fn DropZone<Id: 'static, F: Fn(Id) + Send + Sync + 'static>(
    /// What to call the zone in announcements and in "Move to" entries.
    #[prop(into)]
    label: TextProp,
    /// Called with the id of each item dropped. It refuses the rows of a component whose `key` returns another type.
    on_drop: F,
    /// The kinds of item that it takes.
    #[prop(optional, into)]
    accepts: Option<Kinds>,
    /// Classes for its element.
    #[prop(optional, into)]
    class: Option<TextProp>,
    /// What the zone shows.
    #[prop(optional)]
    children: Option<Children>,
    #[prop(marker)] _id: PhantomData<fn(Id)>,
) -> impl IntoView {
    let (owner, has_warned) = (PartOwner::current(), AtomicBool::new(false));
    drop_zone(
        Arc::new(OnDrop { on_drop, owner, has_warned, _id: PhantomData }),
        label,
        accepts,
        class,
        children,
    )
}

fn drop_zone(
    zone: Arc<dyn Zone>,
    label: TextProp,
    accepts: Option<Kinds>,
    class: Option<TextProp>,
    children: Option<Children>,
) -> impl IntoView {
    static ZONES: AtomicUsize = AtomicUsize::new(0);
    let (board, element) = (use_context::<BoardContext>().map(|it| it.0), NodeRef::new());
    let accepts = accepts.map(|kinds| kinds.0);
    if let Some(accepts) = accepts.clone() {
        let board = board.as_ref().map_or(Weak::new(), Arc::downgrade);
        PageZone { zone: zone.clone(), label: label.clone(), accepts, element, board }.register();
    } else if board.is_none() {
        console::error("a <DropZone> outside a <Board> needs `accepts`, the kinds that it takes");
    }
    let as_list = board.map(|model| {
        let (id, role) = (ListId::zone(ZONES.fetch_add(1, Relaxed)), ListRole::Zone);
        Rows::new(
            model,
            ListSpec {
                id,
                role,
                label: Some(label),
                accepts,
                zone: Some(zone),
                ..ListSpec::default()
            },
        )
    });
    view! {
        <div {..classes(class)} data-sortable-zone node_ref=element>{as_list} {children.map(|children| children())}</div>
    }
}

struct OnDrop<Id, F> {
    on_drop: F,
    owner: PartOwner,
    has_warned: AtomicBool,
    _id: PhantomData<fn(Id)>,
}

impl<Id: 'static, F: Fn(Id) + Send + Sync> Zone for OnDrop<Id, F> {
    fn takes(&self, id: &dyn Any) -> bool {
        if !id.is::<Id>() && !self.has_warned.swap(true, Relaxed) {
            console::error(&format!(
                "a <DropZone>'s `on_drop` must take one id, of the type that the rows' `key` returns, not {}",
                std::any::type_name::<Id>()
            ));
        }
        id.is::<Id>()
    }

    fn on_drop(&self, id: Box<dyn Any>) {
        if let Ok(id) = id.downcast() {
            self.owner.run(|| (self.on_drop)(*id));
        }
    }
}
