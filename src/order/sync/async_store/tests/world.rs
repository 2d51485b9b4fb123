//! The simulation. Nothing in it happens but by a call of the test.

use std::{
    cell::{Cell, RefCell},
    future::poll_fn,
    pin::Pin,
    rc::Rc,
    task::{Context, Poll, Waker},
};

use crate::{
    ItemId, ListId,
    key::Key,
    order::{
        LocalCopyState, Order, Place, Replica, SaveError, SyncPlan, crdt::FirstRead,
        sync_with_store,
    },
    store::{AsyncStore, MemoryStore, Store, StoreError, Versioned},
};

/// The first and the last are on one device.
pub(super) const TABS: usize = 3;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Kind {
    Versioned,
    Plain,
    /// Leaves out the one race that a plain store has: a write fails if somebody has read a newer
    /// text than the one that it was made from.
    PlainWithoutLateWrites,
}

/// What the network loses of a tab's next call.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Fault {
    Request,
    Answer,
}

pub(super) struct Made {
    item: String,
    /// `None` before the first read, since such a move is made again with another key.
    key: Option<Key>,
    time: u64,
    /// A move beats what the read just after it finds, so it may count as made as late as this.
    latest: u64,
    pub(super) is_saved: bool,
}

#[derive(Default)]
struct Shared {
    text: RefCell<Option<String>>,
    version: Cell<u64>,
    newest_read: Cell<u64>,
    time: Cell<u64>,
    moves: RefCell<Vec<Made>>,
}

impl Shared {
    fn now(&self) -> u64 {
        self.time.set(self.time.get() + 1000);
        self.time.get()
    }
}

struct Tab {
    shared: Rc<Shared>,
    kind: Kind,
    order: RefCell<Order>,
    copy: Option<(MemoryStore, RefCell<LocalCopyState>)>,
    fault: Cell<Option<Fault>>,
    version_read: Cell<u64>,
    /// Indices of its moves that no sync has picked up yet, and of those that one has.
    waiting: RefCell<Vec<usize>>,
    taken_up: RefCell<Vec<usize>>,
}

impl Tab {
    fn edit<R>(&self, change: impl FnOnce(&mut Order) -> R) -> R {
        let order = &mut self.order.borrow_mut();
        order.set_time(self.shared.now());
        let result = change(order);
        order.check_invariants();
        result
    }

    fn update_copy(&self) {
        let Some((store, state)) = &self.copy else { return };
        let read = store.get().unwrap();
        let text = read.as_deref().unwrap_or("");
        let plan = self.edit(|order| order.plan_copy_sync(&mut state.borrow_mut(), text)).unwrap();
        plan.write_to(store, read.as_deref()).unwrap();
    }

    /// One step to the store, and one back.
    async fn call<R>(&self, act: impl FnOnce(&Shared) -> Option<R>) -> Result<R, StoreError> {
        next_step().await;
        let fault = self.fault.take();
        let answer = if fault == Some(Fault::Request) { None } else { act(&self.shared) };
        next_step().await;
        match (answer, fault) {
            (Some(answer), None) => Ok(answer),
            _ => Err(StoreError::other("offline")),
        }
    }
}

async fn next_step() {
    let mut has_waited = false;
    poll_fn(
        |_| if std::mem::replace(&mut has_waited, true) { Poll::Ready(()) } else { Poll::Pending },
    )
    .await;
}

fn replace(shared: &Shared, text: String) {
    shared.text.replace(Some(text));
    shared.version.set(shared.version.get() + 1);
}

impl AsyncStore for Tab {
    async fn get(&self) -> Result<Option<String>, StoreError> {
        self.call(|shared| {
            self.version_read.set(shared.version.get());
            shared.newest_read.set(shared.version.get());
            Some(shared.text.borrow().clone())
        })
        .await
    }

    async fn set(&self, text: String) -> Result<(), StoreError> {
        self.call(|shared| {
            let is_late = shared.newest_read.get() > self.version_read.get();
            (self.kind == Kind::Plain || !is_late).then(|| replace(shared, text))
        })
        .await
    }

    async fn get_versioned(&self) -> Result<Versioned, StoreError> {
        let text = self.get().await?;
        let version = (self.kind == Kind::Versioned).then(|| self.version_read.get().to_string());
        Ok(Versioned { text, version })
    }

    async fn set_if_version(&self, text: String, version: String) -> Result<bool, StoreError> {
        self.call(|shared| {
            let is_current = version == shared.version.get().to_string();
            Some(is_current.then(|| replace(shared, text)).is_some())
        })
        .await
    }
}

impl Replica for Tab {
    fn begin(&self, read: &Result<Option<String>, StoreError>) -> Result<SyncPlan, SaveError> {
        let plan = self.edit(|order| order.plan_sync(read, true));
        let mut moves = self.shared.moves.borrow_mut();
        // Until the first read, all of the tab's moves are still to be made again.
        for (number, made) in moves.iter_mut().enumerate() {
            let is_early = made.key.is_none() && self.taken_up.borrow().contains(&number);
            if read.is_ok() && (is_early || self.waiting.borrow().contains(&number)) {
                made.latest = self.shared.now();
            }
        }
        self.taken_up.borrow_mut().append(&mut self.waiting.borrow_mut());
        plan
    }

    fn end(&self, plan: &mut SyncPlan) {
        self.edit(|order| order.finish_sync(plan));
    }
}

type Task = Pin<Box<dyn Future<Output = ()>>>;

pub(super) struct World {
    shared: Rc<Shared>,
    kind: Kind,
    items: &'static str,
    copies: Option<[MemoryStore; 2]>,
    tabs: Vec<(Rc<Tab>, Option<Task>)>,
}

impl World {
    pub(super) fn new(kind: Kind, has_copies: bool, items: &'static str) -> Self {
        let copies = has_copies.then(Default::default);
        let mut world = Self { shared: Rc::default(), kind, items, copies, tabs: Vec::new() };
        for tab in 0..TABS {
            world.tabs.push((world.open(tab), None));
            world.reopen(tab);
        }
        world
    }

    fn open(&self, tab: usize) -> Rc<Tab> {
        let order = Order::autosaved(self.shared.now());
        Rc::new(Tab {
            shared: self.shared.clone(),
            kind: self.kind,
            order: RefCell::new(order),
            copy: self.copies.as_ref().map(|copies| (copies[tab % 2].clone(), RefCell::default())),
            fault: Cell::new(None),
            version_read: Cell::new(0),
            waiting: RefCell::default(),
            taken_up: RefCell::default(),
        })
    }

    /// Closes the tab wherever its sync has got to, and opens a new one.
    pub(super) fn reopen(&mut self, tab: usize) {
        self.tabs[tab] = (self.open(tab), None);
        self.tabs[tab].0.update_copy();
        self.load(tab, self.items);
    }

    pub(super) fn load(&mut self, tab: usize, items: &str) {
        self.tabs[tab].0.edit(|order| order.set_items(items.chars())).unwrap();
        self.sync(tab);
    }

    pub(super) fn move_to(&mut self, number: usize, item: &str, to: usize) {
        let tab = &self.tabs[number].0;
        let changes = tab.edit(|order| order.move_to(item, Place::index(to))).unwrap_or_default();
        if let Some(change) = changes.into_iter().find(|change| !change.respaced) {
            let has_read = tab.order.borrow().view().entries.first_read() == FirstRead::Done;
            let key = if has_read { change.key } else { None };
            let mut moves = self.shared.moves.borrow_mut();
            tab.waiting.borrow_mut().push(moves.len());
            let time = self.shared.now();
            moves.push(Made { item: item.into(), key, time, latest: time, is_saved: false });
        }
        self.sync(number);
    }

    pub(super) fn fail(&mut self, tab: usize, fault: Fault) {
        self.tabs[tab].0.fault.set(Some(fault));
    }

    /// Starts a sync, unless one is running.
    pub(super) fn sync(&mut self, number: usize) {
        let (tab, task) = &mut self.tabs[number];
        tab.update_copy();
        if task.is_none() {
            *task = Some(Box::pin(save(tab.clone())));
            self.step(number);
        }
    }

    pub(super) fn step(&mut self, tab: usize) {
        let cx = &mut Context::from_waker(Waker::noop());
        self.tabs[tab].1.take_if(|task| task.as_mut().poll(cx).is_ready());
    }

    pub(super) fn finish(&mut self, tab: usize) {
        while self.tabs[tab].1.is_some() {
            self.step(tab);
        }
    }

    fn stored_order(&self) -> Order {
        let mut order = Order::seeded(0);
        order.merge(self.shared.text.borrow().as_deref().unwrap_or("")).unwrap();
        order.set_items(self.items.chars()).unwrap();
        order
    }

    pub(super) fn stored(&self) -> String {
        letters(&self.stored_order())
    }

    pub(super) fn shown(&self, tab: usize) -> String {
        letters(&self.tabs[tab].0.order.borrow())
    }

    /// The items of those of these moves that the store neither has nor has a successor of.
    pub(super) fn lost(&self, counts: impl Fn(&Made) -> bool) -> Vec<String> {
        let (order, moves) = (self.stored_order(), self.shared.moves.borrow());
        let entries = order.view().entries;
        let is_stored = |made: &Made| {
            let entry = &entries[entries.find(&ItemId::new(&made.item)).unwrap()];
            let is_remade = made.key.is_none() || entry.record.revision > 0;
            entry.record.moved > 0 && (is_remade || made.key == entry.record.location.key)
        };
        let is_kept = |made: &Made| {
            moves.iter().any(|it| it.item == made.item && it.latest >= made.time && is_stored(it))
        };
        moves
            .iter()
            .filter(|made| counts(made) && !is_kept(made))
            .map(|made| made.item.clone())
            .collect()
    }
}

/// As `use_async_order` does it, but without retries.
async fn save(tab: Rc<Tab>) {
    loop {
        let result = sync_with_store(&*tab, &*tab).await;
        tab.update_copy();
        if result.is_ok() {
            for number in tab.taken_up.take() {
                tab.shared.moves.borrow_mut()[number].is_saved = true;
            }
        }
        if tab.waiting.borrow().is_empty() {
            return;
        }
    }
}

fn letters(order: &Order) -> String {
    order.items(ListId::MAIN).map(|item| item.id()).collect()
}
