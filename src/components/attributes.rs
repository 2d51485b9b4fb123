//! The attributes of the library's own elements. One type serves them all, where `view!` would
//! bring code for each combination, and for Leptos's event handling.

use std::{any::Any, sync::Arc};

use leptos::{
    attr::{Attribute, AttributeValue, NextAttribute},
    prelude::*,
    tachys::renderer::types::Element,
    wasm_bindgen::JsCast,
};
use web_sys::HtmlElement;

use super::model::RowState;
use crate::{
    Text,
    dom::{self, Label},
    js,
};

pub(super) const LIST: u8 = 0;
pub(super) const HANDLE: u8 = 1;
pub(super) const MENU: u8 = 2;

/// A control's name, from its row's label.
pub(super) type Naming = fn(&str) -> Text<'_>;

/// Gives an element behaviour for as long as the result lives.
pub(super) type Setup = dyn Fn(&HtmlElement) -> Box<dyn Any> + Send + Sync;

/// Leptos keeps an element when its view is rebuilt with the same type, so `PART` tells them apart.
#[derive(Clone, Default)]
pub(super) struct Attributes<const PART: u8> {
    /// Each is `name=value;name`, with nothing that needs escaping.
    pub(super) fixed: [&'static str; 3],
    /// The name of a row's control in the server's HTML. In the browser the stage names it.
    pub(super) control: Option<(RowState, Naming)>,
    pub(super) label: Option<Arc<dyn Label>>,
    pub(super) setup: Option<Arc<Setup>>,
}

pub(super) struct Applied {
    element: HtmlElement,
    fixed: [&'static str; 3],
    behaviour: Option<Box<dyn Any>>,
}

impl<const PART: u8> Attribute for Attributes<PART> {
    const MIN_LENGTH: usize = 0;

    type State = Applied;
    type AsyncOutput = Self;
    type Cloneable = Self;
    type CloneableOwned = Self;

    fn html_len(&self) -> usize {
        self.fixed.iter().map(|fixed| fixed.len()).sum()
    }

    fn to_html(self, html: &mut String, _: &mut String, _: &mut String, _: &mut String) {
        for fixed in self.fixed {
            js::each_name(fixed, &mut |attribute| {
                let (name, value) = js::cut(attribute, b'=');
                AttributeValue::to_html(value, name, html);
            });
        }
        let name = self.control.map(|(row, text)| row.first_name(text));
        AttributeValue::to_html(name.or(self.label.map(|label| label.read())), "aria-label", html);
    }

    fn hydrate<const FROM_SERVER: bool>(self, element: &Element) -> Applied {
        let mut applied = Applied {
            element: element.clone().unchecked_into(),
            fixed: if FROM_SERVER { self.fixed } else { [""; 3] },
            behaviour: None,
        };
        self.rebuild(&mut applied);
        applied
    }

    fn build(self, element: &Element) -> Applied {
        self.hydrate::<false>(element)
    }

    fn rebuild(self, applied: &mut Applied) {
        // Setting the same again would undo what the app's own attributes have set over it.
        for (old, new) in applied.fixed.iter_mut().zip(&self.fixed) {
            if std::mem::replace(old, new) != *new {
                dom::set_all(&applied.element, new);
            }
        }
        applied.behaviour = None;
        applied.behaviour = match &self.label {
            Some(label) => Some(label.follow(&applied.element)),
            None => self.setup.as_ref().map(|setup| setup(&applied.element)),
        };
    }

    fn into_cloneable(self) -> Self {
        self
    }

    fn into_cloneable_owned(self) -> Self {
        self
    }

    fn dry_resolve(&mut self) {
        // A <Suspense> learns in this way what the label waits for.
        self.label.as_ref().map(|label| label.read());
    }

    async fn resolve(self) -> Self {
        self
    }
}

impl<const PART: u8> NextAttribute for Attributes<PART> {
    type Output<New: Attribute> = (Self, New);

    fn add_any_attr<New: Attribute>(self, new: New) -> (Self, New) {
        (self, new)
    }
}

impl Label for TextProp {
    fn read(&self) -> String {
        untrack(|| self.get().into_owned())
    }

    fn follow(&self, element: &HtmlElement) -> Box<dyn Any> {
        let (label, target) = (self.clone(), element.clone());
        // A dropped effect lets go of its values later, so the mark is kept beside it.
        let mark = dom::Mark::new(element, "aria-label", "");
        let effect =
            RenderEffect::new(move |_| _ = target.set_attribute("aria-label", &label.get()));
        Box::new((mark, effect))
    }
}

/// A button in a row.
pub(super) fn button<const PART: u8>(
    attributes: Attributes<PART>,
    content: Option<AnyView>,
) -> impl IntoView {
    leptos::html::button().add_any_attr(attributes).child(content)
}
