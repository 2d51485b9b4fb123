//! Tells other tabs of a write, for the stores that have no `storage` event.

use std::{any::Any, rc::Rc, sync::OnceLock};

use gloo_events::EventListener;
use send_wrapper::SendWrapper;
use wasm_bindgen::JsValue;
use web_sys::BroadcastChannel;

/// One store's end of a channel. A message reaches every other end of the same name, in this tab or
/// another.
#[derive(Debug)]
pub(super) struct Broadcast {
    name: String,
    /// Opened on first use. It stays `None` where there is no `BroadcastChannel`.
    channel: OnceLock<Option<SendWrapper<Rc<Channel>>>>,
}

#[derive(Debug)]
struct Channel(BroadcastChannel);

impl Drop for Channel {
    fn drop(&mut self) {
        self.0.close();
    }
}

impl Broadcast {
    pub(super) fn new(kind: &str, name: &str) -> Self {
        Self { name: format!("leptos-sortable:{kind}:{name}"), channel: OnceLock::new() }
    }

    pub(super) fn announce(&self) {
        if let Some(channel) = self.channel() {
            // A failure is ignored: the write itself has succeeded, and a tab also reads when it
            // comes back into view.
            _ = channel.0.post_message(&JsValue::NULL);
        }
    }

    pub(super) fn listen(&self, changed: Box<dyn Fn()>) -> Option<Box<dyn Any>> {
        let channel = self.channel()?;
        let listener = EventListener::new(&channel.0, "message", move |_| changed());
        // The guard keeps the channel open even if the store goes first.
        Some(Box::new((listener, channel.clone())))
    }

    fn channel(&self) -> Option<&Rc<Channel>> {
        if !crate::HAS_JAVASCRIPT {
            return None;
        }
        let open = || {
            let channel = BroadcastChannel::new(&self.name).ok()?;
            Some(SendWrapper::new(Rc::new(Channel(channel))))
        };
        self.channel.get_or_init(open).as_deref()
    }
}

/// A clone is an end of its own, so that orders on clones of one store follow each other.
impl Clone for Broadcast {
    fn clone(&self) -> Self {
        Self { name: self.name.clone(), channel: OnceLock::new() }
    }
}
