//! Carries out the effects as `use_order` does, and checks at every step what must always hold.

use std::collections::BTreeMap;

use super::{
    server::{Fate, Kind, Server, failure, failure_with, intercepted},
    stamps::Stamps,
};
use crate::{
    ListId,
    order::{Layout, Order, Place, SaveError},
    persistence::{Answer, Call, Delay, Effect, Event, Persistence, Status, Target, Ticket},
    store::{StoreError, Versioned},
};

/// The first and the last are on one device, and share a local copy.
pub(super) const TABS: usize = 3;

pub(super) struct Tab {
    pub(super) order: Order,
    persistence: Persistence,
    /// Counts the tabs that were opened. What was meant for an earlier one is dropped.
    visit: usize,
    waits: [Option<Ticket>; 2],
    /// What its user has done, by the world's clock.
    pub(super) changes: Stamps,
    /// Whether the store has given it a version.
    pub(super) has_version: bool,
    pub(super) reports: Vec<SaveError>,
    /// The edit count for which `Saved` was last checked.
    checked_at: Option<u64>,
}

enum Pending {
    Event(Event),
    Timer(Ticket),
    /// A call reaches the store.
    Arrival(Ticket, Call, Fate),
}

pub(super) struct World {
    pub(super) kind: Kind,
    pub(super) server: Server,
    copies: Option<[Server; 2]>,
    pub(super) tabs: Vec<Tab>,
    /// For each tab, if they have any.
    pub(super) defaults: Vec<Layout>,
    pub(super) now: u64,
    /// Decides the fate of each call to the store.
    pub(super) network: Box<dyn FnMut(&Call) -> Fate>,
    /// When each call to the store was made.
    pub(super) calls: Vec<u64>,
    /// What has been in a tab while that said `Saved`.
    pub(super) said_saved: Stamps,
    /// By time and then by number, with the tab and the visit that each is for.
    agenda: BTreeMap<(u64, usize), (usize, usize, Pending)>,
    numbers: std::ops::RangeFrom<usize>,
}

impl World {
    /// No tab is open yet.
    pub(super) fn new(kind: Kind, has_copies: bool) -> Self {
        Self {
            kind,
            server: Server { keeps_damaged: !kind.is_slow(), ..Server::default() },
            copies: has_copies.then(Default::default),
            tabs: Vec::new(),
            defaults: Vec::new(),
            now: 1_000_000,
            network: Box::new(|_| Fate::Arrives(50, 50)),
            calls: Vec::new(),
            said_saved: Stamps::default(),
            agenda: BTreeMap::new(),
            numbers: 0..,
        }
    }

    /// Opens a tab. One that was there is closed wherever it has got to, with no last event.
    pub(super) fn open(&mut self, tab: usize, items: &str) {
        let visit = self.numbers.next().unwrap();
        let mut persistence = match self.kind {
            Kind::Plain | Kind::Versioned => Persistence::slow(visit as u64),
            kind => Persistence::new(kind != Kind::Local),
        };
        if self.copies.is_some() {
            persistence.add_local_copy(false);
        }
        let (order, changes, reports) =
            (Order::autosaved(visit as u64), Stamps::default(), Vec::new());
        let new = Tab {
            order,
            persistence,
            visit,
            waits: [None; 2],
            changes,
            has_version: false,
            reports,
            checked_at: None,
        };
        self.tabs.splice(tab..self.tabs.len().min(tab + 1), [new]);
        if !self.kind.is_slow() {
            self.send(tab, Event::Loaded(Target::Store, Ok(self.server.text.clone())));
        }
        if let Some(copies) = &self.copies {
            self.send(tab, Event::Loaded(Target::LocalCopy, Ok(copies[tab % 2].text.clone())));
        }
        if self.kind.is_slow() || self.copies.is_some() {
            self.send(tab, Event::Started);
        }
        if let Some(defaults) = self.defaults.get(tab) {
            self.tabs[tab].order.set_defaults(defaults.clone());
        }
        self.declare(tab, items);
    }

    pub(super) fn declare(&mut self, tab: usize, items: &str) {
        self.tabs[tab].order.set_items(items.chars()).unwrap();
        self.send(tab, Event::Changed);
    }

    /// Each change has a time of its own.
    pub(super) fn edit(&mut self, tab: usize, change: impl FnOnce(&mut Order, &mut Stamps, u64)) {
        self.pass(1);
        let Tab { order, changes, .. } = &mut self.tabs[tab];
        order.set_time(self.now);
        change(order, changes, self.now);
        self.send(tab, Event::Changed);
    }

    pub(super) fn move_to(&mut self, tab: usize, item: char, to: usize) {
        self.edit(tab, |order, changes, now| {
            if order.move_to(&item, Place::index(to)).is_ok_and(|keys| !keys.is_empty()) {
                changes.add(&item.to_string(), "moved", now);
            }
        });
    }

    pub(super) fn send(&mut self, tab: usize, event: Event) {
        let Tab { order, persistence, has_version, waits, .. } = &mut self.tabs[tab];
        if let Event::Answered(ticket, Answer::Read(Ok(Versioned { version: Some(_), .. }))) =
            &event
        {
            *has_version |= waits.contains(&Some(*ticket));
        }
        order.set_time(self.now);
        let effects = persistence.step(order, event, self.now);
        self.check_saved(tab);
        self.check_warning(tab);
        for effect in effects {
            self.carry_out(tab, effect);
        }
    }

    /// Lets time pass, and all happen that is due in it.
    pub(super) fn pass(&mut self, milliseconds: u64) {
        let end = self.now + milliseconds;
        for _ in 0..100_000 {
            let Some(next) = self.agenda.first_entry().filter(|next| next.key().0 <= end) else {
                return self.now = end;
            };
            let ((time, _), (tab, visit, pending)) = next.remove_entry();
            self.now = time;
            match pending {
                // A call that is on its way arrives even if its tab has closed.
                Pending::Arrival(ticket, call, fate) => {
                    self.arrive(tab, visit, ticket, &call, fate)
                }
                _ if self.tabs[tab].visit != visit => {}
                Pending::Event(event) => self.send(tab, event),
                Pending::Timer(ticket) if self.tabs[tab].waits.contains(&Some(ticket)) => {
                    self.send(tab, Event::Answered(ticket, Answer::TimeUp));
                }
                Pending::Timer(_) => {}
            }
        }
        panic!("the tabs never come to rest");
    }

    pub(super) fn status(&self, tab: usize) -> &Status {
        self.tabs[tab].persistence.status()
    }

    pub(super) fn shown(&self, tab: usize) -> String {
        letters(&self.tabs[tab].order)
    }

    /// The stored order of these items.
    pub(super) fn stored(&self, items: &str) -> String {
        let mut order = Order::seeded(0);
        order.merge(self.server.text.as_deref().unwrap_or("")).unwrap();
        order.set_items(items.chars()).unwrap();
        letters(&order)
    }

    /// `Saved` is never said of what the store lacks. Where a write can be raced, the store must
    /// have had it, and the race is made good later.
    fn check_saved(&mut self, number: usize) {
        let tab = &mut self.tabs[number];
        let saved_at = (*tab.persistence.status() == Status::Saved).then(|| tab.order.edit_count());
        if std::mem::replace(&mut tab.checked_at, saved_at) == saved_at || saved_at.is_none() {
            return;
        }
        let shown = Stamps::of(Some(&tab.order.to_json()));
        let is_stored = match self.kind {
            Kind::Plain => self.server.history.iter().any(|stamps| stamps.covers(&shown)),
            // A full cookie leaves out absent items.
            #[cfg(feature = "cookie")]
            Kind::Cookie(_) => {
                let is_present = |id: &str| tab.order.items(ListId::MAIN).any(|it| it.id() == id);
                self.server.stamps().covers(&shown.only(is_present))
            }
            _ => false,
        };
        let stored = self.server.stamps();
        assert!(
            is_stored || stored.covers(&shown),
            "tab {number} says Saved of {shown:?}, with {stored:?}"
        );
        self.said_saved.add_all(&shown);
    }

    pub(super) fn warns(&self, tab: usize) -> bool {
        self.tabs[tab].persistence.has_unsent_action(&self.tabs[tab].order)
    }

    /// A tab with no copy warns on leaving, unless the store has had each of its user's changes.
    fn check_warning(&self, tab: usize) {
        if self.kind.is_slow() && self.copies.is_none() && !self.warns(tab) {
            let mut texts = self.server.history.iter().rev().cloned().chain([Stamps::default()]);
            let has_had_all = texts.any(|text| text.covers(&self.tabs[tab].changes));
            assert!(has_had_all, "tab {tab} would lose a change silently");
        }
    }

    fn carry_out(&mut self, tab: usize, effect: Effect) {
        let visit = self.tabs[tab].visit;
        match effect {
            Effect::Call(ticket, call) if ticket.target == Target::LocalCopy => {
                self.call_copy(tab, ticket, &call)
            }
            Effect::Call(ticket, call) => {
                self.calls.push(self.now);
                let fate = (self.network)(&call);
                let there = match fate {
                    Fate::Arrives(there, _) => there,
                    _ => 50,
                };
                if self.kind.is_slow() {
                    self.plan(there, tab, visit, Pending::Arrival(ticket, call, fate));
                } else {
                    self.arrive(tab, visit, ticket, &call, fate);
                }
            }
            Effect::Wait(ticket, delay) => {
                self.tabs[tab].waits[ticket.target as usize] = Some(ticket);
                let delay = match delay {
                    Delay::Microtask => 0,
                    Delay::Milliseconds(delay) | Delay::UnlessClosing(delay) => delay,
                };
                self.plan(delay.into(), tab, visit, Pending::Timer(ticket));
            }
            Effect::StopWaiting(target) => self.tabs[tab].waits[target as usize] = None,
            Effect::Report(error) => self.tabs[tab].reports.push(error),
        }
    }

    fn call_copy(&mut self, tab: usize, ticket: Ticket, call: &Call) {
        let answer = self.copies.as_mut().unwrap()[tab % 2].answer(Kind::Local, call);
        if let Call::Set { .. } = call {
            self.tell_others(tab, Target::LocalCopy, |other| other % 2 == tab % 2);
        }
        self.send(tab, Event::Answered(ticket, answer));
    }

    fn arrive(&mut self, tab: usize, visit: usize, ticket: Ticket, call: &Call, fate: Fate) {
        let (before, writes) = (self.server.stamps(), self.server.history.len());
        let answer = match fate {
            Fate::Hangs => return,
            Fate::Refused => failure(call),
            Fate::Forbidden => failure_with(call, StoreError::permanent("403")),
            Fate::Intercepted(page) => intercepted(call, page),
            _ => self.server.answer(self.kind, call),
        };
        if self.server.history.len() != writes && self.kind != Kind::Plain {
            let may_shed = !matches!(self.kind, Kind::Local | Kind::Versioned);
            assert!(may_shed || self.server.stamps().covers(&before), "a write has lost a change");
            self.tell_others(tab, Target::Store, |_| true);
        }
        let (answer, back) = match (fate, answer) {
            (Fate::AnswerHangs, _) => return,
            (Fate::AnswerFails, _) => (failure(call), 50),
            (Fate::CutShort, Answer::Read(Ok(Versioned { text: Some(text), version }))) => (
                Answer::Read(Ok(Versioned { text: Some(text[..text.len() / 2].into()), version })),
                50,
            ),
            (Fate::Arrives(_, back), answer) => (answer, back),
            (_, answer) => (answer, 50),
        };
        let answered = Event::Answered(ticket, answer);
        if self.kind.is_slow() {
            self.plan(back, tab, visit, Pending::Event(answered));
        } else {
            self.send(tab, answered);
        }
    }

    /// A slow store tells nobody.
    fn tell_others(&mut self, writer: usize, target: Target, shares: impl Fn(usize) -> bool) {
        if target == Target::Store && self.kind.is_slow() {
            return;
        }
        for other in (0..self.tabs.len()).filter(|&other| other != writer && shares(other)) {
            self.plan(5, other, self.tabs[other].visit, Pending::Event(Event::News(target)));
        }
    }

    fn plan(&mut self, delay: u64, tab: usize, visit: usize, pending: Pending) {
        self.agenda.insert((self.now + delay, self.numbers.next().unwrap()), (tab, visit, pending));
    }
}

fn letters(order: &Order) -> String {
    order.items(ListId::MAIN).map(|item| item.id()).collect()
}
