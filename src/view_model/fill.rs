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
    },
    drag::splitter::shares::{self, Extent},
    order::SHARE_PER_PIXEL,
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
    fair: Option<u64>,
}

impl Shares {
    fn of(&self, item: &ItemId) -> u64 {
        let stored = self.order.and_then(|order| order.peek(|it| it.share(item, &self.list))?);
        stored.or(self.fair).unwrap_or(1)
    }
}

impl FilledList {
    fn shares(&self) -> Shares {
        let (model, list) = (self.model.upgrade(), self.spec.id.clone());
        let order = model.as_ref().and_then(|model| model.config.order);
        let fair = model.zip(order).and_then(|(model, order)| {
            let shown = model.last_shown();
            order.peek(|order| {
                let stored = |id| Some((order.share(id, &list)?, order.is_open(id) != Some(false)));
                shares::fair_share(
                    &shown.items_of(&list).iter().filter_map(stored).collect::<Vec<_>>(),
                )
            })?
        });
        Shares { order, list, fair }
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
        let fair = shares.fair.unwrap_or(1).to_string();
        css::set(&list.element, &[("--leptos-sortable-fair-share", &fair)]);
        for row in list.rows().iter() {
            css::set(
                &row.element,
                &[("--leptos-sortable-share", &shares.of(&row.item).to_string())],
            );
        }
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
        let Shares { order: Some(order), list, fair } = &self.shares else { return };
        let sizes = shares::trade(&self.extents, self.index, distance);
        // The first shares of a list are its rows' sizes.
        let total = match fair {
            Some(_) => self.rows.iter().map(|row| self.shares.of(&row.item)).sum(),
            None => sizes.iter().sum::<f64>() as u64 * SHARE_PER_PIXEL,
        };
        order.act(|order| {
            for (row, share) in self.rows.iter().zip(shares::divide(total, &sizes)) {
                order.set_share(&row.item, list, share, self.window);
            }
        });
    }
}
