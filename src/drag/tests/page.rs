//! A page that answers a drag's questions.

use super::flow::{Plan, Shape, VIEW, lay_out};
use crate::{
    ItemId, ListId,
    drag::*,
    list::{Spot, tests::model::Model},
};

const BOARD: [&str; 5] = ["", "other", "refusing", "palette", "zone"];
pub(super) const SCROLLER: Rect = Rect { origin: Point::ZERO, size: Point::new(VIEW, VIEW) };

pub(super) struct Page {
    pub(super) plan: Plan,
    pub(super) model: Model,
    pub(super) held: Option<ItemId>,
    /// As last measured.
    pub(super) setup: Option<Setup>,
    scrolled: f64,
}

impl Page {
    pub(super) fn new(plan: &Plan) -> Self {
        let mut model = Model::default();
        let names = if plan.shape == Shape::Board { &BOARD[..] } else { &[""] };
        model.lists.extend(names.iter().map(|&name| (name.into(), Vec::new())));
        for (number, row) in plan.rows.iter().enumerate() {
            let list = match plan.shape {
                Shape::Board => BOARD[row.list % 4].into(),
                Shape::Tree if (1..=number).contains(&row.list) => ListId::under(&(row.list - 1)),
                _ => ListId::MAIN,
            };
            model.lists.entry(list).or_default().push(ItemId::new(number));
            model.locked.extend(row.is_locked.then(|| ItemId::new(number)));
        }
        Self { plan: plan.clone(), model, held: None, setup: None, scrolled: 0.0 }
    }

    pub(super) fn own_size(&self, item: &ItemId) -> f64 {
        self.plan.rows[item.id().parse::<usize>().unwrap()].size
    }

    /// A list's rows in its own pixels, with the held one at its room.
    pub(super) fn rows(&self, list: &ListId) -> Vec<RowBox> {
        let mut items = self.model.lists.get(list).cloned().unwrap_or_default();
        if let (Some(held), Some(setup), false) =
            (&self.held, &self.setup, list.name() == "palette")
        {
            items.retain(|item| item != held);
            if let Some(room) = setup.room.as_ref().filter(|room| room.list == *list) {
                items.insert(room.index.min(items.len()), held.clone());
            }
        }
        let size = |item| self.own_size(item) + self.bounds(&ListId::under(item)).size.y;
        let sizes: Vec<_> = items.iter().map(size).collect();
        let Plan { flow, gaps, shape, .. } = self.plan;
        let rects = lay_out(&sizes, flow, gaps, shape == Shape::Wrapping);
        let boxed = items.into_iter().zip(rects).enumerate();
        boxed.map(|(index, (item, rect))| RowBox { item, index, rect, sticks: false }).collect()
    }

    fn bounds(&self, list: &ListId) -> Rect {
        let rects =
            self.rows(list).into_iter().map(|row| row.rect).filter(|rect| !rect.is_nothing());
        let around = rects.reduce(|all, rect| all.around(&rect));
        let empty = Rect { size: Point::new(40.0, 40.0), ..SCROLLER };
        around.unwrap_or(if list.parent().is_some() { Rect::default() } else { empty })
    }

    fn row(&self, item: &ItemId, list: &ListId) -> Option<RowBox> {
        self.rows(list).into_iter().find(|row| row.item == *item)
    }

    /// Where a list's own pixels start in the scroller.
    pub(super) fn corner(&self, list: &ListId) -> Point {
        let Direction { axis, sign } = self.plan.flow;
        if let Some((parent, outer)) =
            list.parent().and_then(|it| Some((it, self.model.list_of(it)?)))
        {
            let row = self.row(parent, outer).map_or(Point::ZERO, |row| row.rect.origin);
            return self.corner(outer) + row + Point::new(0.0, self.own_size(parent));
        }
        let column = BOARD.iter().position(|&name| name == list.name()).unwrap();
        Point::along(axis.cross(), column as f64 * 60.0) - Point::along(axis, self.scrolled * sign)
    }

    pub(super) fn frame(&self, list: &ListId) -> Frame {
        let outer = self.plan.transform;
        let scrolls = Axis::BOTH.map(|axis| axis == self.plan.flow.axis);
        Frame {
            to_screen: Transform { origin: self.corner(list), ..Transform::default() }.then(&outer),
            bounds: self.bounds(list),
            clip: outer.bounds(&SCROLLER),
            scrollers: vec![Scroller { to_screen: outer, view: SCROLLER, scrolls }],
        }
    }

    pub(super) fn on_screen(&self, item: &ItemId) -> Option<Rect> {
        let room = self.setup.as_ref().and_then(|setup| setup.room.as_ref());
        let list = room.filter(|_| self.held.as_ref() == Some(item)).map(|room| &room.list);
        let list = list.or(self.model.list_of(item))?;
        let rect = self.row(item, list)?.rect;
        (!rect.is_nothing()).then(|| self.frame(list).to_screen.bounds(&rect))
    }

    pub(super) fn scroll(&mut self, by: f64) -> Input {
        let Direction { axis, sign } = self.plan.flow;
        let lengths = self.model.lists.keys().map(|list| self.bounds(list).size[axis]);
        let most = lengths.fold(VIEW, f64::max) - VIEW;
        self.scrolled = (self.scrolled + by * sign).clamp(0.0, most);
        Input::Scrolled(self.frame(self.setup.as_ref().map_or(&ListId::MAIN, |setup| &setup.list)))
    }

    /// `None` means that the drag cannot go on.
    pub(super) fn answer(&mut self, question: &Question) -> Option<Input> {
        Some(match question {
            Question::Lift(item) => Input::Lifted(Lift {
                carried: vec![item.clone()],
                rect: self.on_screen(item)?,
                own_offset: Point::ZERO,
                must_float: false,
                is_virtual: false,
            }),
            Question::Measure(setup) => Input::Measured(Box::new(self.measure(setup)?)),
            Question::Probe(slots) => {
                let was = self.setup.clone()?;
                let mut landing = |&index: &usize| {
                    self.setup.as_mut()?.room = Some(Spot { list: was.list.clone(), index });
                    Some((index, self.row(self.held.as_ref()?, &was.list)?.rect))
                };
                let landings: Option<_> = slots.iter().map(&mut landing).collect();
                self.setup = Some(was);
                Input::Probed(landings?)
            }
            Question::Survey(list) if self.plan.shape == Shape::Tree => {
                Input::Surveyed(list.clone(), vec![self.region(list)])
            }
            Question::Survey(list) => {
                Input::Surveyed(list.clone(), BOARD.map(|name| self.region(&name.into())).into())
            }
            Question::Scroll(nudges) => self.scroll(nudges[0].pixels),
            Question::Reveal(_, rect) => {
                let rect = rect.map_or(SCROLLER, |it| self.plan.transform.inverse().bounds(&it));
                self.scroll(-rect.way_into(&SCROLLER)[self.plan.flow.axis].round())
            }
        })
    }

    fn measure(&mut self, setup: &Setup) -> Option<Measurement> {
        self.setup = Some(setup.clone());
        let (mut rows, frame) = (self.rows(&setup.list), self.frame(&setup.list));
        let rendered = 0..rows.len();
        let room = setup.room.as_ref().filter(|room| room.list == setup.list);
        let room = room.and_then(|room| rows.get(room.index));
        let room = room.map(|row| Room { index: row.index, rect: row.rect });
        rows.retain(|row| !row.rect.is_nothing());

        let mut measured = rendered.clone();
        if self.plan.shape == Shape::Long {
            let view = SCROLLER.moved(Point::ZERO - self.corner(&setup.list));
            let mut seen = rows.iter().filter(|row| row.rect.overlaps(&view, self.plan.flow.axis));
            let first = seen.next().map_or(0, |row| row.index);
            let near = first..seen.next_back().map_or(first, |row| row.index) + 1;
            let middle = setup.around.map_or(near.clone(), |index| index..index);
            let margin = near.len() + 8;
            measured = middle.start.saturating_sub(margin)..(middle.end + margin).min(rendered.end);
            rows.retain(|row| measured.contains(&row.index));
        }
        let orientation = match self.plan.flow.axis {
            _ if self.plan.shape == Shape::Wrapping => Orientation::Grid,
            Axis::X => Orientation::Horizontal,
            Axis::Y => Orientation::Vertical,
        };
        let rect = self.on_screen(self.held.as_ref()?)?;
        let floating_zoom = setup.floats.then_some(1.0);
        let held = HeldBox { rect, grip: rect, stand_in: rect, floating_zoom };
        Some(Measurement {
            frame,
            orientation,
            measured,
            rendered,
            rows,
            room,
            held,
            margins_differ: false,
        })
    }

    fn region(&self, list: &ListId) -> Region {
        let outline = |RowBox { item, index, rect, .. }| {
            let branch = self.bounds(&ListId::under(&item));
            let branch = branch.moved(rect.origin + Point::new(0.0, self.own_size(&item)));
            OutlineRow { item, index, rect, branch: (!branch.is_nothing()).then_some(branch) }
        };
        let rows = self.rows(list).into_iter().filter(|row| !row.rect.is_nothing()).map(outline);
        let (list, frame) = (list.clone(), self.frame(list));
        Region { list, frame, rows: rows.collect(), is_right_to_left: false }
    }
}
