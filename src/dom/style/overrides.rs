//! Styles that are put on the app's elements for a while.

use std::{cell::RefCell, rc::Rc};

use web_sys::{CssStyleDeclaration, HtmlElement};

use super::css::Computed;
use crate::{
    collections::CollectVec,
    dom::{element, events::listen::MutationWatcher},
};

/// Inline styles that are removed when this is dropped. They are `!important`, so that they outrank
/// the app's animations.
pub(crate) struct StyleOverrides {
    element: HtmlElement,
    layers: Rc<RefCell<Layers>>,
    /// Notices when the app writes to the same `style` attribute.
    watcher: Option<MutationWatcher>,
}

impl StyleOverrides {
    /// For overrides that are dropped before any of the app's code runs, and so need no observer.
    pub(crate) fn unwatched(element: &HtmlElement) -> Self {
        let style = element.style();
        let layers = Layers { app_css: style.css_text(), style, ours: Vec::new(), defaults: &[] };
        Self { element: element.clone(), layers: Rc::new(RefCell::new(layers)), watcher: None }
    }

    /// If the app rewrites the element's style, the overrides are put back before the next paint.
    pub(crate) fn new(element: &HtmlElement) -> Self {
        let mut overrides = Self::unwatched(element);
        let layers = overrides.layers.clone();
        let restack = move || layers.borrow_mut().restack(&|_| true);
        overrides.watcher = MutationWatcher::of_style(element, Box::new(restack));
        overrides
    }

    pub(crate) fn set(&mut self, name: &'static str, value: &str) {
        self.write(&|layers| layers.set(name, value));
    }

    pub(crate) fn set_all(&mut self, declarations: &[(&'static str, &str)]) {
        for (name, value) in declarations {
            self.set(name, value);
        }
    }

    /// These properties go back to the app as soon as its inline style has a value for them.
    pub(crate) fn treat_as_defaults(&mut self, names: &'static [&'static str]) {
        self.layers.borrow_mut().defaults = names;
    }

    /// Keeps the overrides that `keep` accepts, and gives the other properties back to the app.
    pub(crate) fn retain(&mut self, keep: impl Fn(&str) -> bool) {
        self.write(&|layers| layers.restack(&keep));
    }

    /// Gives a copy of the element only the app's inline style.
    pub(crate) fn remove_from(&self, copy: &HtmlElement) {
        copy.style().set_css_text(&self.layers.borrow().app_css);
    }

    /// Drops the overrides with transitions turned off, so that the app's own transitions do not
    /// animate the elements back.
    pub(crate) fn release(mut all: Vec<Self>) {
        for overrides in &mut all {
            overrides.set("transition", "none");
            overrides.retain(|name| name == "transition");
        }
        for overrides in &all {
            // Reading a style makes the browser apply the change now, while `transition` is `none`.
            Computed::of(&overrides.element).get("opacity");
        }
    }

    /// Takes account of the app's latest writes first, and hides this write from the observer.
    fn write(&self, write: &dyn Fn(&mut Layers)) {
        let mut layers = self.layers.borrow_mut();
        let take_unreported =
            || self.watcher.as_ref().is_some_and(MutationWatcher::take_unreported);
        if take_unreported() {
            layers.restack(&|_| true);
        }
        write(&mut layers);
        take_unreported();
    }
}

impl Drop for StyleOverrides {
    fn drop(&mut self) {
        self.layers.borrow().remove_ours();
        if element::get(&self.element, "style").is_some_and(|style| style.is_empty()) {
            element::put(&self.element, "style", None);
        }
    }
}

/// One inline style, with the library's declarations on top of the app's.
struct Layers {
    style: CssStyleDeclaration,
    /// The app's inline style as text, including any declarations that ours have replaced.
    app_css: String,
    ours: Vec<(&'static str, String)>,
    defaults: &'static [&'static str],
}

impl Layers {
    fn set(&mut self, name: &'static str, value: &str) {
        match self.ours.iter_mut().find(|(known, _)| *known == name) {
            Some((_, old)) if old == value => return,
            Some((_, old)) => value.clone_into(old),
            None => self.ours.push((name, value.to_owned())),
        }
        _ = self.style.set_property_with_priority(name, value, "important");
    }

    /// Reads the app's inline style again, and puts the overrides that `keep` accepts back on top.
    fn restack(&mut self, keep: &dyn Fn(&str) -> bool) {
        self.remove_ours();
        self.app_css = self.style.css_text();
        let yields_to_app =
            |name| self.defaults.contains(&name) && !value(&self.style, name).is_empty();
        self.ours.retain(|(name, _)| keep(name) && !yields_to_app(name));
        self.write_ours(&self.style);
    }

    fn write_ours(&self, style: &CssStyleDeclaration) {
        for (name, value) in &self.ours {
            _ = style.set_property_with_priority(name, value, "important");
        }
    }

    /// The longhands that are still as the library set them. The app may have replaced any, even
    /// one part of a shorthand.
    fn in_place(&self) -> Vec<String> {
        let Some(scratch) = element::create("div", &[]) else { return Vec::new() };
        let ours = scratch.style();
        self.write_ours(&ours);
        let mut names = longhands(&ours);
        names.retain(|name| {
            !self.style.get_property_priority(name).is_empty()
                && value(&self.style, name) == value(&ours, name)
        });
        names
    }

    fn remove_ours(&self) {
        let before = if self.app_css.is_empty() { Vec::new() } else { longhands(&self.style) };
        let in_place = self.in_place();
        for name in &in_place {
            _ = self.style.remove_property(name);
        }
        // Ours may have replaced some of the app's declarations. So its old style is written back,
        // with its newer declarations on top, and without those that it has removed since.
        if !in_place.is_empty() && !self.app_css.is_empty() {
            self.style.set_css_text(&format!("{} {}", self.app_css, self.style.css_text()));
            for name in longhands(&self.style).iter().filter(|name| !before.contains(name)) {
                _ = self.style.remove_property(name);
            }
        }
    }
}

fn longhands(style: &CssStyleDeclaration) -> Vec<String> {
    (0..style.length()).map(|index| style.item(index)).collect_vec()
}

fn value(style: &CssStyleDeclaration, name: &str) -> String {
    style.get_property_value(name).unwrap_or_default()
}
