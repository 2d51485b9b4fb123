//! What a stored text says of the user's changes, read without the order's own code.

use std::collections::BTreeMap;

use serde_json::Value;

/// For each item and each of `moved` and `hidden`, the timestamp of the user's last change.
#[derive(Clone, Debug, Default)]
pub(super) struct Stamps(BTreeMap<(String, &'static str), u64>);

impl Stamps {
    pub(super) fn of(text: Option<&str>) -> Self {
        let root: Value = serde_json::from_str(text.unwrap_or("{}")).unwrap_or_default();
        let mut stamps = Self::default();
        for item in root["items"].as_array().into_iter().flatten() {
            // A reset or an undo may have replaced the move.
            let moved = item.get("moved").unwrap_or(&item["forgotten"]);
            for (field, stamp) in [("moved", moved), ("hidden", &item["hidden"][0])] {
                if let Some(stamp @ 1..) = stamp.as_u64() {
                    stamps.add(item["id"].as_str().unwrap(), field, stamp);
                }
            }
        }
        stamps
    }

    pub(super) fn add(&mut self, id: &str, field: &'static str, stamp: u64) {
        let latest = self.0.entry((id.into(), field)).or_default();
        *latest = stamp.max(*latest);
    }

    pub(super) fn add_all(&mut self, other: &Self) {
        other.0.iter().for_each(|((id, field), &stamp)| self.add(id, field, stamp));
    }

    #[cfg(feature = "cookie")]
    pub(super) fn only(&self, keep: impl Fn(&str) -> bool) -> Self {
        let mut stamps = self.clone();
        stamps.0.retain(|(id, _), _| keep(id));
        stamps
    }

    /// Whether each of the other's changes is here, or a later one that has replaced it.
    pub(super) fn covers(&self, other: &Self) -> bool {
        other.0.iter().all(|(key, stamp)| self.0.get(key).is_some_and(|own| own >= stamp))
    }
}
