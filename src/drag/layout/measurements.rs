//! What a drag knows of the page, and when that stops being true.

use super::{
    boxes::{Frame, Measurement, Region},
    list::Scene,
};
use crate::{
    ListId,
    drag::{
        geometry::Rect,
        machine::{Question, Setup},
    },
};

pub(crate) struct Measurements {
    setup: Setup,
    /// `None` until `setup` has been measured.
    scene: Option<Scene>,
    /// Where the held row really lands, for the slots of an uneven list that have been tried.
    pub(crate) landings: Vec<(usize, Rect)>,
    pub(crate) surveys: Vec<(ListId, Vec<Region>)>,
}

impl Measurements {
    pub(crate) fn new(setup: Setup) -> Self {
        Self { setup, scene: None, landings: Vec::new(), surveys: Vec::new() }
    }

    pub(crate) fn setup(&self) -> &Setup {
        &self.setup
    }

    pub(crate) fn scene(&self) -> Result<&Scene, Question> {
        self.scene.as_ref().ok_or_else(|| Question::Measure(self.setup.clone()))
    }

    /// If this changes the setup, the page has to be measured again.
    pub(crate) fn change_setup(&mut self, change: impl FnOnce(&mut Setup)) {
        let old = self.setup.clone();
        change(&mut self.setup);
        if self.setup != old {
            self.scene = None;
        }
        if self.setup.list != old.list {
            self.landings.clear();
        }
        if self.setup.room != old.room {
            self.surveys.clear();
        }
    }

    pub(crate) fn take_in(&mut self, measurement: Measurement) {
        self.scene = Some(Scene::new(measurement));
    }

    /// Something has scrolled. Returns whether the list has moved.
    pub(crate) fn reframe(&mut self, frame: Frame) -> bool {
        self.surveys.clear();
        let Some(scene) = &mut self.scene else { return false };
        // A list without a box, such as an empty branch, cannot tell.
        let has_moved = scene.frame != frame || frame.bounds.is_nothing();
        scene.frame = frame;
        has_moved
    }

    pub(crate) fn forget_scene(&mut self) {
        self.scene = None;
    }

    pub(crate) fn forget_all(&mut self) {
        *self = Self::new(self.setup.clone());
    }
}
