//! The browser's own drags, of files or text.

use std::{
    cell::{Cell, RefCell},
    rc::{Rc, Weak},
};

use wasm_bindgen::JsCast;
use web_sys::{DataTransfer, DragEvent, HtmlElement};

use super::{offer::Offer, offering::Offering};
use crate::{
    dom::{
        element,
        events::{
            CapturedEvent,
            listen::{self, Handler, Listener},
        },
    },
    drag::Away,
};

/// The fields that take a drop themselves.
const FOR_FILES: &str = "input[type=file],:read-write:not(input,textarea)";
const FOR_TEXT: &str = ":read-write";

/// Listens to the window for as long as any component that receives holds it.
pub(super) struct NativeDrags {
    drag: Cell<Option<Drag>>,
    _listeners: Vec<Listener>,
}

struct Drag {
    offering: Offering,
    /// What the drag was last over. It leaves any other element only after entering the next.
    over: Option<HtmlElement>,
    /// Listeners that notice the end of a drag, since an element that was removed sends no `dragleave`. The browser sends
    /// no `pointermove` during a drag, so the first one means that it is over.
    _after_end: Vec<Listener>,
}

thread_local! {
    static SHARED: RefCell<Weak<NativeDrags>> = RefCell::default();
}

impl NativeDrags {
    pub(super) fn shared() -> Rc<Self> {
        SHARED.with_borrow(Weak::upgrade).unwrap_or_else(|| {
            Rc::new_cyclic(|weak| {
                SHARED.set(weak.clone());
                let _listeners = Self::listen(&["dragenter", "dragover", "dragleave", "drop"]);
                Self { drag: Cell::new(None), _listeners }
            })
        })
    }

    fn listen(names: &[&'static str]) -> Vec<Listener> {
        let handler: Handler =
            Rc::new(|event| _ = SHARED.with_borrow(Weak::upgrade).map(|it| it.on_event(&event)));
        listen::on_window(names, &handler)
    }

    fn on_event(&self, event: &CapturedEvent) {
        let drag = self.drag.take();
        self.drag.set(match event.name {
            "dragleave" => drag.filter(|drag| drag.over != event.origin),
            "dragenter" | "dragover" | "drop" => follow(drag, event),
            _ => None,
        });
    }
}

/// Returns the drag, unless it has ended.
fn follow(drag: Option<Drag>, event: &CapturedEvent) -> Option<Drag> {
    let transfer = event.raw.unchecked_ref::<DragEvent>().data_transfer()?;
    let mut drag = drag.unwrap_or_else(|| Drag {
        offering: Offering::new(offer_of(&transfer)),
        over: None,
        _after_end: NativeDrags::listen(&["pointermove", "dragend"]),
    });
    drag.over.clone_from(&event.origin);
    let field = if drag.offering.offer.has_files() { FOR_FILES } else { FOR_TEXT };
    let top = event.origin.as_ref().filter(|it| !element::matches(it, field));
    let away = drag.offering.point_at(top, event.position());
    if away != Away::No {
        // Without this, the browser would open a file that the list has refused.
        event.raw.prevent_default();
        let may_copy =
            transfer.effect_allowed().starts_with("copy") || transfer.effect_allowed() == "all";
        if away == Away::Refused || may_copy {
            transfer.set_drop_effect(if away == Away::Refused { "none" } else { "copy" });
        }
    }
    if event.name != "drop" {
        return Some(drag);
    }
    if away == Away::Taken {
        read_into(&drag.offering.offer, &transfer);
        drag.offering.release();
    }
    None
}

/// Before the drop, only the types and the number of files can be read.
fn offer_of(transfer: &DataTransfer) -> Offer {
    let items = transfer.items();
    let files = (0..items.length()).filter_map(|at| items.get(at)).filter(|it| it.kind() == "file");
    let kinds = transfer.types().iter().filter_map(|kind| kind.as_string()).collect();
    Offer::of_types(kinds, files.count().max(1))
}

fn read_into(offer: &Offer, transfer: &DataTransfer) {
    let files =
        transfer.files().map(|all| (0..all.length()).filter_map(|at| all.get(at)).collect());
    offer.files.replace(files.unwrap_or_default());
    let text = |kind: &String| Some((kind.clone(), transfer.get_data(kind).ok()?));
    offer.texts.replace(offer.kinds.iter().filter(|it| *it != "Files").filter_map(text).collect());
}
