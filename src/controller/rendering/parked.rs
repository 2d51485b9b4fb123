//! A virtual row that has scrolled out of the window, but stays in the page since it has the focus.

use std::{any::Any, rc::Rc};

use crate::{
    controller::input::{Input, Sender},
    dom::{
        element,
        events::listen::{self, Handler},
        rows::{List, Row},
        style::{
            StyleOverrides,
            css::{Computed, px},
        },
    },
    list::ListPosition,
};

/// The row is in no list meanwhile, so nothing measures it.
pub(crate) struct ParkedRow {
    pub(crate) row: Rc<Row>,
    /// Where its item was last seen.
    pub(super) position: ListPosition,
    pub(super) _guards: Box<dyn Any>,
}

/// Takes the row out of the flow and out of sight until the result is dropped. A key that is pressed
/// in it scrolls back to it, as in a list that is not virtual.
pub(super) fn park(list: &List, row: &Row, sender: &Sender) -> Box<dyn Any> {
    let mut of_list = StyleOverrides::new(&list.element);
    // Page Down scrolls the focused element's containing block.
    if Computed::of(&list.element).get("position") == "static" {
        of_list.set("position", "relative");
    }
    let width = px(element::offset_size(&row.element).x);
    let mut of_row = StyleOverrides::new(&row.element);
    of_row.set_all(&[
        ("position", "absolute"),
        ("top", "0"),
        ("box-sizing", "border-box"),
        ("width", &width),
        ("opacity", "0"),
        ("pointer-events", "none"),
    ]);
    let (item, parked, sender) = (row.item.clone(), row.element.clone(), sender.clone());
    let handler: Handler = Rc::new(move |event| {
        let only_scrolls = ["PageUp", "PageDown", "Shift", "Control", "Alt", "Meta"];
        if element::focus_within(&parked).is_some() && !only_scrolls.contains(&&*event.key()) {
            sender(Input::Reveal { item: item.clone(), focus: false });
        }
    });
    Box::new((of_list, of_row, listen::around(&row.element, &["keydown", "beforeinput"], &handler)))
}
