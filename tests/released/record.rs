//! Records what the last release stores and shows, for `src/order/tests/released.rs`.
//!
//! `scripts/test released` compiles this as a unit test of that release, so it uses that release's private names.

use std::sync::Arc;

use fastrand::Rng;
use serde_json::{Value, json};

use crate::{
    ItemId, ListId,
    order::{AppOwnsLists, Declared, Item, Layout, Nesting, Order, Place, StoredOrder, UserMove},
};

const ITEMS: usize = 8;

struct App {
    /// Each with whether the app has it now.
    items: Vec<(Item, bool)>,
    lists: Vec<ListId>,
    defaults: Option<Layout>,
    owns_lists: bool,
}

impl App {
    fn new(rng: &mut Rng) -> Self {
        let (has_groups, has_hints, owns_lists) = (rng.bool(), rng.bool(), rng.u8(..4) == 0);
        let id = |number: usize| {
            ItemId::grouped(["", "g", "h"][if has_groups { number % 3 } else { 0 }], number)
        };
        let mut app = Self {
            items: Vec::new(),
            lists: vec!["l".into(), "r".into()],
            defaults: None,
            owns_lists,
        };
        for number in 0..ITEMS {
            let hint = if has_hints { rng.u8(..3).into() } else { f64::NAN };
            let item = Item::new(&id(number)).with_hint(hint).in_list(app.any_list(rng));
            app.items.push((Item { is_list_owned: owns_lists, ..item }, rng.u8(..6) > 0));
        }
        app.defaults = rng.bool().then(|| app.any_layout(rng));
        app
    }

    fn any_id(&self, rng: &mut Rng) -> ItemId {
        self.items[rng.usize(..self.items.len())].0.id.clone()
    }

    fn any_list(&self, rng: &mut Rng) -> ListId {
        match rng.u8(..5) {
            0 if !self.items.is_empty() => ListId::under(&self.any_id(rng)),
            number => ["l", "r"][usize::from(number % 2)].into(),
        }
    }

    fn any_layout(&self, rng: &mut Rng) -> Layout {
        let mut ids = |most| (0..rng.usize(..=most)).map(|_| self.any_id(rng)).collect::<Vec<_>>();
        Layout::new().list("l", ids(3)).list("r", ids(2)).hidden(ids(1)).folded(ids(1))
    }

    fn present(&self) -> Vec<Item> {
        self.items.iter().filter(|it| it.1).map(|it| it.0.clone()).collect()
    }

    fn declare(&self, order: &mut Order) {
        let declared = Declared {
            items: self.present(),
            lists: self.lists.clone(),
            nesting: Nesting::Nested,
            list_rule: self.owns_lists.then_some(&AppOwnsLists),
            component_lists: None,
        };
        order.declare(&[Arc::new(declared)]).unwrap();
    }

    fn visit(&self, seed: u64, text: &str) -> Order {
        let mut order = Order::autosaved(seed);
        order.merge_from_store(&StoredOrder::read(text).unwrap());
        self.defaults.iter().for_each(|layout| order.set_defaults(layout.clone()));
        self.declare(&mut order);
        order
    }
}

fn act(app: &mut App, order: &mut Order, number: u32, rng: &mut Rng) {
    let (at, id) = (rng.usize(..ITEMS), app.any_id(rng));
    let place = Place::index(rng.usize(..4)).in_list(app.any_list(rng));
    match rng.u8(..20) {
        0..=6 => order.apply_and_log([UserMove { number, item: id, place }]),
        7 => _ = order.place_new(&id, &place),
        8 => _ = order.undo(),
        9 => _ = if rng.bool() { order.reset_all() } else { order.reset("l") },
        10 => _ = order.apply(&app.any_layout(rng)),
        11 => _ = order.set_open(&id, rng.bool()),
        12 => _ = order.set_hidden(&id, rng.bool()),
        13 => _ = order.set_size(&id, Some(rng.u32(..500))),
        14 | 15 => app.items[at].1 ^= true,
        16 => app.items.swap(at, rng.usize(..ITEMS)),
        17 => app.items[at].0.hint.iter_mut().for_each(|hint| *hint = rng.i64(0..3) * 1_000_000),
        18 if app.owns_lists => app.items[at].0.list = ["l", "r"][rng.usize(..2)].into(),
        18 => app.lists = ["r", "l"][..rng.usize(1..=2)].iter().map(|&name| name.into()).collect(),
        _ => *order = app.visit(number.into(), &order.stored_text().unwrap()),
    }
    app.declare(order);
}

fn case(rng: &mut Rng) -> Option<Value> {
    let mut app = App::new(rng);
    let mut order = app.visit(rng.u64(..), "");
    for number in 0..rng.u32(..25) {
        order.set_time(u64::from(number) * 1000);
        act(&mut app, &mut order, number, rng);
    }
    let text = order.stored_text().unwrap();
    let order = app.visit(0, &text);
    let row = |id: ItemId| json!([id, order.is_open(&id), order.is_hidden(&id), order.size(&id)]);
    let list = |(list, ids): (ListId, Vec<ItemId>)| {
        json!([list, ids.into_iter().map(row).collect::<Vec<_>>()])
    };
    Some(json!({
        "text": serde_json::from_str::<Value>(&text).unwrap(),
        "items": app.present().iter().map(|it| json!([it.id, it.list, it.hint])).collect::<Vec<_>>(),
        "lists": app.lists,
        "defaults": app.defaults,
        "ownsLists": app.owns_lists,
        "shown": order.arrangement().into_iter().map(list).collect::<Vec<_>>(),
    }))
}

#[test]
fn record() {
    let number = |name| std::env::var(name).unwrap().parse::<u64>().unwrap();
    let mut rng = Rng::with_seed(number("SEED"));
    let cases = std::iter::repeat_with(|| case(&mut rng)).flatten().take(number("COUNT") as usize);
    let text: String = cases.map(|case| format!("{case}\n")).collect();
    std::fs::write(std::env::var("RELEASED_CASES").unwrap(), text).unwrap();
}
