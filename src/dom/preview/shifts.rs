//! Rows that stand aside during a drag.

use crate::{
    ItemId,
    dom::{measure::row_boxes::Measured, style::StyleOverrides},
    drag::Point,
};

/// Rows that have slid back keep their styles, so that the slide can finish, until there are more
/// than this many.
const MOST_KEPT: usize = 64;

#[derive(Default)]
pub(super) struct Shifts {
    /// The rows that may be shifted.
    pub(super) measured: Vec<Measured>,
    shifted: Vec<Shifted>,
}

struct Shifted {
    /// An index into `measured`.
    number: usize,
    by: Point,
    overrides: StyleOverrides,
}

impl Shifts {
    /// Shifts these rows, and sends the others back. Only those that change are touched.
    pub(super) fn show(&mut self, shifts: &[(ItemId, Point)], transition: &str) {
        let wanted = |row: &Measured| {
            shifts.iter().find(|(item, _)| *item == row.row.item).map(|(_, by)| *by)
        };
        if self.shifted.len() > MOST_KEPT {
            let is_idle = |shifted: &mut Shifted| {
                shifted.by == Point::ZERO && wanted(&self.measured[shifted.number]).is_none()
            };
            StyleOverrides::release(
                self.shifted.extract_if(.., is_idle).map(|idle| idle.overrides).collect(),
            );
        }
        for (item, _) in shifts {
            let number = self.measured.iter().position(|row| row.row.item == *item);
            if let Some(number) =
                number.filter(|&new| self.shifted.iter().all(|old| old.number != new))
            {
                let overrides = StyleOverrides::new(&self.measured[number].row.element);
                self.shifted.push(Shifted { number, by: Point::ZERO, overrides });
            }
        }
        for Shifted { number, by, overrides } in &mut self.shifted {
            let row = &self.measured[*number];
            let wanted = wanted(row).unwrap_or_default();
            if *by != wanted {
                *by = wanted;
                overrides.set("transition", transition);
                overrides.set("translate", &row.translate.plus(wanted));
            }
        }
    }

    /// Forgets the rows, and returns their styles for the caller to release.
    pub(super) fn clear(&mut self) -> Vec<StyleOverrides> {
        std::mem::take(self).shifted.into_iter().map(|shifted| shifted.overrides).collect()
    }
}
