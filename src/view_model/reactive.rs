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
pub(crate) struct LiveAttributes {
    read: Option<Arc<dyn Fn() -> Values + Send + Sync>>,
    /// The app may have added to what the server wrote, as with `class:active`, so hydration leaves that alone.
    is_from_prop: bool,
}

impl LiveAttributes {
    pub(crate) fn new(read: impl Fn() -> Values + Send + Sync + 'static) -> Self {
        Self { read: Some(Arc::new(read)), is_from_prop: false }
    }

    /// An attribute from a prop. Without the prop it costs nothing.
    pub(crate) fn text(name: &'static str, text: Option<TextProp>) -> Self {
        let read =
            text.map(|text| Arc::new(move || vec![(name, Some(text.get().into_owned()))]) as _);
        Self { read, is_from_prop: true }
    }

    fn read(&self) -> Values {
        self.read.as_ref().map_or(Vec::new(), |read| read())
    }

    /// `last` is what the element has already.
    fn follow(self, element: &Element, mut last: Values) -> (Element, Option<RenderEffect<()>>) {
        if self.read.is_none() {
            return (element.clone(), None);
        }
        let target = element.clone();
        let write = move |_| {
            let values = self.read();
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
        (element.clone(), Some(RenderEffect::new(write)))
    }
}

/// A `class` prop.
pub(crate) fn classes(class: Option<TextProp>) -> LiveAttributes {
    LiveAttributes::text("class", class)
}

/// The value of an attribute that is there or not.
pub(crate) fn flag(is_set: bool, value: &str) -> Option<String> {
    is_set.then(|| value.into())
}

impl Attribute for LiveAttributes {
    const MIN_LENGTH: usize = 0;

    type State = (Element, Option<RenderEffect<()>>);
    type AsyncOutput = Self;
    type Cloneable = Self;
    type CloneableOwned = Self;

    fn html_len(&self) -> usize {
        0
    }

    fn to_html(self, html: &mut String, class: &mut String, style: &mut String, _: &mut String) {
        for (name, value) in self.read() {
            match (name.strip_prefix("style:"), value) {
                (Some(name), Some(value)) => style.extend([name, ":", &value, ";"]),
                (_, Some(value)) if name == "class" => class.extend([" ", &value]),
                (_, value) => AttributeValue::to_html(value, name, html),
            }
        }
    }

    fn hydrate<const FROM_SERVER: bool>(self, element: &Element) -> Self::State {
        let written = if self.is_from_prop { untrack(|| self.read()) } else { Values::new() };
        self.follow(element, written)
    }

    fn build(self, element: &Element) -> Self::State {
        self.follow(element, Values::new())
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
        self.read();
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
