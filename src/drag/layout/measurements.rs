//! What a drag knows of the page, and when that stops being true.

use super::{
    boxes::{ListBox, ListFrame, Measurement},
    lines::Wrapping,
    list::ListGeometry,
};
use crate::{
    ListId,
    drag::{
        geometry::Rect,
        machine::{MeasureOptions, Question},
    },
};

pub(crate) struct Measurements {
    options: MeasureOptions,
    /// `None` until `options` has been measured.
    geometry: Option<ListGeometry>,
    /// Where the held row really lands, for the slots of an uneven list that have been tried.
    pub(crate) landings: Vec<(usize, Rect)>,
    pub(crate) list_boxes: Vec<(ListId, Vec<ListBox>)>,
}

impl Measurements {
    pub(crate) fn new(options: MeasureOptions) -> Self {
        Self { options, geometry: None, landings: Vec::new(), list_boxes: Vec::new() }
    }

    pub(crate) fn options(&self) -> &MeasureOptions {
        &self.options
    }

    pub(crate) fn geometry(&self) -> Result<&ListGeometry, Box<Question>> {
        self.geometry.as_ref().ok_or_else(|| Question::Measure(self.options.clone()).into())
    }

    /// Forgets the measurements that the new options make wrong, so that they are asked for again.
    pub(crate) fn change_options(&mut self, change: impl FnOnce(&mut MeasureOptions)) {
        let old = self.options.clone();
        change(&mut self.options);
        if self.options != old {
            self.geometry = None;
        }
        if self.options.list != old.list {
            self.landings.clear();
        }
        if self.options.held_space != old.held_space {
            self.list_boxes.clear();
        }
    }

    pub(crate) fn set_measurement(
        &mut self,
        measurement: Measurement,
        wrapping: Option<&'static dyn Wrapping>,
    ) {
        self.geometry = Some(ListGeometry::new(measurement, wrapping));
    }

    /// Something has scrolled. Returns whether the list has moved.
    pub(crate) fn set_frame(&mut self, frame: ListFrame) -> bool {
        self.list_boxes.clear();
        let Some(geometry) = &mut self.geometry else { return false };
        // A list without a box, such as an empty branch, has the same frame wherever it is, so it
        // counts as moved.
        let has_moved = geometry.frame != frame || frame.bounds.has_no_size();
        geometry.frame = frame;
        has_moved
    }

    pub(crate) fn forget_geometry(&mut self) {
        self.geometry = None;
    }

    pub(crate) fn forget_all(&mut self) {
        *self = Self::new(self.options.clone());
    }
}
