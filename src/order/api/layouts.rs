//! The whole order as a layout, and its defaults.

use serde::{Deserialize, Deserializer, de};

use super::parts::Order;
use crate::order::{
    format::json::{self, Object},
    inputs::Inputs,
    journal::{Step, StepKind},
    layout::{Layout, check_syntax},
    record::StateField,
    types::{Changed, DocumentError},
};

impl Order {
    /// All that the order has now, including its absent items and what comes from its defaults.
    pub fn layout(&self) -> Layout {
        let (inputs, mut layout) = (self.inputs(), Layout::new());
        for index in self.engine.rows_by_list() {
            layout.push(&self.view().row(index).list, inputs.ids[index].clone());
        }
        for index in inputs.ids.indices().filter(|&index| inputs.is_known(index)) {
            for field in StateField::ALL {
                let value = match (field, inputs.state(index, field)) {
                    (StateField::Hidden, [1]) => 1,
                    (StateField::Open, &[open, ..]) => open.min(1),
                    (StateField::Size, &[pixels, ..]) if pixels <= u32::MAX.into() => pixels,
                    _ => continue,
                };
                layout.set_state(inputs.ids[index].clone(), field, value);
            }
        }
        layout
    }

    /// Puts a layout in force, as the user's own change and as one step of undo.
    ///
    /// The items of each of its lists come first in that list, and those that it does not name follow in the
    /// order that they had. An item in a list is shown unless the layout hides it, and has the layout's fold and size, or
    /// else its default ones. An item that is in no list gets only what is said of it. An id that the app lacks waits for its item.
    ///
    /// ```
    /// use leptos_sortable::{ListId, order::{Layout, Order}};
    ///
    /// let mut order = Order::seeded(7);
    /// order.set_items(["files", "search", "debug"])?;
    /// let before = order.layout();
    /// order.apply(&Layout::new().list(ListId::MAIN, ["search"]).hidden(["debug"]))?;
    /// assert_eq!((order.rank("search"), order.is_hidden("debug")), (Some(0), true));
    /// order.apply(&before)?;
    /// assert_eq!(order.layout(), before);
    /// # Ok::<(), leptos_sortable::order::OrderError>(())
    /// ```
    pub fn apply(&mut self, layout: &Layout) -> Changed {
        self.act(Step::named(StepKind::Applied, Vec::new()), |engine| engine.apply(layout))
            .into_changed()
    }

    /// Whether the user has moved, folded, hidden or sized anything that a reset would take back.
    pub fn is_arranged(&self) -> bool {
        let inputs @ Inputs { ids, record, defaults, .. } = self.inputs();
        record.iter().any(|(index, entry)| {
            let has_state = StateField::ALL.into_iter().any(|field| {
                let (own, default) =
                    (entry.state.get(field), inputs.default_state(&ids[index], field));
                field.says_anything(own) || (!own.is_empty() && !default.is_empty())
            });
            // `reset` leaves an item in the list that the user had put it in.
            has_state
                || entry.placement.is_move
                || (defaults.is_none() && entry.placement.home.is_some())
        })
    }

    pub(crate) fn set_defaults(&mut self, layout: Layout) {
        self.engine.inputs.defaults = Some(Box::new(layout));
        self.quietly(|engine| engine.refresh());
    }
}

impl Layout {
    /// Reads a layout, or takes one from the text of a saved order. It has the limits of a stored order, and
    /// the error names the first fault.
    pub fn from_json(text: &str) -> Result<Self, DocumentError> {
        let text = json::trimmed(text)?;
        check_syntax(text)?;
        if Object::read(text).is_none_or(|root| root.get("version").is_none()) {
            return Self::read(text);
        }
        let mut order = Order::seeded(0);
        order.merge(text)?;
        Ok(order.layout())
    }
}

impl<'de> Deserialize<'de> for Layout {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let value = serde_json::Value::deserialize(deserializer)?;
        Self::from_json(&value.to_string()).map_err(de::Error::custom)
    }
}
