//! A list whose open panes share its length.

use std::{
    ops::RangeInclusive,
    rc::Rc,
    sync::{Arc, Weak},
};

use super::{live_order::UseOrder, model::ViewModel};
use crate::{
    ItemId, ListId, Orientation,
    controller::{Fill, ListSpec, Resize},
    dom::{
        measure::pane::Pane,
        panel::{self, FILL_RULES, open_rows},
        rows::{List, Row},
        style::{StyleOverrides, css},
        viewport,
    },
    drag::{
        Axis,
        splitter::shares::{self, Extent},
    },
    list::Move,
    order::{Arrangement, SHARE_PER_PIXEL},
};

type Make = fn(&Arc<ViewModel>, &ListSpec) -> Arc<dyn Fill>;

/// The `fill` prop. It is made from a `bool`, so that only an app that sets the prop has its code.
#[derive(Clone, Copy, Debug, Default)]
pub struct Fills(Option<Make>);

impl From<bool> for Fills {
    fn from(is_on: bool) -> Self {
        Self(is_on.then_some(|model, spec| {
            Arc::new(FilledList { model: Arc::downgrade(model), spec: spec.clone() })
        }))
    }
}

impl Fills {
    pub(crate) fn add_to(self, mut spec: ListSpec, model: &Arc<ViewModel>) -> ListSpec {
        spec.fill = self.0.map(|make| make(model, &spec));
        spec
    }
}

struct FilledList {
    model: Weak<ViewModel>,
    spec: ListSpec,
}

/// The shares of a list's items, as they are stored now.
struct Shares {
    order: Option<UseOrder>,
    list: ListId,
    /// What a pane without a share gets. `None` while no pane has one.
    mean: Option<u64>,
}

impl Shares {
    fn of(&self, item: &ItemId) -> u64 {
        let stored = self.order.and_then(|order| order.peek(|it| it.share(item, &self.list))?);
        stored.or(self.mean).unwrap_or(1)
    }
}

impl FilledList {
    fn shares(&self) -> Shares {
        let (model, list) = (self.model.upgrade(), self.spec.id.clone());
        let order = model.as_ref().and_then(|model| model.config.order);
        let mean = order.and_then(|order| order.peek(|order| order.mean_share(&list))?);
        Shares { order, list, mean }
    }

    /// What a pane gets that the user brings from another list. `None` while no pane has a share.
    fn fair_share(&self, shares: &Shares) -> Option<u64> {
        let (order, shown) = (shares.order?, self.model.upgrade()?.last_shown());
        let with_fold = |id| (shares.of(id), order.peek(|it| it.is_open(id)) != Some(Some(false)));
        let all: Vec<_> = shown.items_of(&shares.list).iter().map(with_fold).collect();
        shares.mean.and(shares::fair_share(&all))
    }

    /// The lists of the component that have `fill`, with its own items.
    fn all_lists(&self) -> Arrangement {
        let Some(model) = self.model.upgrade() else { return Vec::new() };
        let mut lists = model.own_lists();
        lists.retain(|(list, _)| model.spec(list).is_some_and(|spec| spec.fill.is_some()));
        lists
    }

    fn in_page(&self) -> Option<Rc<List>> {
        Some(self.model.upgrade()?.controller()?.registry.list(&self.spec.id)?.dom.clone())
    }
}

impl Fill for FilledList {
    fn orientation(&self) -> Orientation {
        self.spec.orientation()
    }

    fn rules(&self) -> &'static str {
        FILL_RULES
    }

    fn share(&self, item: &ItemId) -> u64 {
        self.shares().of(item)
    }

    fn after_render(&self, list: &List) {
        panel::adopt(&list.element, FILL_RULES);
        let shares = self.shares();
        let fair = self.fair_share(&shares).unwrap_or(1).to_string();
        css::set(&list.element, &[("--leptos-sortable-fair-share", &fair)]);
        for row in list.rows().iter() {
            css::set(
                &row.element,
                &[("--leptos-sortable-share", &shares.of(&row.item).to_string())],
            );
        }
        self.limit_panes();
    }

    fn limit_panes(&self) {
        if let Some(list) = self.in_page() {
            let is_vertical = list.orientation.get() == Orientation::Vertical;
            open_rows::limit(&list, if is_vertical { Axis::Y } else { Axis::X });
        }
    }

    fn move_between_lists(&self, request: &Move, apply: &dyn Fn()) {
        let (shares, lists) = (self.shares(), self.all_lists());
        let Some((order, in_page)) = shares.order.zip(self.in_page()) else { return apply() };
        let window = viewport::layout(&in_page.element).size.y as u32;
        let fair = self.fair_share(&shares).filter(|_| request.list == shares.list);
        let mut arriving = request.items.clone();
        order.act(|order| {
            arriving.retain(|id| order.list_of(id) != Some(&request.list));
            order.pin_shares(&lists, window);
        });
        apply();
        let Some(fair) = fair else { return };
        order.act(|order| {
            arriving.retain(|id| order.list_of(id) == Some(&request.list));
            arriving.iter().for_each(|id| order.set_share(id, &request.list, fair, window));
        });
    }

    fn open_items(&self) -> Vec<ItemId> {
        let rows = self.in_page().map(|list| open_rows::find(&list)).unwrap_or_default();
        rows.iter().map(|row| row.item.clone()).collect()
    }

    fn resize(&self, item: &ItemId, pane: &Pane) -> Option<Box<dyn Resize>> {
        let list = self.in_page()?;
        let rows = open_rows::find(&list);
        Some(Box::new(Trade {
            index: rows.iter().position(|row| row.item == *item)?,
            extents: open_rows::extents(&list, &rows, pane.axis),
            overrides: rows.iter().map(|row| StyleOverrides::new(&row.element)).collect(),
            shares: self.shares(),
            all_lists: self.all_lists(),
            window: pane.window_size(),
            list,
            rows,
        }))
    }
}

/// A resize that moves room between the open rows.
struct Trade {
    list: Rc<List>,
    rows: Vec<Rc<Row>>,
    extents: Vec<Extent>,
    overrides: Vec<StyleOverrides>,
    /// That of the row whose splitter moves.
    index: usize,
    shares: Shares,
    all_lists: Arrangement,
    window: u32,
}

impl Resize for Trade {
    fn travel(&self) -> RangeInclusive<f64> {
        shares::travel(&self.extents, self.index)
    }

    fn slack(&self) -> f64 {
        self.extents.get(self.index).map_or(0.0, Extent::slack)
    }

    fn changes_length(&self) -> bool {
        false
    }

    fn is_valid(&self) -> bool {
        open_rows::find(&self.list).iter().map(Rc::as_ptr).eq(self.rows.iter().map(Rc::as_ptr))
    }

    fn show(&mut self, distance: f64) {
        let sizes = shares::trade(&self.extents, self.index, distance);
        for (overrides, size) in self.overrides.iter_mut().zip(sizes) {
            overrides.set("flex-grow", &css::number(size));
        }
    }

    fn save(&self, distance: f64) {
        let Shares { order: Some(order), list, mean } = &self.shares else { return };
        let sizes = shares::trade(&self.extents, self.index, distance);
        // The first shares of a list are its rows' sizes.
        let total = match mean {
            Some(_) => self.rows.iter().map(|row| self.shares.of(&row.item)).sum(),
            None => sizes.iter().sum::<f64>() as u64 * SHARE_PER_PIXEL,
        };
        order.act(|order| {
            order.pin_shares(&self.all_lists, self.window);
            for (row, share) in self.rows.iter().zip(shares::divide(total, &sizes)) {
                order.set_share(&row.item, list, share, self.window);
            }
        });
    }
}
