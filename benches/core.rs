//! Speed of keys and orders, and the length of keys. Prints Markdown tables of medians.

#[path = "../tests/core/workloads.rs"]
mod workloads;

use std::{hint::black_box, time::Instant};

use fractional_index::FractionalIndex;
use leptos_sortable::{
    key::Allocator,
    order::{Order, Place},
};
use workloads::{fill, workloads};

fn middle(mut values: Vec<f64>) -> f64 {
    values.sort_by(f64::total_cmp);
    values[values.len() / 2]
}

/// The median of nine runs, in seconds.
fn median(mut run: impl FnMut()) -> f64 {
    let time = |_| {
        let start = Instant::now();
        run();
        start.elapsed().as_secs_f64()
    };
    middle((0..9).map(time).collect())
}

/// Times allocation alone: the bounds are recorded first, so the list's own upkeep is left out.
fn allocation<K: Clone, F>(inserts: &[usize], strategy: impl Fn() -> F) -> f64
where
    F: FnMut(Option<&K>, Option<&K>) -> K,
{
    let (mut bounds, mut between) = (Vec::new(), strategy());
    fill(inserts, |lower: Option<&K>, upper| {
        bounds.push((lower.cloned(), upper.cloned()));
        between(lower, upper)
    });
    median(|| {
        let mut between = strategy();
        for (lower, upper) in &bounds {
            black_box(between(lower.as_ref(), upper.as_ref()));
        }
    })
}

fn keys() {
    println!(
        "| inserts | mean / longest key | ours, µs | fractional_index, µs |\n| --- | --- | --- | --- |"
    );
    let mut totals = [0.0; 2];
    for (name, inserts) in workloads(1) {
        let ours = || {
            let mut allocator = Allocator::seeded(1);
            move |lower: Option<&_>, upper: Option<&_>| {
                allocator.between(lower, upper).expect("valid bounds")
            }
        };
        let theirs = || {
            |lower: Option<&_>, upper: Option<&_>| {
                FractionalIndex::new(lower, upper).expect("valid bounds")
            }
        };
        let times =
            [allocation(&inserts, ours), allocation(&inserts, theirs)].map(|time| time * 1e6);
        totals = [totals[0] + times[0], totals[1] + times[1]];
        let lengths: Vec<usize> =
            fill(&inserts, ours()).iter().map(|key| key.as_str().len()).collect();
        let mean = lengths.iter().sum::<usize>() as f64 / lengths.len() as f64;
        let longest = lengths.iter().max().unwrap_or(&0);
        println!(
            "| {} {name} | {mean:.1} / {longest} | {:.0} | {:.0} |",
            inserts.len(),
            times[0],
            times[1]
        );
    }
    println!("| all | | {:.0} | {:.0} |\n", totals[0], totals[1]);
}

/// Resident memory in bytes, where the system tells.
fn resident() -> Option<f64> {
    let pages = std::fs::read_to_string("/proc/self/statm").ok()?;
    Some(pages.split(' ').nth(1)?.parse::<f64>().ok()? * 4096.0)
}

fn orders() {
    println!(
        "| items | move beside an item, ns | move to an index, ns | load, ms | save, ms | bytes an item |"
    );
    println!("| --- | --- | --- | --- | --- | --- |");
    // All are made first and kept, so that no order lives in memory that another has freed.
    let mut orders = [1_000, 10_000, 100_000].map(|count: usize| {
        let before = resident();
        let mut order = Order::seeded(1);
        order.set_items(0..count).expect("distinct ids");
        (
            count,
            order,
            resident().zip(before).map(|(after, before)| (after - before) / count as f64),
        )
    });
    // The sizes take turns, so that a noisy moment does not fall on one of them alone.
    let mut rng = fastrand::Rng::with_seed(1);
    let mut moves = [(); 3].map(|()| [Vec::new(), Vec::new()]);
    for round in 0..42 {
        for ((count, order, _), times) in orders.iter_mut().zip(&mut moves) {
            let start = Instant::now();
            for _ in 0..10_000 {
                let to = rng.usize(..*count);
                let place = if round % 2 == 0 { Place::before(&to) } else { Place::index(to) };
                black_box(order.move_to(&rng.usize(..*count), place).expect("a known item"));
            }
            times[round % 2].push(start.elapsed().as_secs_f64() * 1e9 / 10_000.0);
        }
    }
    for ((count, order, bytes), moves) in orders.into_iter().zip(moves) {
        let [beside, to_index] = moves.map(middle);
        let text = order.to_json();
        let save = median(|| drop(black_box(order.to_json()))) * 1e3;
        let load = median(|| {
            let mut order = Order::seeded(1);
            order.merge(&text).expect("a good document");
            order.set_items(0..count).expect("distinct ids");
        }) * 1e3;
        println!(
            "| {count} | {beside:.0} | {to_index:.0} | {load:.1} | {save:.2} | {:.0} |",
            bytes.unwrap_or(f64::NAN)
        );
    }
}

fn main() {
    orders();
    println!();
    keys();
}
