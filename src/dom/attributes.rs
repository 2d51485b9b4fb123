//! Attributes that the library sets only where the app has not, such as `aria-label`.

use std::cell::RefCell;

use web_sys::Element;

use super::element;

struct Written {
    element: Element,
    name: &'static str,
    value: String,
}

/// What the library has written. Any other value in the page is the app's.
#[derive(Default)]
pub(crate) struct Attributes(RefCell<Vec<Written>>);

impl Attributes {
    /// Sets the attribute, or with `None` removes it, unless it is the app's. Returns whether the
    /// page now has the value.
    pub(crate) fn put(&self, element: &Element, name: &'static str, value: Option<&str>) -> bool {
        let ours = self.take(element, name);
        if ours.is_none() && value.is_none() {
            return false;
        }
        let current = element::get(element, name);
        if current.is_some() && current != ours {
            return false;
        }
        if current.as_deref() != value {
            element::put(element, name, value);
        }
        let Some(value) = value else { return false };
        self.0.borrow_mut().push(Written { element: element.clone(), name, value: value.into() });
        true
    }

    /// Counts the current value as the library's. This is for attributes that the server rendered.
    pub(super) fn claim(&self, element: &Element, name: &'static str) {
        if let Some(value) = element::get(element, name) {
            self.0.borrow_mut().push(Written { element: element.clone(), name, value });
        }
    }

    /// Forgets the elements that the app has removed from `root`.
    pub(super) fn forget_outside(&self, root: &Element) {
        self.0.borrow_mut().retain(|written| root.contains(Some(&written.element)));
    }

    pub(crate) fn remove_all(&self) {
        for Written { element, name, value } in self.0.take() {
            if element::get(&element, name) == Some(value) {
                element::put(&element, name, None);
            }
        }
    }

    fn take(&self, element: &Element, name: &str) -> Option<String> {
        let mut all = self.0.borrow_mut();
        let at =
            all.iter().position(|written| written.name == name && written.element == *element)?;
        Some(all.swap_remove(at).value)
    }
}
