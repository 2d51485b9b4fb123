//! The moves that the server does not have yet. They are also in localStorage, so the next visit can send them.

use leptos::web_sys::js_sys::Math;
use leptos_sortable::{
    Change,
    store::{LocalStore, Store},
};
use serde::{Deserialize, Serialize};

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Move {
    /// The server makes each move once, so one that is sent again, or arrives late, undoes no later one.
    pub id: String,
    pub title: String,
    pub change: Change<i64>,
}

pub struct Outbox {
    /// The oldest first.
    pub moves: Vec<Move>,
    store: LocalStore,
}

impl Outbox {
    pub fn new(name: &str) -> Self {
        Self { moves: Vec::new(), store: LocalStore::new(format!("unsaved:{name}")) }
    }

    /// Takes on the moves that other tabs have left.
    pub fn load(&mut self) {
        for left in self.stored() {
            if !self.moves.contains(&left) {
                self.moves.push(left);
            }
        }
    }

    pub fn push(&mut self, title: &str, change: Change<i64>) {
        // Other tabs' moves are older, so they must not be sent after this one.
        self.load();
        self.moves.push(Move {
            id: Math::random().to_bits().to_string(),
            title: title.into(),
            change,
        });
        self.store(&self.moves);
    }

    pub fn remove(&mut self, sent: &Move) {
        self.moves.retain(|it| it != sent);
        self.store(&self.stored().into_iter().filter(|it| it != sent).collect::<Vec<_>>());
    }

    fn stored(&self) -> Vec<Move> {
        let text = self.store.get().ok().flatten();
        text.and_then(|text| serde_json::from_str(&text).ok()).unwrap_or_default()
    }

    /// If this fails, the browser still warns on leaving.
    fn store(&self, moves: &[Move]) {
        _ = self.store.set(&serde_json::json!(moves).to_string());
    }
}
