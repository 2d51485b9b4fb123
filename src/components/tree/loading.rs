//! A branch whose children are loaded when it is first opened.

use leptos::prelude::*;

use crate::{
    Text,
    controller::Input,
    view_model::{
        loader::{LoadState, Loader},
        model::RowContext,
    },
};

/// What a branch shows and announces until its children have come.
#[derive(Clone, PartialEq)]
struct Notice {
    has_failed: bool,
    message: String,
}

/// The tree's loader, if the app's `has_children` says that this row has children to load.
pub(super) fn loader(RowContext { id, model }: &RowContext) -> Option<&Loader> {
    let has_children = model.ask(&model.config.has_children, id) == Some(true);
    if has_children { model.config.loader.as_deref() } else { None }
}

/// Loads the row's children once it is open, and shows how that is going.
pub(super) fn load_status(row: &RowContext) -> Option<impl IntoView + use<>> {
    row.model.config.loader.as_ref()?;
    let stored_row = StoredValue::new(row.clone());
    let wants_children = Memo::new(move |_| {
        stored_row.try_get_value().is_some_and(|row| {
            // A search opens branches, but that is no reason to load them.
            row.model.shown().matches().is_none()
                && row.model.is_open_tracked(&row.id)
                && loader(&row).is_some()
        })
    });
    let start_loading = move || {
        let Some(row) = stored_row.try_get_value() else { return };
        untrack(|| {
            if let Some(loader) = loader(&row) {
                loader.start(&row.model.shown_items(), &row.id, row.model.app_owner());
            }
        });
    };
    // A load that has failed is repeated only when the branch is opened again.
    Effect::new(move |was_wanted: Option<bool>| {
        let is_wanted = wants_children.get();
        let is_due = |row: RowContext| {
            loader(&row).is_some_and(|it| it.state(&row.id).is_none() || was_wanted != Some(true))
        };
        if is_wanted && stored_row.try_get_value().is_some_and(is_due) {
            start_loading();
        }
        is_wanted
    });

    let notice = Memo::new(move |_| {
        let row = stored_row.try_get_value()?;
        if !wants_children.get() {
            return None;
        }
        let state = loader(&row)?.state(&row.id)?;
        let text = match &state {
            LoadState::Running => Text::Loading,
            LoadState::Failed(error) => Text::LoadFailed(error),
            LoadState::Done => return None,
        };
        let has_failed = matches!(state, LoadState::Failed(_));
        Some(Notice { has_failed, message: row.model.translate(text) })
    });
    let model = row.model.clone();
    Effect::new(move |_| {
        if let Some(notice) = notice.get() {
            model.send(Input::Announce(notice.message));
        }
    });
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
