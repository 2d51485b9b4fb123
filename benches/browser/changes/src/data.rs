//! The app's items, and the changes that it makes to them.

use leptos::prelude::*;

/// How many lists a board has, and how many children a row at the top of a tree.
pub const WIDTH: u32 = 10;
/// The rows of one among many small lists.
const SMALL: u32 = 5;

#[derive(Clone, Copy, PartialEq)]
pub enum Shape {
    List,
    Virtual,
    Board,
    Tree,
    Lists,
}

#[derive(Clone, PartialEq)]
pub struct Item {
    pub id: u32,
    /// Goes up with each edit.
    pub version: u32,
    pub title: String,
    /// Its list in a board, or its parent in a tree.
    pub home: Option<u32>,
}

#[derive(Clone, Copy)]
pub struct Data {
    pub shape: Shape,
    pub rows: u32,
    pub items: RwSignal<Vec<Item>>,
    /// The items of each small list.
    pub small: StoredValue<Vec<RwSignal<Vec<Item>>>>,
    is_filtered: RwSignal<bool>,
    query: RwSignal<&'static str>,
}

fn item(shape: Shape, id: u32) -> Item {
    let home = match shape {
        Shape::Board => Some(id % WIDTH),
        Shape::Tree => Some(id - id % (WIDTH + 1)).filter(|parent| *parent != id),
        _ => None,
    };
    Item { id, version: 0, title: format!("Row {id}"), home }
}

impl Data {
    pub fn new(shape: Shape, rows: u32) -> Self {
        let items: Vec<_> = (0..rows).map(|id| item(shape, id)).collect();
        let small = items.chunks(SMALL as usize).filter(|_| shape == Shape::Lists);
        Self {
            shape,
            rows,
            small: StoredValue::new(small.map(|it| RwSignal::new(it.to_vec())).collect()),
            items: RwSignal::new(items),
            is_filtered: RwSignal::new(false),
            query: RwSignal::new(""),
        }
    }

    pub fn passes_filter(self, item: &Item) -> bool {
        !self.is_filtered.get() || item.id % (WIDTH + 1) != 5
    }

    pub fn matches(self, item: &Item) -> Option<bool> {
        let query = self.query.get();
        (!query.is_empty()).then(|| item.title.contains(query))
    }

    /// The rows that "move" takes to the end: half of those in the first row's list.
    pub fn half(self) -> Vec<u32> {
        let items = self.items.read();
        let home = item(self.shape, 0).home;
        let siblings: Vec<_> = items.iter().filter(|it| it.home == home).collect();
        siblings[..siblings.len() / 2].iter().map(|it| it.id).collect()
    }

    pub fn act(self, name: &str, is_on: bool) {
        let items = self.small.read_value().first().copied().unwrap_or(self.items);
        match name {
            "edit" => items.update(|items| {
                items[1].version += 1;
                items[1].title = format!("Row 1, edit {}", items[1].version);
            }),
            "add" if is_on => {
                items.write().insert(2, Item { id: self.rows, ..item(self.shape, 1) })
            }
            "add" => items.write().retain(|it| it.id != self.rows),
            "filter" => self.is_filtered.set(is_on),
            // Every row matches both.
            "search" => self.query.set(if is_on { "Ro" } else { "R" }),
            "end search" => self.query.set(""),
            _ => {}
        }
    }
}
