//! What a splitter moves: one pane's own size, or the shares of a list with `fill`.

use std::ops::RangeInclusive;

use crate::{
    ItemId, Orientation,
    dom::{measure::pane::Pane, menu::Opening, rows::List},
    list::Move,
};

/// One resize, from press to release. It is only a preview, which goes when this is dropped. Distances
/// count from where the splitter was at the start, and are positive where its pane grows.
pub(crate) trait Resize {
    /// How far the splitter can move back and forth.
    fn travel(&self) -> RangeInclusive<f64>;
    /// How much the splitter's own pane can shrink.
    fn slack(&self) -> f64 {
        -self.travel().start()
    }
    /// Whether the list grows with the pane, so that scrolling makes room for it.
    fn changes_length(&self) -> bool;
    /// Whether the panes are still those that it started with.
    fn is_valid(&self) -> bool {
        true
    }
    fn show(&mut self, distance: f64);
    fn save(&self, distance: f64);
}

/// What a splitter needs from its `Resizable`.
pub(crate) trait SplitterHost {
    fn pane(&self) -> Option<Pane>;
    fn resize(&self, pane: &Pane) -> Option<Box<dyn Resize>>;
    /// Tells assistive technology the pane's size, and how much it can grow.
    fn report(&self, size: f64, room: f64);
    /// Has a screen reader say the pane's size, once that is shown. Orca reads no splitter's value.
    fn announce_size(&self);
    /// Returns the sizes that it has taken away.
    fn reset(&self) -> StoredSizes;
    fn restore(&self, sizes: &StoredSizes);
    fn toggle_menu(&self, opening: Opening);
}

/// Items, each with the stored numbers of its size.
pub(crate) type StoredSizes = Vec<(ItemId, Vec<u64>)>;

/// One list whose open panes share its length. The `fill` prop brings it.
pub(crate) trait Fill: Send + Sync {
    /// Reactive.
    fn orientation(&self) -> Orientation;
    /// The rules of its layout, for the server's HTML.
    fn rules(&self) -> &'static str;
    /// An item's share, for the server's HTML.
    fn share(&self, item: &ItemId) -> u64;
    /// Gives the rows their shares.
    fn after_render(&self, list: &List);
    /// Holds the panes to their `max`.
    fn limit_panes(&self);
    /// Runs `apply`, which moves rows into or out of this list, so that the others keep their proportions.
    fn move_between_lists(&self, request: &Move, apply: &dyn Fn());
    /// The items whose panes are open.
    fn open_items(&self) -> Vec<ItemId>;
    /// Starts a resize with the splitter that follows this item's pane.
    fn resize(&self, item: &ItemId, pane: &Pane) -> Option<Box<dyn Resize>>;
}
