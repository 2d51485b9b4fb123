//! Acts on a page, runs the drag as the controller does, and checks what holds at every step.

use super::{
    flow::{Plan, Shape},
    page::Page,
};
use crate::{
    ItemId,
    drag::*,
    list::{BoardKind, FlatKind, ListPosition, TreeKind},
};

/// How many steps one input may take, answers included.
const MOST_STEPS: usize = 12;

/// Numbers of rows and lists wrap around.
#[derive(Clone, Debug)]
pub(super) enum Act {
    Send(Input),
    Press {
        row: usize,
        pointer: i32,
        activation: Activation,
    },
    /// In the scroller's pixels.
    Move {
        pointer: i32,
        x: i16,
        y: i16,
    },
    Toggle(usize),
    Click {
        list: usize,
        index: usize,
    },
    Scroll(i16),
    Resize(usize, f64),
    Lock(usize),
    Remove(usize),
    MoveToStart(usize),
    /// An earlier answer comes again.
    Repeat(usize),
    /// The next question gets `Cancel`, or no answer.
    Fail {
        cancels: bool,
    },
}

pub(super) struct User {
    pub(super) page: Page,
    pub(super) effects: Vec<Effect>,
    pub(super) state: DragState,
    answers: Vec<Input>,
    failure: Option<Act>,
}

impl User {
    pub(super) fn new(plan: &Plan) -> Self {
        let (page, state) = (Page::new(plan), DragState::default());
        Self { page, state, effects: Vec::new(), answers: Vec::new(), failure: None }
    }

    pub(super) fn lift(&mut self, row: usize, by_pointer: bool) {
        if by_pointer {
            let activation = Activation::Delay { milliseconds: 1, tolerance: 8.0 };
            self.act(Act::Press { row, pointer: 0, activation });
            self.send(Input::DelayOver);
        } else {
            self.act(Act::Toggle(row));
        }
    }

    pub(super) fn act(&mut self, act: Act) {
        let page = &mut self.page;
        let count = page.plan.rows.len();
        let item = |row: usize| ItemId::new(row % count);
        let input = match act {
            Act::Send(input) => input,
            Act::Press { row, pointer, activation } => {
                let Some(rect) = page.on_screen(&item(row)) else { return };
                let (at, within_activator) = (rect.center(), rect.size.times(0.5));
                Input::Press(Press { item: item(row), pointer, at, within_activator, activation })
            }
            Act::Move { pointer, x, y } => Input::PointerMove {
                pointer,
                at: page.plan.transform.point(Point::new(x.into(), y.into())),
            },
            Act::Toggle(row) => Input::Toggle(item(row)),
            Act::Click { list, index } => {
                let list = page.model.lists.keys().cycle().nth(list).unwrap().clone();
                Input::ClickSlot(ListPosition { list, index })
            }
            Act::Scroll(by) => page.scroll(by.into()),
            Act::Resize(row, size) => {
                page.plan.rows[row % count].size = size;
                Input::Resized
            }
            Act::Lock(row) => {
                page.model.locked.push(item(row));
                Input::Refreshed { rows_changed: false }
            }
            Act::Remove(row) | Act::MoveToStart(row) => {
                for items in
                    page.model.lists.values_mut().filter(|items| items.contains(&item(row)))
                {
                    items.retain(|other| *other != item(row));
                    items.splice(0..0, matches!(act, Act::MoveToStart(_)).then(|| item(row)));
                }
                Input::Refreshed { rows_changed: true }
            }
            Act::Repeat(back) => {
                let Some(answer) = self.answers.iter().rev().nth(back) else { return };
                answer.clone()
            }
            Act::Fail { .. } => return self.failure = Some(act),
        };
        self.send(input);
    }

    pub(super) fn send(&mut self, input: Input) {
        let indicator = self.page.plan.drop_line.then_some(&LineIndicator as _);
        let settings = Settings { indicator, ..Settings::default() };
        let kind: &dyn KindInDrag = match self.page.plan.shape {
            Shape::Board => &BoardKind,
            Shape::Tree => &TreeKind,
            _ => &FlatKind,
        };
        let mut next = Some(input);
        for _ in 0..MOST_STEPS {
            let Some(input) = next.take() else { break };
            let shown = self.page.model.shown();
            let cx = Context { lists: self.page.model.with(&shown), kind, settings: &settings };
            let effects = self.state.step(input, cx);
            assert!(!effects.iter().rev().skip(1).any(|effect| matches!(effect, Effect::Ask(_))));
            for effect in effects {
                next = self.carry_out(&effect).or(next);
                self.effects.push(effect);
            }
        }
        assert!(next.is_none(), "the questions go on: {:?}", self.effects.last());
        assert_eq!(self.state.phase().holds_row(), self.page.held.is_some());
    }

    fn carry_out(&mut self, effect: &Effect) -> Option<Input> {
        let page = &mut self.page;
        match effect {
            Effect::Later(input) => return Some(input.clone()),
            Effect::Hold { item, .. } => assert_eq!(page.held.replace(item.clone()), None),
            Effect::End(ending) => {
                assert!(page.held.take().is_some(), "an end without a start");
                page.options = None;
                if let DragEnd::Moves(request) = ending {
                    assert!(
                        !["refusing", "palette"].contains(&request.list.name())
                            || page.model.list_of(&request.held) == Some(&request.list)
                    );
                    if request.list.name() != "zone" {
                        let changes = request.changes(&page.model.shown());
                        changes.iter().for_each(|change| page.model.apply(change));
                    }
                }
            }
            Effect::Ask(question) => {
                let answer = match self.failure.take() {
                    // The controller always answers a lift.
                    Some(Act::Fail { cancels: false }) if page.held.is_some() => return None,
                    Some(_) => None,
                    None => page.answer(question),
                };
                self.answers.extend(answer.clone());
                return Some(answer.unwrap_or(Input::Cancel));
            }
            Effect::StartDelay(_) => {}
            _ => assert!(page.held.is_some(), "{effect:?} outside a drag"),
        }
        None
    }
}
