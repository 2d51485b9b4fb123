//! The methods of `Control` for undo, redo and revert.

use leptos::prelude::*;

use super::controlled::Controlled;
use crate::{
    Change, Identify, Text,
    order::{Direction, During, Journal, Order, Step, changes_to},
    view_model::{
        action,
        control::{Connection, Control},
        recording::{record_edit, with_part},
    },
};

impl Connection {
    fn controlled(&self) -> Controlled<'_> {
        let model = self.model.upgrade().filter(|model| !model.is_shut_down());
        Controlled { journal: &self.journal, model }
    }
}

impl Control {
    /// Takes back the user's last action, says so, and brings its row into view. One that would change nothing is passed
    /// over. A move that `on_change` has reported is reported again, as the change that leads back.
    ///
    /// With an `order`, this is its [`undo`](Order::undo), so the action may be one in another list of that order.
    pub fn undo(self) {
        self.step(Direction::Undo, |order| drop(order.undo()));
    }

    /// Does the last action again that was undone.
    pub fn redo(self) {
        self.step(Direction::Redo, |order| drop(order.redo()));
    }

    /// Whether [`undo`](Self::undo) would change anything; reactive.
    pub fn can_undo(self) -> bool {
        self.can_step(Direction::Undo, Order::can_undo)
    }

    /// Whether [`redo`](Self::redo) would change anything; reactive.
    pub fn can_redo(self) -> bool {
        self.can_step(Direction::Redo, Order::can_redo)
    }

    /// Puts an action that your app has just made into the history, such as deleting an item. Called from one of the list's
    /// callbacks, such as a zone's `on_drop`, it joins the step of what the user did there.
    ///
    /// The closures may run for as long as the list that is mounted now, or without one this `Control`, and under the
    /// control's owner. What they do is no new step.
    ///
    /// ```
    /// use leptos::prelude::*;
    /// use leptos_sortable::Control;
    ///
    /// fn delete(tasks: RwSignal<Vec<String>>, index: usize, control: Control) {
    ///     let task = tasks.write().remove(index);
    ///     let gone = task.clone();
    ///     control.record(
    ///         move || tasks.update(|tasks| tasks.insert(index.min(tasks.len()), task.clone())),
    ///         move || tasks.write().retain(|task| *task != gone),
    ///     );
    /// }
    /// ```
    pub fn record(
        self,
        undo: impl Fn() + Send + Sync + 'static,
        redo: impl Fn() + Send + Sync + 'static,
    ) {
        let Some(Connection { model, order, journal, owner, .. }) = self.0.try_get_untracked()
        else {
            return;
        };
        let run = move |undoes, _: &_| owner.run(|| if undoes { undo() } else { redo() });
        // The history may outlast the signals that the closures use.
        let is_mounted = move || model.upgrade().is_some_and(|model| !model.is_shut_down());
        let was_mounted = is_mounted();
        let can_run = move |_, _: &_| !self.0.is_disposed() && (is_mounted() || !was_mounted);
        let step = with_part(Step::default(), can_run, run);
        match order {
            Some(order) => record_edit(Some(&order), step),
            None => record_edit(Some(&*journal), step),
        }
    }

    /// Whether an undo or a redo is running. With it `on_change` can tell those from a new move.
    pub fn is_replaying(self) -> bool {
        action::current() == During::Replay
    }

    /// Forgets all steps, as when the list goes on to show another document.
    pub fn clear_history(self) {
        match self.0.try_get_untracked() {
            Some(Connection { order: Some(order), .. }) => {
                order.edit_as_declared(|it| it.journal.clear())
            }
            Some(Connection { journal, .. }) => journal.edit(Journal::clear),
            None => {}
        }
    }

    /// Makes one step of all that `actions` does, such as several calls to a list from `use_list`.
    pub fn as_one_step<R>(self, actions: impl FnOnce() -> R) -> R {
        action::as_one(actions)
    }

    /// Takes back a move that `on_change` has reported, as when a server has refused it, and tells screen readers. Moves
    /// of other items stay, and neither the move nor its revert can be undone or redone. It does nothing if the item has
    /// been moved again, or if the move is too old: those of at least the last 100 actions are remembered.
    ///
    /// If it has reverted the move in a list that is mounted, it returns the change that leads back. `on_change` is not
    /// called, so apply that one wherever you applied the first: to a controlled list's items, or to the item's list
    /// under `app_owns_lists`.
    pub fn revert<Id: Identify + 'static>(self, change: &Change<Id>) -> Option<Change<Id>> {
        let (connection, change) =
            (self.0.try_get_untracked()?, change.try_map(|id| Some(id.item_id()))?);
        let controlled = connection.controlled();
        let model = controlled.model.as_deref();
        let lists = model.map(|model| {
            model.update();
            untrack(|| model.own_lists())
        });
        let back = untrack(|| match connection.order {
            Some(order) => order.edit(|order| order.revert(&change)),
            None => controlled.revert(&change),
        })?;
        let model = model.filter(|model| model.items().value(&back.item).is_some())?;
        let back = changes_to(&mut lists?, &[back]).pop()?;
        if let Some(editor) = &model.config.editor {
            editor.apply(std::slice::from_ref(&back));
        }
        if let Some(controller) = model.controller() {
            model.announce(Text::Reverted(&untrack(|| controller.registry.label(&back.item))));
        }
        let items = model.items();
        back.try_map(|id| items.typed_id(id))
    }

    fn step(self, direction: Direction, in_order: fn(&mut Order)) {
        let Some(connection) = self.0.try_get_untracked() else { return };
        match connection.order {
            Some(order) => untrack(|| order.update(in_order)),
            None => untrack(|| connection.controlled().step(direction)),
        }
    }

    fn can_step(self, direction: Direction, in_order: fn(&Order) -> bool) -> bool {
        let Some(connection) = self.0.try_get() else { return false };
        if let Some(order) = connection.order {
            return order.peek(in_order).unwrap_or(false);
        }
        let controlled = connection.controlled();
        connection.journal.changed.track();
        controlled.model.as_ref().inspect(|model| _ = model.shown());
        controlled.next_step(direction, 0).is_some()
    }
}
