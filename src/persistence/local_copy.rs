//! A copy of an order on this device, in front of a store that may be out of reach.
//!
//! Until the store has been read once, an order's keys mean nothing beside the stored ones. A copy
//! that is written in that time is marked as provisional, and its moves are later made again
//! between the same neighbours.

use super::contents::Codec;
use crate::order::{DocumentError, Order, StoredOrder};

/// Takes the place of the text's last brace.
const PROVISIONAL: &str = r#","provisional":true}"#;

#[derive(Default)]
pub(super) struct CopyCodec {
    /// Whether the order has the copy's keys, because it has read or written a text.
    shares_keys: bool,
}

impl Codec for CopyCodec {
    fn parse(&self, text: &str) -> Result<StoredOrder, DocumentError> {
        match text.strip_suffix(PROVISIONAL) {
            Some(start) => StoredOrder::read(&format!("{start}}}")),
            None => StoredOrder::read(text),
        }
    }

    fn merge(
        &mut self,
        order: &mut Order,
        text: &str,
        copy: &StoredOrder,
    ) -> Result<bool, DocumentError> {
        let is_first = !self.shares_keys;
        self.shares_keys |= !text.is_empty();
        if text.ends_with(PROVISIONAL) {
            order.merge_from_provisional_copy(copy, is_first)
        } else {
            Ok(order.merge_from_copy(copy))
        }
    }

    fn text(&mut self, order: &mut Order, _: bool) -> Result<String, DocumentError> {
        self.shares_keys = true;
        let mut text = order.stored_text()?;
        if !order.has_read_store() {
            text.pop();
            text.push_str(PROVISIONAL);
        }
        Ok(text)
    }
}
