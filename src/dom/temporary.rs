//! Attributes and elements that leave the page when their guard is dropped.

use web_sys::{Element, HtmlElement};

use super::element;

/// An attribute that gets its original value back when this is dropped.
pub(crate) struct TemporaryAttribute {
    element: Element,
    name: &'static str,
    value: String,
    original: Option<String>,
}

impl TemporaryAttribute {
    pub(crate) fn new(element: &Element, name: &'static str, value: &str) -> Self {
        let original = element::get(element, name);
        element::set(element, name, value);
        Self { element: element.clone(), name, value: value.to_owned(), original }
    }

    /// `None` if the app has given the element this attribute.
    pub(super) fn if_absent(element: &Element, name: &'static str, value: &str) -> Option<Self> {
        (!element::has(element, name)).then(|| Self::new(element, name, value))
    }

    /// Moves the attribute in `mark` to `target`, or with `None` removes it. If it is there already
    /// with that value, the DOM is not written to.
    pub(crate) fn update(
        mark: &mut Option<Self>,
        name: &'static str,
        target: Option<(&HtmlElement, &str)>,
    ) {
        if let (Some(Self { element: marked, .. }), Some((element, value))) = (&mark, target)
            && *marked == **element
            && element::get(marked, name).as_deref() == Some(value)
        {
            return;
        }
        *mark = None;
        *mark = target.map(|(element, value)| Self::new(element, name, value));
    }
}

impl Drop for TemporaryAttribute {
    fn drop(&mut self) {
        // Any other value is one that the app has set since.
        if element::get(&self.element, self.name).as_ref() == Some(&self.value) {
            element::put(&self.element, self.name, self.original.as_deref());
        }
    }
}

/// An element that is removed when this is dropped.
pub(crate) struct TemporaryElement {
    pub(crate) element: HtmlElement,
}

impl Drop for TemporaryElement {
    fn drop(&mut self) {
        self.element.remove();
    }
}
