//! The elements that the library puts around a list's rows and a row's content.

use std::any::Any;

use leptos::{html::custom, prelude::*};

use super::fixed_attributes::FixedAttributes;

/// Gives a row the attributes for its item.
type Decorate = dyn Fn(&dyn Any, AnyView) -> AnyView + Send + Sync;

#[derive(Default)]
pub(crate) struct Markup {
    /// Whether the app's own views are whole rows, which need no element around them.
    pub(crate) app_renders_rows: bool,
    /// Looks for a mistake in such a row, once it is built.
    pub(crate) check_row: Option<fn(&mut dyn Mountable)>,
    /// Whether the lists and rows have the roles of the WAI-ARIA tree pattern.
    pub(crate) is_tree: bool,
    pub(crate) tag: Option<&'static str>,
    pub(crate) row_tag: Option<&'static str>,
    pub(crate) row_attrs: Option<Box<Decorate>>,
}

impl Markup {
    pub(crate) fn list_role(&self, is_branch: bool) -> Option<&'static str> {
        match (self.tag, self.row_tag) {
            _ if self.is_tree => Some(if is_branch { "group" } else { "tree" }),
            (Some(_), _) => None,
            (None, None | Some("div" | "li")) => Some("list"),
            // Rows such as links and sections have roles of their own, which a list may not hold.
            (None, Some(_)) => Some("group"),
        }
    }

    /// Wraps `content` in a row's element. `item` is `None` for the view that an empty list shows.
    pub(crate) fn row(&self, item: Option<&dyn Any>, content: AnyView) -> AnyView {
        if self.app_renders_rows {
            return content;
        }
        let tag = self.row_tag.unwrap_or(match self.tag {
            Some("ul" | "ol" | "menu") => "li",
            Some("tbody") => "tr",
            _ => "div",
        });
        let role = FixedAttributes(match (self.tag, tag) {
            _ if self.is_tree => &[("role", "treeitem")],
            (None, "div") => &[("role", "listitem")],
            _ => &[],
        });
        let row = custom(tag).child(content).add_any_attr(role).into_any();
        match self.row_attrs.as_ref().zip(item) {
            Some((decorate, item)) => decorate(item, row),
            None => row,
        }
    }
}
