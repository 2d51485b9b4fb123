//! Rows that stay through a change from the store, since they have the focus.
//!
//! If another tab hides the panel that the user is typing in, or closes its branch, unmounting the row
//! would lose the text. So that part of the change waits until the focus leaves the row, or the user
//! changes the order here.

use std::{any::Any, cell::Cell, iter::successors, rc::Rc, sync::Arc};

use send_wrapper::SendWrapper;
use web_sys::HtmlElement;

use crate::{
    ItemId,
    collections::CollectVec,
    dom::{
        element,
        events::listen::{self, Handler},
        rows::Row,
    },
    order::Order,
};

pub(super) struct KeptRow {
    item: ItemId,
    ancestors: Vec<ItemId>,
    _listeners: SendWrapper<Box<dyn Any>>,
}

impl KeptRow {
    /// `release` is called once the focus has left the row.
    pub(super) fn new(row: &Row, order: &Order, release: Arc<dyn Fn() + Send + Sync>) -> Self {
        // In a tree, the focus may go on to another row of a branch that is kept open.
        let is_top_list =
            |it: &HtmlElement| element::matches(it, "[data-sortable]:not([data-sortable-branch])");
        let outermost = element::ancestry(&row.element).take_while(|it| !is_top_list(it)).last();
        let (kept, timer) = (outermost.unwrap_or_else(|| row.element.clone()), Cell::new(None));
        // The focus is looked at once it has arrived. It stays in the row when only the window loses it.
        let is_pressed = Cell::new(false);
        let handler: Handler = Rc::new(move |event| {
            // A row that went during a click would move what is being clicked.
            if event.name.starts_with("pointer") {
                is_pressed.set(event.name == "pointerdown");
            }
            if is_pressed.get() {
                return;
            }
            let (kept, release) = (kept.clone(), release.clone());
            timer.set(Some(listen::after(0, move || {
                if element::focus_within(&kept).is_none() {
                    release();
                }
            })));
        });
        let events = ["focusin", "focusout", "pointerdown", "pointerup", "pointercancel"];
        let listeners = listen::around(&row.element, &events, &handler);
        let parent = |item: &ItemId| order.list_of(item)?.parent().cloned();
        Self {
            item: row.item.clone(),
            ancestors: successors(parent(&row.item), parent).collect_vec(),
            _listeners: SendWrapper::new(Box::new(listeners)),
        }
    }

    /// The items that have to be shown for the row to be.
    pub(super) fn items(&self) -> impl Iterator<Item = &ItemId> {
        self.ancestors.iter().chain([&self.item])
    }

    pub(super) fn is_under(&self, item: &ItemId) -> bool {
        self.ancestors.contains(item)
    }
}
