use std::{fmt, ops::Range, sync::Arc};

use crate::controller::{AppVirtualizer, ScrollVirtualizer, Virtualizer};

/// How a vertical list renders only the rows in view, for its `virtual_rows` prop.
///
/// With [`fixed`](Self::fixed) and [`measured`](Self::measured) the list's element is the scroller:
/// give it a height, and space the rows with padding, not with gaps or margins.
///
/// ```
/// # use leptos::prelude::*;
/// # use leptos_sortable::{Sortable, VirtualRows};
/// # fn app() -> impl IntoView {
/// let lines: Vec<u32> = (0..100_000).collect();
/// view! {
///     <Sortable items=lines key=|n| *n virtual_rows=VirtualRows::fixed(40.0)
///         attr:class="tall" let:n>
///         {n}
///     </Sortable>
/// }
/// # }
/// ```
pub struct VirtualRows(pub(crate) Arc<dyn Virtualizer>);

impl VirtualRows {
    /// Every row is this many pixels high.
    pub fn fixed(height: f64) -> Self {
        Self(Arc::new(ScrollVirtualizer { height, measures: false }))
    }

    /// Rows differ. Each is measured when rendered, and counts as `estimate` pixels until then.
    pub fn measured(estimate: f64) -> Self {
        Self(Arc::new(ScrollVirtualizer { height: estimate, measures: true }))
    }

    /// The app's own virtualizer. `range` gives the indices to render, and is tracked; `scroll_to`
    /// must bring an index into view. The app reserves the space for the other rows, with padding
    /// on the list or by positioning each row from its [`index`](crate::Row::index).
    pub fn custom(
        range: impl Fn() -> Range<usize> + Send + Sync + 'static,
        scroll_to: impl Fn(usize) + Send + Sync + 'static,
    ) -> Self {
        Self(Arc::new(AppVirtualizer { range: Arc::new(range), scroll_to: Arc::new(scroll_to) }))
    }
}

impl fmt::Debug for VirtualRows {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("VirtualRows").finish_non_exhaustive()
    }
}
