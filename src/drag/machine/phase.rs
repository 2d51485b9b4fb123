//! The life of a gesture, as a pure transition function.

use crate::drag::geometry::Point;

/// What turns a press into a drag.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub enum Activation {
    /// Moving this many pixels. A shorter move is a click.
    Distance(f64),
    /// Holding still. Moving sooner leaves the gesture to the browser, which scrolls.
    Delay {
        /// How long to hold.
        milliseconds: u32,
        /// How many pixels of movement still count as holding still.
        tolerance: f64,
    },
}

impl Activation {
    /// Moving further than a hand does by accident during a click, or during a tap.
    pub(crate) fn past_wobble(is_unsteady: bool) -> Self {
        Self::Distance(if is_unsteady { 10.0 } else { 4.0 })
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) enum Phase {
    #[default]
    Idle,
    /// A pointer is down, but no drag has started. With `picked`, a row is already held by key or
    /// click.
    Pressed {
        pointer: i32,
        at: Point,
        activation: Activation,
        picked: bool,
    },
    Dragging {
        pointer: i32,
    },
    /// Held by key or click.
    Picked,
    /// Cancelled with the pointer still down; its release must not count as a click.
    AwaitingRelease {
        pointer: i32,
    },
}

#[derive(Clone, Copy, Debug)]
pub(crate) enum Gesture {
    Down {
        pointer: i32,
        at: Point,
        activation: Activation,
    },
    Move {
        pointer: i32,
        at: Point,
    },
    Up {
        pointer: i32,
    },
    /// The browser took the pointer away, or its release was missed.
    Lost {
        pointer: i32,
    },
    DelayOver,
    /// Space, Enter or a click.
    Toggle,
    Cancel,
}

/// What a change of phase means for the drag.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum PhaseAction {
    Nothing,
    /// Note what was pressed, and start the delay if there is one.
    Press,
    /// Lift the pressed row, cancelling any that was picked.
    Lift,
    Pick,
    Follow,
    Drop,
    Cancel,
}

impl Phase {
    pub(crate) fn next(self, gesture: Gesture) -> (Self, PhaseAction) {
        use {Gesture as G, PhaseAction as A};
        let released = |picked| if picked { Self::Picked } else { Self::Idle };
        match (self, gesture) {
            (_, G::Move { pointer, .. } | G::Up { pointer } | G::Lost { pointer })
                if self.pointer() != Some(pointer) =>
            {
                (self, A::Nothing)
            }
            (
                Self::Idle | Self::Picked | Self::AwaitingRelease { .. },
                G::Down { pointer, at, activation },
            ) => {
                (Self::Pressed { pointer, at, activation, picked: self == Self::Picked }, A::Press)
            }
            (Self::Pressed { pointer, at: start, activation, picked }, G::Move { at, .. }) => {
                match activation {
                    Activation::Distance(pixels) if (at - start).length() >= pixels => {
                        (Self::Dragging { pointer }, A::Lift)
                    }
                    Activation::Delay { tolerance, .. }
                        if (at - start).length() >= tolerance.max(1.0) =>
                    {
                        (released(picked), A::Nothing)
                    }
                    _ => (self, A::Nothing),
                }
            }
            (Self::Pressed { pointer, activation: Activation::Delay { .. }, .. }, G::DelayOver) => {
                (Self::Dragging { pointer }, A::Lift)
            }
            (Self::Pressed { picked, .. }, G::Up { .. } | G::Lost { .. }) => {
                (released(picked), A::Nothing)
            }
            (Self::Dragging { .. }, G::Move { .. }) => (self, A::Follow),
            (Self::Dragging { .. }, G::Up { .. }) | (Self::Picked, G::Toggle) => {
                (Self::Idle, A::Drop)
            }
            (Self::Dragging { pointer } | Self::Pressed { pointer, .. }, G::Cancel) => {
                (Self::AwaitingRelease { pointer }, A::Cancel)
            }
            (Self::Dragging { .. }, G::Lost { .. }) | (Self::Picked, G::Cancel) => {
                (Self::Idle, A::Cancel)
            }
            (Self::AwaitingRelease { .. }, G::Up { .. } | G::Lost { .. }) => {
                (Self::Idle, A::Nothing)
            }
            (Self::Idle | Self::AwaitingRelease { .. }, G::Toggle) => (Self::Picked, A::Pick),
            _ => (self, A::Nothing),
        }
    }

    pub(crate) fn holds_row(self) -> bool {
        matches!(self, Self::Dragging { .. } | Self::Picked | Self::Pressed { picked: true, .. })
    }

    /// The pointer that owns the gesture.
    pub(crate) fn pointer(self) -> Option<i32> {
        match self {
            Self::Pressed { pointer, .. }
            | Self::Dragging { pointer }
            | Self::AwaitingRelease { pointer } => Some(pointer),
            Self::Idle | Self::Picked => None,
        }
    }
}
