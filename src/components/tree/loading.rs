//! A branch whose children are loaded when it is first opened.

use leptos::prelude::*;

use crate::{
    ItemId, Text,
    controller::Input,
    view_model::{
        loader::{LoadState, Loader},
        model::{RowContext, ViewModel},
        reactive::effect,
    },
};

/// What a branch shows and announces until its children have come.
#[derive(Clone, PartialEq)]
struct Notice {
    has_failed: bool,
    message: String,
}

/// The tree's loader, if the app's `has_children` says that this row has children to load.
pub(super) fn loader<'a>(model: &'a ViewModel, id: &ItemId) -> Option<&'a Loader> {
    let has_children = model.ask(&model.config.has_children, id) == Some(true);
    if has_children { model.config.loader.as_deref() } else { None }
}

/// Loads the row's children once it is open, and shows how that is going.
pub(super) fn load_status(row: &RowContext) -> Option<impl IntoView + use<>> {
    row.model.config.loader.as_ref()?;
    let stored_row = StoredValue::new(row.clone());
    // `None` unless the branch wants children, and then the state of its load.
    let load = row.follow(|now, id| {
        // A search opens the branches above its matches, but that is no reason to load them.
        let is_wanted = !now.shown().is_narrowed(id) && now.model.is_branch_open(id);
        Some(loader(now.model, id).filter(|_| is_wanted).map(|it| it.state(id)))
    });
    let start_loading = move || {
        let Some(RowContext { id, model }) = stored_row.try_get_value() else { return };
        untrack(|| {
            if let Some(loader) = loader(&model, &id) {
                loader.start(&model.shown_items(), &id, model.app_owner());
            }
        });
    };
    // A load that has failed is repeated only when the branch is opened again.
    let (watched, mut was_wanted) = (load.clone(), false);
    effect(move || {
        let load = watched().flatten();
        if load.as_ref().is_some_and(|state| state.is_none() || !was_wanted) {
            start_loading();
        }
        was_wanted = load.is_some();
    });

    let notice = Memo::new(move |_| {
        let state = load()???;
        let text = match &state {
            LoadState::Running => Text::Loading,
            LoadState::Failed(error) => Text::LoadFailed(error),
            LoadState::Done => return None,
        };
        let has_failed = matches!(state, LoadState::Failed(_));
        Some(Notice { has_failed, message: stored_row.try_get_value()?.model.translate(text) })
    });
    let model = row.model.clone();
    effect(move || notice.get().map(|notice| model.send(Input::Announce(notice.message))));
    let model = row.model.clone();
    Some(move || {
        let Notice { has_failed, message } = notice.get()?;
        let status = if has_failed { "failed" } else { "loading" };
        let retry = has_failed.then(|| {
            let model = model.clone();
            let label = model.translate(Text::Retry);
            // The button is about to go, so the focus goes to its row.
            let retry = move |_| {
                start_loading();
                stored_row.try_with_value(|row| model.send(Input::Focus(row.id.clone())));
            };
            view! { <button type="button" data-sortable-action on:click=retry>{label}</button> }
        });
        Some(view! { <div data-sortable-load=status data-sortable-ignore>{message} {retry}</div> })
    })
}
