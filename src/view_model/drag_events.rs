//! What the app is told of a drag.

use std::sync::{Arc, Mutex};

use leptos::prelude::{ArcTrigger, Notify, Track};

use super::config::ItemsSnapshot;
use crate::{
    Device, ListId, Outcome, Point,
    drag::{DragStatus, Notification},
    lock,
};

/// The state of a drag.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct DragEvent<Id> {
    /// The held item.
    pub item: Id,
    /// What holds it.
    pub device: Device,
    /// The list that it was lifted from.
    pub from_list: ListId,
    /// Its index there.
    pub from_index: usize,
    /// The list that a drop would put it in; `None` over a drop zone or a list that refuses it.
    pub to_list: Option<ListId>,
    /// The index that it would have there.
    pub to_index: Option<usize>,
    /// How far its row is from where it was lifted.
    pub offset: Point,
}

/// The state of a drag, as last reported to the app.
#[derive(Clone)]
pub(crate) struct DragReport {
    pub(crate) status: Arc<DragStatus>,
    pub(crate) offset: Point,
    /// The items at the lift, which still know the held one's id if the app removes it.
    items: Arc<ItemsSnapshot>,
}

impl DragReport {
    pub(super) fn event<Id: 'static>(&self) -> Option<DragEvent<Id>> {
        let DragStatus { item, device, from, to, .. } = &*self.status;
        Some(DragEvent {
            item: self.items.typed_id(item)?,
            device: *device,
            from_list: from.list.clone(),
            from_index: from.index,
            to_list: to.as_ref().map(|to| to.list.clone()),
            to_index: to.as_ref().map(|to| to.index),
            offset: self.offset,
        })
    }
}

pub(super) type OnDrag = Box<dyn Fn(&DragReport) + Send + Sync>;
type OnEnd = Box<dyn Fn(&DragReport, Outcome) + Send + Sync>;

#[derive(Default)]
pub(crate) struct DragHandlers {
    pub(super) on_start: Option<OnDrag>,
    pub(super) on_move: Option<OnDrag>,
    pub(super) on_over: Option<OnDrag>,
    pub(super) on_end: Option<OnEnd>,
}

/// The drag in progress, for signals to follow.
#[derive(Default)]
pub(crate) struct ReactiveDrag {
    report: Mutex<Option<DragReport>>,
    changed: ArcTrigger,
    /// Notified when the offset changes. It is separate from `changed`, so that a pointer move
    /// wakes only what reads the offset.
    pub(crate) moved: ArcTrigger,
}

impl ReactiveDrag {
    /// Reactive, except for the offset: track `moved` to follow that.
    pub(crate) fn get(&self) -> Option<DragReport> {
        self.changed.track();
        lock(&self.report).clone()
    }

    pub(super) fn notify(
        &self,
        notification: Notification,
        items: &Arc<ItemsSnapshot>,
        handlers: &DragHandlers,
    ) {
        let last = lock(&self.report).take();
        let (report, trigger, handler) = match (notification, last) {
            (Notification::Start(status), _) => {
                let report = DragReport {
                    status: Arc::new(status),
                    offset: Point::ZERO,
                    items: items.clone(),
                };
                (report, &self.changed, &handlers.on_start)
            }
            (Notification::Over(status), Some(last)) => {
                (DragReport { status: Arc::new(status), ..last }, &self.changed, &handlers.on_over)
            }
            (Notification::Move(offset), Some(last)) => {
                (DragReport { offset, ..last }, &self.moved, &handlers.on_move)
            }
            (Notification::End(outcome), Some(last)) => {
                self.changed.notify();
                if let Some(on_end) = &handlers.on_end {
                    on_end(&last, outcome);
                }
                return;
            }
            (_, None) => return,
        };
        *lock(&self.report) = Some(report.clone());
        trigger.notify();
        if let Some(handler) = handler {
            handler(&report);
        }
    }
}
