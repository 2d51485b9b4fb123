//! Attributes that are the same in every row.

use leptos::{
    attr::{Attribute, NextAttribute},
    tachys::renderer::types::Element,
};

use crate::dom::element;

/// Names and values of the library's own, which need no escaping. `view!` would copy each of them
/// out of wasm again for every row, which takes longer than setting it.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct FixedAttributes(pub(crate) &'static [(&'static str, &'static str)]);

impl Attribute for FixedAttributes {
    const MIN_LENGTH: usize = 0;

    type State = (Element, Self);
    type AsyncOutput = Self;
    type Cloneable = Self;
    type CloneableOwned = Self;

    fn html_len(&self) -> usize {
        self.0.iter().map(|(name, value)| name.len() + value.len() + r#" ="""#.len()).sum()
    }

    fn to_html(self, html: &mut String, _: &mut String, _: &mut String, _: &mut String) {
        for &(name, value) in self.0 {
            html.extend([" ", name, "=\"", value, "\""]);
        }
    }

    fn hydrate<const FROM_SERVER: bool>(self, element: &Element) -> Self::State {
        (element.clone(), self)
    }

    fn build(self, element: &Element) -> Self::State {
        for (name, value) in self.0 {
            element::set_fixed(element, name, value);
        }
        (element.clone(), self)
    }

    fn rebuild(self, (element, old): &mut Self::State) {
        if self != *old {
            old.0.iter().for_each(|(name, _)| element::put(element, name, None));
            (_, *old) = self.build(element);
        }
    }

    fn into_cloneable(self) -> Self {
        self
    }

    fn into_cloneable_owned(self) -> Self {
        self
    }

    fn dry_resolve(&mut self) {}

    async fn resolve(self) -> Self {
        self
    }
}

impl NextAttribute for FixedAttributes {
    type Output<New: Attribute> = (Self, New);

    fn add_any_attr<New: Attribute>(self, new: New) -> (Self, New) {
        (self, new)
    }
}
