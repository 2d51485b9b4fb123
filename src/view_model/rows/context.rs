//! How a part inside a row finds that row.

use leptos::prelude::*;

use crate::{
    ItemId, Text,
    dom::console,
    view_model::{in_browser, live_order::UseOrder, model::RowContext},
};

impl RowContext {
    /// The enclosing row. `caller` names the caller in the message if there is none.
    pub(crate) fn enclosing(caller: &str) -> Option<Self> {
        let row = use_context();
        if row.is_none() {
            console::error(&format!("{caller} must be inside a row of a sortable list"));
        }
        row
    }

    /// The enclosing row's item, and the order that can remember things about it.
    pub(crate) fn enclosing_order_and_id(caller: &str) -> Option<(UseOrder, ItemId)> {
        let Self { id, model } = Self::enclosing(caller)?;
        if model.config.order.is_none() {
            console::error(&format!("{caller} needs a list that has an `order`"));
        }
        Some((model.config.order?, id))
    }

    /// The accessible name of a button or splitter in the server's HTML. It is `None` in a browser,
    /// where the controller sets the name from the row's text.
    pub(crate) fn name_on_server(&self, text: fn(&str) -> Text<'_>) -> Option<String> {
        let Self { id, model } = self;
        let label = || model.ask(&model.config.item_label, id);
        let name =
            || model.translate(text(&label().unwrap_or_else(|| model.translate(Text::Unnamed))));
        (!in_browser()).then(|| untrack(name))
    }
}
