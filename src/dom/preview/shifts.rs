//! Rows that shift aside during a drag, to make way for the held row.

use crate::{
    ItemId,
    collections::CollectVec,
    dom::{measure::row_boxes::MeasuredRow, style::StyleOverrides},
    drag::Point,
};

/// Rows that have slid back keep their styles, so that the slide can finish, until there are more
/// than this many.
const MAX_KEPT: usize = 64;

#[derive(Default)]
pub(super) struct Shifts {
    /// The rows that may be shifted.
    pub(super) measured: Vec<MeasuredRow>,
    shifted: Vec<Shifted>,
}

struct Shifted {
    /// An index into `measured`.
    index: usize,
    by: Point,
    overrides: StyleOverrides,
}

impl Shifts {
    /// Shifts these rows, and sends the others back. Only those that change are touched.
    pub(super) fn show(&mut self, shifts: &[(ItemId, Point)], transition: &str) {
        let wanted = |row: &MeasuredRow| {
            shifts.iter().find(|(item, _)| *item == row.row.item).map(|(_, by)| *by)
        };
        if self.shifted.len() > MAX_KEPT {
            let is_idle = |shifted: &mut Shifted| {
                shifted.by == Point::ZERO && wanted(&self.measured[shifted.index]).is_none()
            };
            StyleOverrides::release(
                self.shifted.extract_if(.., is_idle).map(|idle| idle.overrides).collect_vec(),
            );
        }
        for (item, _) in shifts {
            let index = self.measured.iter().position(|row| row.row.item == *item);
            if let Some(index) =
                index.filter(|&new| self.shifted.iter().all(|old| old.index != new))
            {
                let overrides = StyleOverrides::new(&self.measured[index].row.element);
                self.shifted.push(Shifted { index, by: Point::ZERO, overrides });
            }
        }
        for Shifted { index, by, overrides } in &mut self.shifted {
            let row = &self.measured[*index];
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
        std::mem::take(self).shifted.into_iter().map(|shifted| shifted.overrides).collect_vec()
    }
}
