//! Speed of keys and orders. The length of keys and the memory of an order are printed first.

#[path = "../tests/core/workloads.rs"]
mod workloads;

use divan::{Bencher, black_box};
use fractional_index::FractionalIndex;
use leptos_sortable::{
    ItemId, ListId,
    key::{Allocator, Key},
    order::{Item, Order, Place},
};
use workloads::{fill, workloads};

const SIZES: [usize; 3] = [1_000, 10_000, 100_000];

fn main() {
    print_memory();
    print_key_lengths();
    divan::main();
}

fn order_of(count: usize) -> Order {
    let mut order = Order::seeded(1);
    order.set_items(0..count).expect("distinct ids");
    order
}

/// Resident memory in bytes, where the system tells.
fn resident() -> Option<usize> {
    let pages = std::fs::read_to_string("/proc/self/statm").ok()?;
    Some(pages.split(' ').nth(1)?.parse::<usize>().ok()? * 4096)
}

fn print_memory() {
    // All are kept, so that no order lives in memory that another has freed.
    let mut orders = Vec::new();
    for count in SIZES {
        let before = resident();
        orders.push(order_of(count));
        if let (Some(before), Some(after)) = (before, resident()) {
            println!("{count} items: {} bytes an item", after.saturating_sub(before) / count);
        }
    }
}

fn print_key_lengths() {
    for (name, inserts) in workloads(1) {
        let keys = fill(&inserts, ours());
        let lengths = || keys.iter().map(|key| key.as_str().len());
        let mean = lengths().sum::<usize>() as f64 / keys.len() as f64;
        let longest = lengths().max().unwrap_or(0);
        println!("{} {name}: mean / longest key {mean:.1} / {longest}", keys.len());
    }
}

fn moves(bencher: Bencher, count: usize, place: fn(usize) -> Place) {
    let mut order = order_of(count);
    let mut rng = fastrand::Rng::with_seed(1);
    bencher.bench_local(|| {
        order.move_to(&rng.usize(..count), place(rng.usize(..count))).expect("a known item")
    });
}

#[divan::bench(args = SIZES, sample_count = 21, sample_size = 10_000)]
fn move_beside_an_item(bencher: Bencher, count: usize) {
    moves(bencher, count, |other| Place::before(&other));
}

#[divan::bench(args = SIZES, sample_count = 21, sample_size = 10_000)]
fn move_to_an_index(bencher: Bencher, count: usize) {
    moves(bencher, count, Place::index);
}

/// After as many moves as there are items, so that the entries are stamped and out of order.
fn shuffled(count: usize) -> Order {
    let mut order = order_of(count);
    let mut rng = fastrand::Rng::with_seed(1);
    for id in 0..count {
        order.move_to(&id, Place::index(rng.usize(..count))).expect("a known item");
    }
    order
}

#[divan::bench(args = SIZES, sample_count = 9)]
fn load(bencher: Bencher, count: usize) {
    let text = shuffled(count).to_json();
    bencher.bench(|| {
        let mut order = Order::seeded(1);
        order.merge(&text).expect("a good document");
        order.set_items(0..count).expect("distinct ids");
    });
}

#[divan::bench(args = SIZES, sample_count = 9)]
fn save(bencher: Bencher, count: usize) {
    let order = shuffled(count);
    bencher.bench(|| order.to_json());
}

const CALLS: [usize; 2] = [5_000, 50_000];

fn adds(bencher: Bencher, count: usize, item: fn(usize) -> Item) {
    bencher.bench(|| {
        let mut order = Order::seeded(1);
        for id in 0..count {
            order.add(item(id)).expect("a new id");
        }
        order
    });
}

#[divan::bench(args = CALLS, sample_count = 5)]
fn add_each(bencher: Bencher, count: usize) {
    adds(bencher, count, Item::from);
}

#[divan::bench(args = CALLS, sample_count = 5)]
fn add_each_with_group_and_hint(bencher: Bencher, count: usize) {
    adds(bencher, count, |id| {
        let hint = fastrand::Rng::with_seed(id as u64).f64();
        Item::new(&ItemId::grouped((id % 20).to_string(), id.to_string())).with_hint(hint)
    });
}

#[divan::bench(args = CALLS, sample_count = 5)]
fn add_each_to_a_tree(bencher: Bencher, count: usize) {
    adds(bencher, count, |id| match id / 10 {
        0 => Item::from(id),
        parent => Item::from(id).in_list(ListId::under(&parent)),
    });
}

fn removals(bencher: Bencher, count: usize, order: fn(usize) -> Order) {
    bencher.with_inputs(|| order(count)).bench_local_refs(|order| {
        for id in 0..count {
            order.remove(&id).expect("a known item");
        }
    });
}

#[divan::bench(args = CALLS, sample_count = 5)]
fn remove_each(bencher: Bencher, count: usize) {
    removals(bencher, count, order_of);
}

#[divan::bench(args = CALLS, sample_count = 5)]
fn remove_each_after_moves(bencher: Bencher, count: usize) {
    removals(bencher, count, shuffled);
}

fn ours() -> impl FnMut(Option<&Key>, Option<&Key>) -> Key {
    let mut allocator = Allocator::seeded(1);
    move |lower, upper| allocator.between(lower, upper).expect("valid bounds")
}

fn theirs(lower: Option<&FractionalIndex>, upper: Option<&FractionalIndex>) -> FractionalIndex {
    FractionalIndex::new(lower, upper).expect("valid bounds")
}

fn workload_names() -> impl Iterator<Item = &'static str> {
    workloads(1).into_iter().map(|(name, _)| name)
}

/// Times allocation alone: the bounds are recorded first, so the list's own upkeep is left out.
fn allocation<K: Clone, F>(bencher: Bencher, workload: &str, strategy: impl Fn() -> F)
where
    F: FnMut(Option<&K>, Option<&K>) -> K,
{
    let (_, inserts) =
        workloads(1).into_iter().find(|(name, _)| *name == workload).expect("a known workload");
    let mut bounds = Vec::new();
    let mut between = strategy();
    fill(&inserts, |lower: Option<&K>, upper| {
        bounds.push((lower.cloned(), upper.cloned()));
        between(lower, upper)
    });
    bencher.bench_local(|| {
        let mut between = strategy();
        for (lower, upper) in &bounds {
            black_box(between(lower.as_ref(), upper.as_ref()));
        }
    });
}

#[divan::bench(args = workload_names())]
fn our_keys(bencher: Bencher, workload: &str) {
    allocation(bencher, workload, ours);
}

#[divan::bench(args = workload_names())]
fn fractional_index_keys(bencher: Bencher, workload: &str) {
    allocation(bencher, workload, || theirs);
}
