//! The life of a gesture, as a pure transition function.

use super::Point;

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

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) enum Phase {
    #[default]
    Idle,
    /// Down, and not yet a drag. With `picked`, a row is held by key or click meanwhile.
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
    Spent {
        pointer: i32,
    },
}

#[derive(Clone, Copy, Debug)]
pub(crate) enum Input {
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

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Effect {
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
    pub(crate) fn next(self, input: Input) -> (Self, Effect) {
        use {Effect as E, Input as I};
        let released = |picked| if picked { Self::Picked } else { Self::Idle };
        match (self, input) {
            (_, I::Move { pointer, .. } | I::Up { pointer } | I::Lost { pointer })
                if self.pointer() != Some(pointer) =>
            {
                (self, E::Nothing)
            }
            (
                Self::Idle | Self::Picked | Self::Spent { .. },
                I::Down { pointer, at, activation },
            ) => {
                (Self::Pressed { pointer, at, activation, picked: self == Self::Picked }, E::Press)
            }
            (Self::Pressed { pointer, at: start, activation, picked }, I::Move { at, .. }) => {
                match activation {
                    Activation::Distance(pixels) if (at - start).reaches(pixels) => {
                        (Self::Dragging { pointer }, E::Lift)
                    }
                    Activation::Delay { tolerance, .. }
                        if (at - start).reaches(tolerance.max(1.0)) =>
                    {
                        (released(picked), E::Nothing)
                    }
                    _ => (self, E::Nothing),
                }
            }
            (Self::Pressed { pointer, .. }, I::DelayOver) => (Self::Dragging { pointer }, E::Lift),
            (Self::Pressed { picked, .. }, I::Up { .. } | I::Lost { .. }) => {
                (released(picked), E::Nothing)
            }
            (Self::Dragging { .. }, I::Move { .. }) => (self, E::Follow),
            (Self::Dragging { .. }, I::Up { .. }) | (Self::Picked, I::Toggle) => {
                (Self::Idle, E::Drop)
            }
            (Self::Dragging { pointer } | Self::Pressed { pointer, .. }, I::Cancel) => {
                (Self::Spent { pointer }, E::Cancel)
            }
            (Self::Dragging { .. }, I::Lost { .. }) | (Self::Picked, I::Cancel) => {
                (Self::Idle, E::Cancel)
            }
            (Self::Spent { .. }, I::Up { .. } | I::Lost { .. }) => (Self::Idle, E::Nothing),
            (Self::Idle | Self::Spent { .. }, I::Toggle) => (Self::Picked, E::Pick),
            _ => (self, E::Nothing),
        }
    }

    /// The pointer that owns the gesture.
    pub(crate) fn pointer(self) -> Option<i32> {
        match self {
            Self::Pressed { pointer, .. }
            | Self::Dragging { pointer }
            | Self::Spent { pointer } => Some(pointer),
            Self::Idle | Self::Picked => None,
        }
    }
}
