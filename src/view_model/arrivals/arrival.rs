use std::{fmt, sync::Arc};

use web_sys::File;

use super::offer::Offer;
use crate::{
    ItemId, ListId, controller::Accepts, list::ListPosition, view_model::config::ItemsSnapshot,
};

/// Something from outside a component that was dropped on one of its lists; see `on_receive`.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Arrival<Id> {
    /// The list that it was dropped on.
    pub list: ListId,
    /// In a tree, the item that it was dropped under.
    pub parent: Option<Id>,
    /// Its index among the rows shown. In a presorted list, that is the end.
    pub index: usize,
    /// The item that it comes before; `None` at the end.
    pub before: Option<Id>,
    /// The item that it comes after; `None` at the start.
    pub after: Option<Id>,
    contents: Contents,
}

#[derive(Clone)]
struct Contents {
    rows: Option<(Vec<ItemId>, Arc<ItemsSnapshot>)>,
    files: Vec<File>,
    text: Option<String>,
}

impl<Id> Arrival<Id> {
    /// The ids of another component's rows, in the order shown. It is empty unless that component's `key` returns a
    /// `SourceId`.
    pub fn ids<SourceId: 'static>(&self) -> Vec<SourceId> {
        let Some((ids, items)) = &self.contents.rows else { return Vec::new() };
        ids.iter().filter_map(|id| items.typed_id(id)).collect()
    }

    /// The files of a drag of the browser's, if the list accepts `"Files"`.
    pub fn files(&self) -> Vec<File> {
        self.contents.files.clone()
    }

    /// The text of a drag of the browser's, in a type that the list accepts: `text/plain`, or else the first.
    pub fn text(&self) -> Option<String> {
        self.contents.text.clone()
    }
}

impl Arrival<ItemId> {
    /// `rows` are those that the list shows.
    pub(super) fn new(offer: &Offer, at: ListPosition, rows: &[ItemId], accepts: &Accepts) -> Self {
        let (texts, index) = (offer.texts.take(), at.index.min(rows.len()));
        let accepted = texts.into_iter().filter(|(kind, _)| accepts(kind));
        let contents = Contents {
            rows: offer.source.as_ref().map(|source| (source.items.clone(), source.snapshot())),
            files: if accepts("Files") { offer.files.take() } else { Vec::new() },
            text: accepted.min_by_key(|(kind, _)| kind != "text/plain").map(|(_, text)| text),
        };
        Self {
            parent: at.list.parent().cloned(),
            list: at.list,
            index,
            before: rows.get(index).cloned(),
            after: rows[..index].last().cloned(),
            contents,
        }
    }

    pub(crate) fn map<Id>(self, convert: impl Fn(&ItemId) -> Option<Id>) -> Arrival<Id> {
        let Self { list, parent, index, before, after, contents } = self;
        let [parent, before, after] = [parent, before, after].map(|id| convert(&id?));
        Arrival { list, parent, index, before, after, contents }
    }
}

impl fmt::Debug for Contents {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self { rows, files, text } = self;
        (rows.as_ref().map(|(ids, _)| ids), files, text).fmt(f)
    }
}
