//! Tells the app of a drag in progress. Only an app that asks has this code in its wasm.

use std::sync::Arc;

use leptos::prelude::*;

use super::{Model, Snapshot};
use crate::{
    DragEvent, Point,
    dom::{Notice, Progress},
    lock,
};

pub(in crate::components) type Follow = fn(&Model, Notice);

#[derive(Clone)]
pub(in crate::components) struct Drag {
    pub(in crate::components) progress: Arc<Progress>,
    pub(in crate::components) offset: Point,
    /// The items at the lift, which still know the held one's id if the app removes it.
    items: Arc<Snapshot>,
}

impl Drag {
    pub(in crate::components) fn event<Id: 'static>(&self) -> Option<DragEvent<Id>> {
        let Progress { item, device, from, to, .. } = &*self.progress;
        let ((from_list, from_index), (to_list, to_index)) = (from.clone(), to.clone().unzip());
        Some(DragEvent {
            item: self.items.typed_id(item)?,
            device: *device,
            from_list,
            from_index,
            to_list,
            to_index,
            offset: self.offset,
        })
    }
}

/// What has been told so far.
#[derive(Default)]
pub(in crate::components) struct Following {
    drag: std::sync::Mutex<Option<Drag>>,
    changed: ArcTrigger,
    pub(in crate::components) moved: ArcTrigger,
}

impl Model {
    /// Starts following if nothing has asked before, even in the middle of a drag.
    pub(in crate::components) fn following(&self) -> Arc<Following> {
        let mut following = lock(&self.following);
        if let Some(known) = following.as_ref().and_then(|(state, _)| state.clone().downcast().ok())
        {
            return known;
        }
        let new = Arc::new(Following { drag: self.drag_now().into(), ..Following::default() });
        *following = Some((new.clone(), Self::follow));
        new
    }

    /// The drag in progress; tracked, apart from its offset.
    pub(in crate::components) fn drag(&self) -> Option<Drag> {
        let following = self.following();
        following.changed.track();
        lock(&following.drag).clone()
    }

    fn drag_now(&self) -> Option<Drag> {
        let stage = self.stage()?;
        let (progress, offset) = (Arc::new(stage.progress()?), stage.offset()?);
        Some(Drag { progress, offset, items: self.last_shown().items.clone() })
    }

    fn follow(&self, notice: Notice) {
        let (config, following, stage) = (&self.config, self.following(), self.stage());
        let mut state = lock(&following.drag);
        let (handler, changed) = match (notice, state.as_mut()) {
            (Notice::Start, _) => {
                *state = self.drag_now().map(|drag| Drag { offset: Point::default(), ..drag });
                (&config.on_start, &following.changed)
            }
            (Notice::Over, Some(drag)) => {
                let Some(progress) = stage.and_then(|stage| stage.progress()) else { return };
                drag.progress = Arc::new(progress);
                (&config.on_over, &following.changed)
            }
            (Notice::Move, Some(drag)) => {
                drag.offset = stage.and_then(|stage| stage.offset()).unwrap_or(drag.offset);
                (&config.on_move, &following.moved)
            }
            (Notice::End(outcome), Some(_)) => {
                let drag = state.take();
                drop(state);
                following.changed.notify();
                if let Some((on_end, drag)) = config.on_end.as_ref().zip(drag) {
                    untrack(|| on_end(&drag, outcome));
                }
                return;
            }
            (_, None) => return,
        };
        let drag = state.clone();
        drop(state);
        changed.notify();
        if let Some((handler, drag)) = handler.as_ref().zip(drag) {
            untrack(|| handler(&drag));
        }
    }
}
