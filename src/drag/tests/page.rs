//! A page that answers a drag's questions.

use super::flow::{Plan, Shape, VIEW, lay_out};
use crate::{
    ItemId, ListId,
    drag::*,
    list::{ListPosition, tests::model::Model},
};

const BOARD: [&str; 5] = ["", "other", "refusing", "palette", "zone"];
pub(super) const SCROLLER: Rect = Rect { origin: Point::ZERO, size: Point::new(VIEW, VIEW) };

pub(super) struct Page {
    pub(super) plan: Plan,
    pub(super) model: Model,
    pub(super) held: Option<ItemId>,
    /// As last measured.
    pub(super) options: Option<MeasureOptions>,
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
        Self { plan: plan.clone(), model, held: None, options: None, scrolled: 0.0 }
    }

    pub(super) fn own_size(&self, item: &ItemId) -> f64 {
        self.plan.rows[item.id().parse::<usize>().unwrap()].size
    }

    /// A list's rows in its own pixels, with the held row at its `held_space`.
    pub(super) fn rows(&self, list: &ListId) -> Vec<RowBox> {
        let mut items = self.model.lists.get(list).cloned().unwrap_or_default();
        if let (Some(held), Some(options), false) =
            (&self.held, &self.options, list.name() == "palette")
        {
            items.retain(|item| item != held);
            if let Some(held_space) =
                options.held_space.as_ref().filter(|held_space| held_space.list == *list)
            {
                items.insert(held_space.index.min(items.len()), held.clone());
            }
        }
        let size = |item| self.own_size(item) + self.bounds(&ListId::under(item)).size.y;
        let sizes: Vec<_> = items.iter().map(size).collect();
        let Plan { flow, gaps, shape, .. } = self.plan;
        let rects = lay_out(&sizes, flow, gaps, shape == Shape::Wrapping);
        let boxed = items.into_iter().zip(rects).enumerate();
        boxed.map(|(index, (item, rect))| RowBox { item, index, rect, is_sticky: false }).collect()
    }

    fn bounds(&self, list: &ListId) -> Rect {
        let rects =
            self.rows(list).into_iter().map(|row| row.rect).filter(|rect| !rect.has_no_size());
        let around = rects.reduce(|all, rect| all.union(&rect));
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

    pub(super) fn frame(&self, list: &ListId) -> ListFrame {
        let outer = self.plan.transform;
        let scrolls = Axis::BOTH.map(|axis| axis == self.plan.flow.axis);
        ListFrame {
            to_screen: Transform { origin: self.corner(list), ..Transform::default() }.then(&outer),
            bounds: self.bounds(list),
            clip: outer.bounds(&SCROLLER),
            scrollers: vec![Scroller { to_screen: outer, view: SCROLLER, scrolls }],
        }
    }

    pub(super) fn on_screen(&self, item: &ItemId) -> Option<Rect> {
        let held_space = self.options.as_ref().and_then(|options| options.held_space.as_ref());
        let list = match held_space {
            Some(held_space) if self.held.as_ref() == Some(item) => &held_space.list,
            _ => self.model.list_of(item)?,
        };
        let rect = self.row(item, list)?.rect;
        (!rect.has_no_size()).then(|| self.frame(list).to_screen.bounds(&rect))
    }

    pub(super) fn scroll(&mut self, by: f64) -> Input {
        let Direction { axis, sign } = self.plan.flow;
        let lengths = self.model.lists.keys().map(|list| self.bounds(list).size[axis]);
        let most = lengths.fold(VIEW, f64::max) - VIEW;
        self.scrolled = (self.scrolled + by * sign).clamp(0.0, most);
        Input::Scrolled(
            self.frame(self.options.as_ref().map_or(&ListId::MAIN, |options| &options.list)),
        )
    }

    /// `None` means that the drag cannot go on.
    pub(super) fn answer(&mut self, question: &Question) -> Option<Input> {
        Some(match question {
            Question::Lift(item) => Input::Lifted(Lift {
                items: vec![item.clone()],
                rect: self.on_screen(item)?,
                own_offset: Point::ZERO,
                must_float: false,
                is_virtual: false,
            }),
            Question::Measure(options) => {
                let measurement = self.measure(options)?;
                let is_column = measurement.orientation == Orientation::Vertical;
                Input::Measured(Box::new(measurement), (!is_column).then_some(&MeasuredWrapping))
            }
            Question::Probe(slots) => {
                let was = self.options.clone()?;
                let mut landing = |&index: &usize| {
                    self.options.as_mut()?.held_space =
                        Some(ListPosition { list: was.list.clone(), index });
                    Some((index, self.row(self.held.as_ref()?, &was.list)?.rect))
                };
                let landings: Option<_> = slots.iter().map(&mut landing).collect();
                self.options = Some(was);
                Input::Probed(landings?)
            }
            Question::MeasureLists(list) if self.plan.shape == Shape::Tree => {
                Input::ListsMeasured(list.clone(), vec![self.list_box(list)])
            }
            Question::MeasureLists(list) => Input::ListsMeasured(
                list.clone(),
                BOARD.map(|name| self.list_box(&name.into())).into(),
            ),
            Question::Scroll(steps) => self.scroll(steps[0].pixels),
            Question::Reveal(_, rect) => {
                let rect = rect.map_or(SCROLLER, |it| self.plan.transform.inverse().bounds(&it));
                self.scroll(-rect.offset_into(&SCROLLER)[self.plan.flow.axis].round())
            }
        })
    }

    fn measure(&mut self, options: &MeasureOptions) -> Option<Measurement> {
        self.options = Some(options.clone());
        let (mut rows, frame) = (self.rows(&options.list), self.frame(&options.list));
        let rendered = 0..rows.len();
        let held_space =
            options.held_space.as_ref().filter(|held_space| held_space.list == options.list);
        let held_space = held_space.and_then(|held_space| rows.get(held_space.index));
        let held_space = held_space.map(|row| HeldSpace { index: row.index, rect: row.rect });
        rows.retain(|row| !row.rect.has_no_size());

        let mut measured = rendered.clone();
        if self.plan.shape == Shape::Long {
            let view = SCROLLER.moved(Point::ZERO - self.corner(&options.list));
            let mut seen = rows.iter().filter(|row| row.rect.overlaps(&view, self.plan.flow.axis));
            let first = seen.next().map_or(0, |row| row.index);
            let near = first..seen.next_back().map_or(first, |row| row.index) + 1;
            let middle = options.around.map_or(near.clone(), |index| index..index);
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
        let floating_zoom = options.floats.then_some(1.0);
        let held = HeldBox { rect, activator: rect, placeholder: rect, floating_zoom };
        Some(Measurement {
            frame,
            orientation,
            measured,
            rendered,
            rows,
            held_space,
            held,
            margins_differ: false,
            is_virtual: false,
        })
    }

    fn list_box(&self, list: &ListId) -> ListBox {
        let outline = |RowBox { item, index, rect, .. }| {
            let branch = self.bounds(&ListId::under(&item));
            let branch = branch.moved(rect.origin + Point::new(0.0, self.own_size(&item)));
            TreeRowBox { item, index, rect, branch: (!branch.has_no_size()).then_some(branch) }
        };
        let rows = self.rows(list).into_iter().filter(|row| !row.rect.has_no_size()).map(outline);
        let (list, frame) = (list.clone(), self.frame(list));
        ListBox { list, frame, lane: None, rows: rows.collect(), is_right_to_left: false }
    }
}
