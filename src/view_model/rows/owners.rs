//! The owners of a component's rows.
//!
//! A Leptos owner keeps a weak reference to each child that it has ever had, until it is cleaned
//! up. A virtual list makes rows without end, so that would leak. Rows therefore get their owners
//! from batches, and a batch is cleaned up and used again once all its rows have gone.

use std::sync::Mutex;

use leptos::{prelude::*, reactive::owner::WeakOwner};

use crate::lock;

const BATCH_SIZE: usize = 256;

pub(crate) struct RowOwners {
    parent: Owner,
    /// New rows go into the last one.
    batches: Mutex<Vec<Batch>>,
}

struct Batch {
    owner: Owner,
    children: Vec<WeakOwner>,
}

impl Batch {
    fn is_unused(&self) -> bool {
        self.children.iter().all(|child| child.upgrade().is_none())
    }
}

impl RowOwners {
    pub(crate) fn under(parent: Owner) -> Self {
        Self { parent, batches: Mutex::default() }
    }

    pub(crate) fn new_owner(&self) -> Owner {
        let mut batches = lock(&self.batches);
        let mut batch =
            batches.pop_if(|last| last.children.len() < BATCH_SIZE).unwrap_or_else(|| {
                let unused = batches.iter().position(Batch::is_unused);
                let owner =
                    unused.map_or_else(|| self.parent.child(), |at| batches.swap_remove(at).owner);
                owner.cleanup();
                Batch { owner, children: Vec::new() }
            });
        let child = batch.owner.child();
        batch.children.push(child.downgrade());
        batches.push(batch);
        child
    }
}
