//! Giving an item a new id.

use super::parts::Order;
use crate::{
    Identify,
    order::{
        engine::{Mode, RenamedItems},
        types::Changed,
    },
};

impl Order {
    /// Carries an item's place, fold, hiding, size, children and history to a new id. Call it just before or just
    /// after the id changes in the app's items. It is no step to undo.
    ///
    /// It does nothing if the order has no `old`, so it is safe to call at every start. Should a store or another tab
    /// bring `old` later, the rename is made then.
    ///
    /// It gives [`DuplicateItem`](crate::order::OrderError::DuplicateItem), and changes nothing, if the user has
    /// moved, folded, hidden or sized `new`.
    ///
    /// ```
    /// use leptos_sortable::order::{Order, Place};
    ///
    /// let mut order = Order::seeded(7);
    /// order.set_items(["inbox", "draft-5f2c"])?;
    /// order.move_to("draft-5f2c", Place::first())?;
    /// order.set_items(["inbox", "1042"])?;
    /// order.rename("draft-5f2c", "1042")?;
    /// assert_eq!(order.rank("1042"), Some(0));
    /// # Ok::<(), leptos_sortable::order::OrderError>(())
    /// ```
    pub fn rename(
        &mut self,
        old: &(impl Identify + ?Sized),
        new: &(impl Identify + ?Sized),
    ) -> Changed {
        let (old, new) = (old.item_id(), new.item_id());
        if old == new {
            return Ok(Vec::new());
        }
        self.follow_renames();
        let renamed = self.change(|engine| {
            engine
                .renames
                .as_mut()
                .map_or(Ok(()), |renames| renames.add(&mut engine.inputs, &old, &new))?;
            engine.refresh();
            Ok(())
        });
        let changes = renamed.into_changed()?;
        self.journal.rename(&old, &new);
        self.engine.waiting.iter_mut().for_each(|it| it.rename(&old, &new));
        // The app may have applied a drop along with the new id.
        self.make_waiting_moves();
        if self.engine.mode == Mode::Autosaved {
            self.aftermath.renamed.push((old, new));
        }
        Ok(changes)
    }

    /// From now on, the renames in the stored text are carried out too. Until then they are only written back, so
    /// that an app which renames nothing has no code for them.
    pub(super) fn follow_renames(&mut self) {
        self.engine.renames.get_or_insert_with(|| Box::new(RenamedItems::of(&self.engine.inputs)));
    }
}
