//! Styles that are put on the app's elements for a while.

use web_sys::{CssStyleDeclaration, HtmlElement};

use super::{element, styles::Computed};

/// They are important, so that they outrank the app's animations, and go when this is dropped.
pub(super) struct Overrides {
    element: HtmlElement,
    style: CssStyleDeclaration,
    /// The app's own inline style, parts of which may be covered.
    own: String,
    declarations: Vec<(&'static str, String)>,
}

impl Overrides {
    pub(super) fn new(element: &HtmlElement) -> Self {
        let style = element.style();
        Self { element: element.clone(), own: style.css_text(), style, declarations: Vec::new() }
    }

    pub(super) fn set(&mut self, name: &'static str, value: &str) {
        match self.declarations.iter_mut().find(|(known, _)| *known == name) {
            Some((_, old)) if old == value => return,
            Some((_, old)) => value.clone_into(old),
            None => self.declarations.push((name, value.to_owned())),
        }
        _ = self.style.set_property_with_priority(name, value, "important");
    }

    pub(super) fn set_all(&mut self, declarations: &[(&'static str, &str)]) {
        for (name, value) in declarations {
            self.set(name, value);
        }
    }

    /// Gives the other properties back to the app.
    pub(super) fn retain(&mut self, keep: impl Fn(&str) -> bool) {
        self.take_off();
        self.own = self.style.css_text();
        self.declarations.retain(|(name, _)| keep(name));
        for (name, value) in &self.declarations {
            _ = self.style.set_property_with_priority(name, value, "important");
        }
    }

    /// Drops several in such a way that the app's own transitions do not play the way back.
    pub(super) fn release(mut all: Vec<Self>) {
        for overrides in &mut all {
            overrides.set("transition", "none");
            overrides.retain(|name| name == "transition");
        }
        for overrides in &all {
            // Reading a style makes the browser work it out now.
            Computed::of(&overrides.element).get("opacity");
        }
    }

    fn is_in_place(&self, name: &str) -> bool {
        !self.style.get_property_priority(name).is_empty()
    }

    fn take_off(&self) {
        let names = || (0..self.style.length()).map(|index| self.style.item(index));
        let before: Vec<String> = if self.own.is_empty() { Vec::new() } else { names().collect() };
        let mut was_covered = false;
        for (name, _) in self.declarations.iter().filter(|(name, _)| self.is_in_place(name)) {
            was_covered |= self.style.remove_property(name).is_ok();
        }
        // A shorthand takes the app's longhands with it. So the app's old style goes back under
        // whatever is there now, less what the app has removed since.
        if was_covered && !self.own.is_empty() {
            self.style.set_css_text(&format!("{} {}", self.own, self.style.css_text()));
            let removed: Vec<String> = names().filter(|name| !before.contains(name)).collect();
            for name in removed {
                _ = self.style.remove_property(&name);
            }
        }
    }
}

impl Drop for Overrides {
    fn drop(&mut self) {
        self.take_off();
        if self.element.get_attribute("style").is_some_and(|style| style.is_empty()) {
            element::put(&self.element, "style", None);
        }
    }
}
