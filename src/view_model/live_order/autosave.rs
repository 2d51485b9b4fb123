//! Connects `persistence` to an order's stores, the browser's timers and Leptos. It decides nothing.

use std::{
    any::Any,
    collections::VecDeque,
    rc::Rc,
    sync::{Arc, Mutex},
};

use leptos::prelude::*;
use send_wrapper::SendWrapper;

use super::{
    error_handler::ErrorHandler,
    hydration::Hydration,
    shared::{LiveOrder, now},
};
use crate::{
    dom::events::listen::{self, Handler},
    lock,
    order::{During, Layout, Order},
    persistence::{Answer, Call, Delay, Effect, Event, Persistence, Status, Target, Ticket},
    view_model::{action, in_browser},
};

/// A store of either kind.
pub(super) trait Backend: Send + Sync {
    /// Makes the call, and gives its answer to `reply`, at once or later.
    fn call(self: Arc<Self>, call: Call, reply: Box<dyn FnOnce(Answer)>);

    /// Called after each step.
    fn follow(&self, _: &Persistence, _: &Order) {}
}

/// The autosave that an order has now. Reactive, since `use_order_for` may replace it.
pub(super) type CurrentAutosave = Arc<dyn Fn() -> Option<Arc<Autosave>> + Send + Sync>;

/// Something that listens or waits until it is dropped.
type Guard = SendWrapper<Box<dyn Any>>;

pub(super) struct Autosave {
    pub(super) order: LiveOrder,
    persistence: Mutex<Persistence>,
    state: Mutex<State>,
    status_changed: ArcTrigger,
    /// [`Self::run`]. A board or a tree can edit an order, but only an app that makes one should link its saving.
    run: fn(&Arc<Self>),
}

#[derive(Default)]
struct State {
    /// A store or `on_error` may cause an event while another is being handled. It waits here.
    queue: VecDeque<Event>,
    is_running: bool,
    /// While the page is being hydrated, the events that would make the order or its status differ from the server's.
    held: Option<VecDeque<Event>>,
    /// These two are by `Target`.
    backends: [Option<Arc<dyn Backend>>; 2],
    waits: [Option<Guard>; 2],
    /// The listeners on the stores and the page.
    listeners: Vec<Guard>,
    on_error: ErrorHandler,
    /// The autosave that has taken over this one's components.
    successor: Option<Arc<Autosave>>,
}

impl Autosave {
    pub(super) fn new(persistence: Persistence, store: Arc<dyn Backend>) -> Arc<Self> {
        let autosave = Arc::new(Self {
            order: LiveOrder::new(),
            persistence: Mutex::new(persistence),
            state: Mutex::new(State { backends: [Some(store), None], ..State::default() }),
            status_changed: ArcTrigger::new(),
            run: Self::run,
        });
        if let Some(hydration) = Hydration::current() {
            lock(&autosave.state).held = Some(VecDeque::new());
            let autosave = autosave.clone();
            listen::soon(move || autosave.await_end_of(hydration));
        }
        autosave
    }

    pub(super) fn is_hydrating(&self) -> bool {
        lock(&self.state).held.is_some()
    }

    fn await_end_of(self: Arc<Self>, mut hydration: Hydration) {
        if hydration.has_ended() {
            self.end_hydration();
        } else {
            let autosave = self.clone();
            let timer = listen::after(Hydration::POLL_MS, move || autosave.await_end_of(hydration));
            lock(&self.state).waits[Target::Store as usize] =
                Some(SendWrapper::new(Box::new(timer)));
        }
    }

    fn end_hydration(self: &Arc<Self>) {
        let mut state = lock(&self.state);
        if let Some(held) = state.held.take() {
            held.into_iter().for_each(|event| state.queue.push_back(event));
            drop(state);
            self.run();
        }
    }

    pub(super) fn add_local_copy(&self, copy: Arc<dyn Backend>, is_sent: bool) {
        lock(&self.persistence).add_local_copy(is_sent);
        lock(&self.state).backends[Target::LocalCopy as usize] = Some(copy);
    }

    pub(super) fn set_defaults(self: &Arc<Self>, layout: Layout) {
        self.order.write(|order| order.set_defaults(layout));
        self.order.notify();
        self.note_change();
    }

    /// Reactive.
    pub(super) fn status(&self) -> Status {
        self.status_changed.track();
        lock(&self.persistence).status().clone()
    }

    pub(super) fn has_loaded(&self) -> bool {
        lock(&self.persistence).has_loaded()
    }

    pub(super) fn set_error_handler(&self, handler: ErrorHandler) {
        lock(&self.state).on_error = handler;
    }

    /// Takes over the components of the order that this one replaces, and its `on_error` if this one
    /// has none.
    pub(super) fn take_over_from(self: &Arc<Self>, earlier: &Self) {
        self.order.take_components_of(&earlier.order);
        lock(&earlier.state).successor = Some(self.clone());
        let handler = lock(&earlier.state).on_error.clone();
        let mut state = lock(&self.state);
        if !state.on_error.is_set() {
            state.on_error = handler;
        }
        // The app may have come back to an order that it had before.
        state.successor = None;
    }

    /// Forgets a component, which may unmount before it has switched to the successor.
    pub(super) fn release(&self, number: usize) {
        self.order.remove_declaration(number);
        let successor = lock(&self.state).successor.clone();
        if let Some(successor) = successor {
            successor.release(number);
        }
    }

    /// Keeps `listener` until [`stop`](Self::stop).
    pub(super) fn keep(&self, listener: Option<Box<dyn Any>>) {
        lock(&self.state).listeners.extend(listener.map(SendWrapper::new));
    }

    /// What a store calls when someone else may have written.
    pub(super) fn news_handler(self: &Arc<Self>, target: Target) -> Box<dyn Fn()> {
        let weak = Arc::downgrade(self);
        Box::new(move || {
            if let Some(autosave) = weak.upgrade() {
                autosave.send(Event::News(target));
            }
        })
    }

    /// The order's owner has gone. What is unsaved is still saved.
    pub(super) fn stop(self: &Arc<Self>) {
        let listeners = std::mem::take(&mut lock(&self.state).listeners);
        drop(listeners);
        lock(&self.order.kept_rows).clear();
        self.send(Event::Unmounted);
        // An `on_error` that was set under no owner is never cleaned up, so drop it here, unless a successor has taken
        // over.
        let mut state = lock(&self.state);
        if state.successor.is_none() {
            let _handler = std::mem::take(&mut state.on_error);
            drop(state);
        }
    }

    /// Changes the order, updates its lists, and saves.
    pub(super) fn edit<R>(self: &Arc<Self>, change: impl FnOnce(&mut Order) -> R) -> R {
        let result = self.order.write(|order| {
            order.journal.during = action::current();
            let result = change(order);
            order.journal.during = During::Nothing;
            result
        });
        self.order.release_kept_rows();
        self.order.notify();
        self.note_change();
        result
    }

    /// The server never writes.
    pub(super) fn note_change(self: &Arc<Self>) {
        if in_browser() {
            self.send(Event::Changed);
        }
    }

    /// Handles an event now, or if another is being handled, after that.
    pub(super) fn send(self: &Arc<Self>, event: Event) {
        let mut state = lock(&self.state);
        match &mut state.held {
            Some(held) if !matches!(event, Event::Loaded(..)) => held.push_back(event),
            _ => state.queue.push_back(event),
        }
        drop(state);
        (self.run)(self);
    }

    fn run(self: &Arc<Self>) {
        if std::mem::replace(&mut lock(&self.state).is_running, true) {
            return;
        }
        while let Some(effects) = self.step() {
            for effect in effects {
                self.carry_out(effect);
            }
        }
        let mut state = lock(&self.state);
        state.is_running = false;
        // The app is inside the order's `with` or `update`.
        if !state.queue.is_empty() && in_browser() {
            let autosave = self.clone();
            listen::soon(move || autosave.run());
        }
    }

    /// Takes the next event, if there is one and the order is free. It calls none of the app's code.
    fn step(self: &Arc<Self>) -> Option<Vec<Effect>> {
        let (mut order, inside) = self.order.try_write()?;
        let event = lock(&self.state).queue.pop_front()?;
        let mut persistence = lock(&self.persistence);
        let (status, shown) =
            (persistence.status().clone(), (order.edit_count(), persistence.has_loaded()));
        let effects = persistence.step(&mut order, event, now());
        let store = lock(&self.state).backends[Target::Store as usize].clone();
        store.inspect(|store| store.follow(&persistence, &order));
        let has_new_status = *persistence.status() != status;
        let has_new_order = (order.edit_count(), persistence.has_loaded()) != shown;
        drop((order, inside, persistence));
        if has_new_order {
            let autosave = Arc::downgrade(self);
            let release =
                move || drop(autosave.upgrade().inspect(|it| it.order.release_kept_rows()));
            self.order.keep_focused_rows(&(Arc::new(release) as _));
            self.order.notify();
        }
        if has_new_status {
            self.status_changed.notify();
        }
        Some(effects)
    }

    fn carry_out(self: &Arc<Self>, effect: Effect) {
        match effect {
            Effect::Call(ticket, call) => {
                let (backend, autosave) =
                    (lock(&self.state).backends[ticket.target as usize].clone(), self.clone());
                if let Some(backend) = backend {
                    backend.call(
                        call,
                        Box::new(move |answer| autosave.send(Event::Answered(ticket, answer))),
                    );
                }
            }
            Effect::Wait(ticket, delay) => {
                let wait = self.wait(ticket, delay).map(SendWrapper::new);
                lock(&self.state).waits[ticket.target as usize] = wait;
            }
            Effect::StopWaiting(target) => lock(&self.state).waits[target as usize] = None,
            Effect::Report(error) => {
                let handler = lock(&self.state).on_error.clone();
                handler.report(&error);
            }
        }
    }

    /// A wait keeps the autosave alive, so that the last move is not lost with its component.
    fn wait(self: &Arc<Self>, ticket: Ticket, delay: Delay) -> Option<Box<dyn Any>> {
        let autosave = self.clone();
        let time_up = move || autosave.send(Event::Answered(ticket, Answer::TimeUp));
        match delay {
            Delay::Microtask => {
                listen::soon(time_up);
                None
            }
            Delay::Milliseconds(delay) => Some(Box::new(listen::after(delay, time_up))),
            // At `pagehide` the browser may soon end the process, so the earlier `beforeunload` is used.
            Delay::UnlessClosing(delay) => {
                let timer = listen::after(delay, time_up.clone());
                let on_close: Handler = Rc::new(move |_| time_up());
                Some(Box::new((timer, listen::on_window(&["beforeunload"], &on_close))))
            }
        }
    }
}
