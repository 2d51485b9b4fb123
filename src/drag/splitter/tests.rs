//! The arithmetic of shares, against a model that moves a splitter one pixel at a time.

use proptest::{collection::vec, prelude::*};

use super::{
    SplitterGesture,
    shares::{Extent, divide, fair_share, trade, travel},
};
use crate::{
    drag::{Input, PhaseAction, Point},
    testing::cases,
};

fn panes() -> impl Strategy<Value = Vec<Extent>> {
    let pane = |(min, slack, room): (u8, u8, Option<u8>)| Extent {
        min: min.into(),
        max: f64::from(min) + f64::from(slack) + room.map_or(f64::INFINITY, f64::from),
        size: f64::from(min) + f64::from(slack),
    };
    vec((1..80u8, 0..200u8, any::<Option<u8>>()).prop_map(pane), 1..7)
}

fn pixel_by_pixel(panes: &[Extent], index: usize, by: i16) -> Vec<f64> {
    let mut sizes: Vec<_> = panes.iter().map(|pane| pane.size).collect();
    for _ in 0..if index + 1 < panes.len() { by.abs() } else { 0 } {
        let can_give = |at: &usize| sizes[*at] > panes[*at].min;
        let can_take = |at: &usize| sizes[*at] < panes[*at].max;
        let (giver, taker) = if by > 0 {
            ((index + 1..panes.len()).find(can_give), (0..=index).rfind(can_take))
        } else {
            ((0..=index).rfind(can_give), (index + 1..panes.len()).find(can_take))
        };
        if let Some((giver, taker)) = giver.zip(taker) {
            sizes[giver] -= 1.0;
            sizes[taker] += 1.0;
        }
    }
    sizes
}

#[test]
fn a_splitter_takes_from_its_neighbour_and_then_from_the_next() {
    let panes = [Extent { size: 200.0, min: 50.0, max: f64::INFINITY }; 3];
    assert_eq!(trade(&panes, 0, 100.0), [300.0, 100.0, 200.0]);
    assert_eq!(trade(&panes, 0, 200.0), [400.0, 50.0, 150.0]);
    assert_eq!(trade(&panes, 1, -999.0), [50.0, 50.0, 500.0]);
    assert_eq!(travel(&panes, 1), -300.0..=150.0);
    assert_eq!(travel(&panes, 7), 0.0..=0.0);
}

#[test]
fn a_folded_pane_counts_towards_a_fair_share_only_if_all_are_folded() {
    assert_eq!(fair_share(&[(900, false), (10, true), (30, true)]), Some(20));
    assert_eq!(fair_share(&[(900, false), (100, false)]), Some(500));
    assert_eq!(fair_share(&[]), None);
}

#[test]
fn a_tap_that_wobbles_moves_nothing_and_a_second_pointer_is_ignored() {
    let mut gesture = SplitterGesture::default();
    let to = |pointer, y| Input::PointerMove { pointer, at: Point::new(0.0, y) };
    assert!(gesture.press(1, Point::ZERO, true));
    assert_eq!(gesture.step(&to(1, 8.0)), PhaseAction::Nothing);
    assert_eq!(gesture.step(&to(1, 30.0)), PhaseAction::Lift);
    assert!(!gesture.press(2, Point::ZERO, true));
    assert_eq!(gesture.step(&to(2, 90.0)), PhaseAction::Nothing);
    assert_eq!(gesture.offset().y, 30.0);
    assert_eq!(gesture.step(&Input::Lost { pointer: 1 }), PhaseAction::Cancel);
}

proptest! {
    #![proptest_config(cases(400))]

    #[test]
    fn a_trade_is_the_sum_of_its_pixels(panes in panes(), index in 0..7usize, by in -700..700i16) {
        let sizes = trade(&panes, index, by.into());
        prop_assert_eq!(&sizes, &pixel_by_pixel(&panes, index, by));

        let gained = |(size, pane): (&f64, &Extent)| size - pane.size;
        let moved: f64 = sizes.iter().zip(&panes).take(index + 1).map(gained).sum();
        let travel = travel(&panes, index);
        prop_assert_eq!(moved, f64::from(by).clamp(*travel.start(), *travel.end()));
    }

    #[test]
    fn shares_give_the_sizes_back_and_keep_their_total(panes in panes(), total in 50_000..9_000_000u64) {
        let sizes: Vec<_> = panes.iter().map(|pane| pane.size).collect();
        let shares = divide(total, &sizes);
        let (sum, length) = (shares.iter().sum::<u64>(), sizes.iter().sum::<f64>());
        prop_assert!(sum.abs_diff(total) <= sizes.len() as u64);
        for (&share, size) in shares.iter().zip(sizes) {
            prop_assert!((length * share as f64 / sum as f64 - size).abs() < 0.1);
        }
    }

    #[test]
    fn a_newcomer_gets_an_equal_part_of_the_list(stored in vec((1000..900_000u64, any::<bool>()), 1..7)) {
        let open: Vec<_> = stored.iter().filter(|(_, is_open)| *is_open).map(|(share, _)| share).collect();
        let fair = fair_share(&stored).unwrap() as f64;
        let part = fair / (fair + open.iter().copied().sum::<u64>() as f64);
        prop_assert!((part * (open.len() + 1) as f64 - 1.0).abs() < 0.001);
    }
}
