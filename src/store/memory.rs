use std::sync::{Arc, Mutex};

use super::{error::StoreError, traits::Store};
use crate::lock;

/// A store that lasts as long as the program. Clones share one text.
#[derive(Clone, Debug, Default)]
pub struct MemoryStore(Arc<Mutex<Texts>>);

#[derive(Debug, Default)]
struct Texts {
    current: Option<String>,
    damaged: Vec<String>,
}

impl MemoryStore {
    /// The damaged texts that a save has replaced, oldest first.
    pub fn damaged(&self) -> Vec<String> {
        lock(&self.0).damaged.clone()
    }
}

impl Store for MemoryStore {
    fn get(&self) -> Result<Option<String>, StoreError> {
        Ok(lock(&self.0).current.clone())
    }

    fn set(&self, text: &str) -> Result<(), StoreError> {
        lock(&self.0).current = Some(text.to_owned());
        Ok(())
    }

    fn set_aside(&self, damaged: &str) -> Result<(), StoreError> {
        lock(&self.0).damaged.push(damaged.to_owned());
        Ok(())
    }
}
