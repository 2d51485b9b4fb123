//! Reading an order that another library stored.

mod id_list;
mod parse;

pub(super) use self::id_list::KnownIds;
use crate::{
    collections::HashSet,
    order::{
        format::json,
        types::{DocumentError, Item},
    },
};

/// The items that the text names, each once and in its order.
pub(super) fn read(text: &str, known: &KnownIds<'_>) -> Result<Vec<Item>, DocumentError> {
    let mut items = parse::read(json::trimmed(text)?, known)?;
    let mut named = HashSet::default();
    items.retain(|item| named.insert(item.id.clone()));
    Ok(items)
}
