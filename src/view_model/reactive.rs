//! Leptos's effects and reactive attributes, for closures of any type. Leptos compiles its own anew for each closure.

use std::{any::Any, sync::Arc};

use leptos::{
    attr::{Attribute, AttributeValue, NextAttribute},
    prelude::*,
    tachys::renderer::types::Element,
    wasm_bindgen::JsCast,
};

use crate::dom::{element, style::css};

/// An `Effect`. What `run` returns, such as a listener, is kept until its next run.
pub(crate) fn effect<Kept: 'static>(mut run: impl FnMut() -> Kept + 'static) {
    fn start(mut run: Box<dyn FnMut() -> Box<dyn Any>>) {
        Effect::new(move |_: Option<Box<dyn Any>>| run());
    }
    start(Box::new(move || Box::new(run())));
}

/// Names and values, always in the same order. A name such as `style:height` is that of a style.
type Values = Vec<(&'static str, Option<String>)>;

/// An element's reactive attributes, under one effect. Unlike Leptos's, they are also written at hydration, since the stored
/// state may have changed, or a Content Security Policy may have blocked the server's styles.
#[derive(Clone)]
pub(crate) struct LiveAttributes(Arc<dyn Fn() -> Values + Send + Sync>);

impl LiveAttributes {
    pub(crate) fn new(read: impl Fn() -> Values + Send + Sync + 'static) -> Self {
        Self(Arc::new(read))
    }
}

/// The value of an attribute that is there or not.
pub(crate) fn flag(is_set: bool, value: &str) -> Option<String> {
    is_set.then(|| value.into())
}

impl Attribute for LiveAttributes {
    const MIN_LENGTH: usize = 0;

    type State = (Element, RenderEffect<()>);
    type AsyncOutput = Self;
    type Cloneable = Self;
    type CloneableOwned = Self;

    fn html_len(&self) -> usize {
        0
    }

    fn to_html(self, html: &mut String, _: &mut String, style: &mut String, _: &mut String) {
        for (name, value) in self.0() {
            match (name.strip_prefix("style:"), value) {
                (Some(name), Some(value)) => style.extend([name, ":", &value, ";"]),
                (_, value) => AttributeValue::to_html(value, name, html),
            }
        }
    }

    fn hydrate<const FROM_SERVER: bool>(self, element: &Element) -> Self::State {
        self.build(element)
    }

    fn build(self, element: &Element) -> Self::State {
        let (target, mut last) = (element.clone(), Values::new());
        let write = move |_| {
            let values = self.0();
            for (at, new @ (name, value)) in values.iter().enumerate() {
                match name.strip_prefix("style:") {
                    _ if last.get(at) == Some(new) => {}
                    Some(name) => css::set(
                        target.unchecked_ref(),
                        &[(name, value.as_deref().unwrap_or_default())],
                    ),
                    None => element::put(&target, name, value.as_deref()),
                }
            }
            last = values;
        };
        (element.clone(), RenderEffect::new(write))
    }

    fn rebuild(self, state: &mut Self::State) {
        *state = self.build(&state.0);
    }

    fn into_cloneable(self) -> Self {
        self
    }

    fn into_cloneable_owned(self) -> Self {
        self
    }

    fn dry_resolve(&mut self) {
        self.0();
    }

    async fn resolve(self) -> Self {
        self
    }
}

impl NextAttribute for LiveAttributes {
    type Output<New: Attribute> = (Self, New);

    fn add_any_attr<New: Attribute>(self, new: New) -> (Self, New) {
        (self, new)
    }
}
