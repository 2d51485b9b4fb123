use crate::{Identify, view_model::actions::UseList};

/// A list that starts with `initial` and owns its items from then on.
///
/// ```
/// use leptos::prelude::*;
/// use leptos_sortable::*;
///
/// #[component]
/// fn Blocks() -> impl IntoView {
///     let last_id = StoredValue::new(1);
///     let next_id = move || { *last_id.write_value() += 1; last_id.get_value() };
///     let list = use_list(vec![(1, "Welcome")], |block| block.0)
///         .with_new(move || (next_id(), "Untitled"))
///         .with_duplicate(move |block| (next_id(), block.1));
///     view! {
///         <Sortable list let:block>
///             <Handle/> {block.1}
///             <RowButton action=RowAction::DUPLICATE/> <RowButton action=RowAction::REMOVE/>
///         </Sortable>
///         <AddButton list/>
///     }
/// }
/// ```
pub fn use_list<T, Id>(
    initial: Vec<T>,
    key: impl Fn(&T) -> Id + Send + Sync + 'static,
) -> UseList<T, Id>
where
    T: Clone + Send + Sync + 'static,
    Id: Identify + 'static,
{
    UseList::new(initial, key)
}
