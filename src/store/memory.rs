use std::sync::{Arc, Mutex};

use super::{error::StoreError, traits::Store};
use crate::lock;

/// A store that lasts as long as the program. Clones share one text.
#[derive(Clone, Debug, Default)]
pub struct MemoryStore(Arc<Mutex<Option<String>>>);

impl Store for MemoryStore {
    fn get(&self) -> Result<Option<String>, StoreError> {
        Ok(lock(&self.0).clone())
    }

    fn set(&self, text: &str) -> Result<(), StoreError> {
        *lock(&self.0) = Some(text.to_owned());
        Ok(())
    }
}
