use std::sync::{
    Arc,
    atomic::{AtomicUsize, Ordering},
};

use leptos::prelude::*;

use super::{list::accepts_either, root::enclosing_board};
use crate::{
    ItemId, ListId,
    controller::ListSpec,
    dom::console,
    list::ListRole,
    view_model::{
        reactive::classes,
        rows::{PartOwner, Rows},
    },
};

/// A place in the enclosing [`Board`](crate::Board), such as a bin, that hands the items dropped on
/// it to the app. It is reached by pointer, by arrow keys and from the row menu.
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
    /// Called with the id of each item dropped, in the type that the board's `key` returns.
    on_drop: F,
    /// The kinds of item that it takes. The default is all.
    #[prop(optional)]
    accepts: Option<&'static [&'static str]>,
    /// Kinds that are only known at run time, beside or in place of `accepts`: a `Vec`, a signal or
    /// a closure.
    #[prop(optional, into)]
    accepted_kinds: Option<Signal<Vec<String>>>,
    /// Classes for its element.
    #[prop(optional, into)]
    class: Option<TextProp>,
    /// What the zone shows.
    children: Children,
    #[prop(marker)] _id: std::marker::PhantomData<fn(Id)>,
) -> impl IntoView {
    static ZONES: AtomicUsize = AtomicUsize::new(0);
    enclosing_board("DropZone").map(|model| {
        let (board, owner) = (Arc::downgrade(&model), PartOwner::current());
        let on_drop = move |item: &ItemId| {
            let Some(board) = board.upgrade() else { return };
            // Several selected items are dropped one by one, and the app may have removed this one
            // while it handled an earlier one.
            board.update();
            let items = board.shown_items();
            match items.typed_id(item) {
                Some(id) => owner.run(|| on_drop(id)),
                None if items.value(item).is_none() => {}
                None => console::error(&format!(
                    "a <DropZone>'s `on_drop` must take one id, of the type that the board's `key` returns, not {}",
                    std::any::type_name::<Id>()
                )),
            }
        };
        let spec = ListSpec {
            id: ListId::zone(ZONES.fetch_add(1, Ordering::Relaxed)),
            role: ListRole::Zone,
            label: Some(label),
            accepts: accepts_either(accepts, accepted_kinds),
            on_drop: Some(Arc::new(on_drop)),
            ..ListSpec::default()
        };
        view! { <div {..classes(class)} data-sortable-zone>{Rows::new(model, spec)} {children()}</div> }
    })
}
