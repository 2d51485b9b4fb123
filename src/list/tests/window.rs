//! Virtual lists.

use proptest::{collection::vec, prelude::*};

use crate::{
    ItemId,
    list::{FIRST_ROWS, Spacers, VirtualWindow, heights::Heights},
    testing::cases,
};

#[test]
fn measured_heights_move_the_rows_below() {
    let mut heights = Heights::new([10.0; 5].into_iter());
    heights.set(1, &[30.0, 5.0]);
    assert_eq!([1, 2, 3, 5, 9].map(|at| heights.top(at)), [10.0, 40.0, 45.0, 65.0, 65.0]);
    let between = [(15.0, 45.0), (-9.0, 999.0), (99.0, 999.0)].map(|(a, b)| heights.between(a, b));
    assert_eq!(between, [1..3, 0..5, 5..5]);
}

proptest! {
    #![proptest_config(cases(200))]

    #[test]
    fn the_rendered_rows_fill_the_view_between_spacers_of_the_right_size(
        real in vec(10..90u8, 0..120),
        tops in vec(0..6000u16, 1..8),
    ) {
        let items: Vec<_> = (0..real.len()).map(ItemId::new).collect();
        let mut known = vec![40.0; real.len()];
        let mut window = VirtualWindow::new(40.0);
        prop_assert_eq!(window.rows(&items, &(0.0..0.0)), 0..FIRST_ROWS.min(items.len()));
        for top in tops.into_iter().map(f64::from) {
            let view = top..top + 300.0;
            let rows = window.rows(&items, &view);
            let total: f64 = known.iter().sum();
            let top = top.min(total - 300.0).max(0.0);
            let Spacers { above, below } = window.spacers(&[]);
            prop_assert_eq!(above, known[..rows.start].iter().sum::<f64>());
            prop_assert_eq!(below, known[rows.end..].iter().sum::<f64>());
            prop_assert!(above <= top && total - below >= total.min(top + 300.0));
            prop_assert_eq!(window.scroll_to_reveal(0, &view), -top);

            rows.clone().for_each(|at| known[at] = f64::from(real[at]));
            window.measure(&rows.map(|at| (items[at].clone(), known[at])).collect::<Vec<_>>(), &view);
        }
    }
}
