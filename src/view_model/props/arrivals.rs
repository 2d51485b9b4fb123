//! Props for drags between components.

use std::borrow::Cow;

use leptos::prelude::*;

use super::{builder::Builder, components::OneList, kinds::Kinds};
use crate::{
    Arrival, Identify,
    dom::{console, preview::fit_placeholder},
    view_model::{
        arrivals::{let_in, let_rows_leave},
        config::item_fn,
    },
};

impl<T: 'static, Id: Identify + 'static, Kind, Given> Builder<T, Id, Kind, Given> {
    /// An item's kind, as a `&'static str` or a `String`. Its row can be dropped on each list or zone in the page that
    /// `accepts` that kind.
    pub fn kind<Name: Into<Cow<'static, str>>>(
        mut self,
        kind: impl Fn(&T) -> Name + Send + Sync + 'static,
    ) -> Self {
        self.props.erased.connections.push(Box::new(let_rows_leave));
        self.with(|config| {
            config.kind = Some(item_fn(move |item| kind(item).into()));
            config.options.drag.may_leave = true;
        })
    }

    /// Something from outside the component was dropped on a list that `accepts` its kind. Add your items and return
    /// their ids, and `order` puts them there; without `order`, insert them where the arrival says.
    pub fn on_receive(
        mut self,
        receive: impl Fn(Arrival<Id>) -> Vec<Id> + Send + Sync + 'static,
    ) -> Self {
        self.props.erased.connections.push(Box::new(|model| {
            let_in(
                model,
                Box::new(move |items, arrival| {
                    let ids = receive(arrival.map(|id| items.typed_id(id)));
                    ids.iter().map(Identify::item_id).collect()
                }),
            )
        }));
        self.with(|config| {
            config.has_on_receive = true;
            config.options.fit_placeholder = Some(fit_placeholder);
        })
    }
}

impl<T, Id, Kind, Given> Builder<T, Id, Kind, Given> {
    /// The kinds that it takes from outside, for `on_receive`: those of other components' items, and the types of the
    /// browser's own drags, such as `"Files"` or `"text/plain"`.
    pub fn accepts<Marker>(mut self, kinds: impl IntoReactiveValue<Kinds, Marker>) -> Self
    where
        Kind: OneList,
    {
        self.props.erased.connections.push(Box::new(|model| {
            if !model.config.has_on_receive {
                console::error("`accepts` needs `on_receive`, which adds what is dropped");
            }
        }));
        self.with(|config| config.list.accepts = Some(kinds.into_reactive_value().0))
    }
}
