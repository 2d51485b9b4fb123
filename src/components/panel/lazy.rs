//! Children that are built when their `CollapseContent` is first open.

use leptos::{
    attr::{Attribute, any_attribute::AnyAttribute},
    prelude::*,
    tachys::{
        hydration::Cursor,
        ssr::StreamBuilder,
        view::{Position, PositionState},
    },
    wasm_bindgen::JsCast,
};

use crate::{
    dom::element,
    view_model::{app_owner::AppOwner, reactive::effect},
};

/// It decides only when it is rendered, since hydration has to follow the server's HTML, and that may
/// be from before the last fold. A server decides as late, so that resources get the same ids.
pub(super) struct LazyChildren {
    children: Option<Children>,
    is_open: Signal<bool>,
    owner: AppOwner,
    /// A `<Suspense>` on a server goes over its children more than once.
    made: Option<AnyView>,
}

impl LazyChildren {
    pub(super) fn new(children: Children, is_open: Signal<bool>) -> Self {
        Self { children: Some(children), is_open, owner: AppOwner::current(), made: None }
    }

    fn view(&mut self) -> AnyView {
        self.view_for(self.is_open.try_get_untracked() == Some(true))
    }

    fn view_for(&mut self, starts_open: bool) -> AnyView {
        let Some(children) = self.children.take() else {
            return self.made.take().unwrap_or_else(|| ().into_any());
        };
        let is_open = self.is_open;
        self.owner
            .run(|| if starts_open { untrack(children) } else { once_open(children, is_open) })
    }
}

fn once_open(children: Children, is_open: Signal<bool>) -> AnyView {
    let has_opened = RwSignal::new(false);
    effect(move || {
        if !has_opened.get_untracked() && is_open.get() {
            has_opened.set(true);
        }
    });
    let mut children = Some(children);
    let view = move || match children.take_if(|_| has_opened.get()) {
        Some(children) => untrack(children),
        None => view! { <template data-sortable-lazy/> }.into_any(),
    };
    view.into_any()
}

impl Render for LazyChildren {
    type State = <AnyView as Render>::State;

    fn build(mut self) -> Self::State {
        self.view().build()
    }

    fn rebuild(mut self, state: &mut Self::State) {
        self.view().rebuild(state);
    }
}

impl AddAnyAttr for LazyChildren {
    type Output<New: Attribute> = Self;

    fn add_any_attr<New: Attribute>(self, _: New) -> Self {
        self
    }
}

impl RenderHtml for LazyChildren {
    type AsyncOutput = AnyView;
    type Owned = Self;

    const MIN_LENGTH: usize = 0;

    fn dry_resolve(&mut self) {
        // A resource that has yet to load may open it.
        if self.made.is_some() || self.is_open.try_get() == Some(true) {
            let view = self.view();
            self.made.insert(view).dry_resolve();
        }
    }

    async fn resolve(mut self) -> AnyView {
        self.view().resolve().await
    }

    fn to_html_with_buf(
        mut self,
        buf: &mut String,
        position: &mut Position,
        escape: bool,
        mark_branches: bool,
        attributes: Vec<AnyAttribute>,
    ) {
        self.view().to_html_with_buf(buf, position, escape, mark_branches, attributes);
    }

    fn to_html_async_with_buf<const OUT_OF_ORDER: bool>(
        mut self,
        buf: &mut StreamBuilder,
        position: &mut Position,
        escape: bool,
        mark_branches: bool,
        attributes: Vec<AnyAttribute>,
    ) {
        let view = self.view();
        view.to_html_async_with_buf::<OUT_OF_ORDER>(
            buf,
            position,
            escape,
            mark_branches,
            attributes,
        );
    }

    fn hydrate<const FROM_SERVER: bool>(
        mut self,
        cursor: &Cursor,
        position: &PositionState,
    ) -> Self::State {
        // This is the content's only child, so the cursor is on the content.
        let first = cursor.current().unchecked_into::<web_sys::Element>().first_element_child();
        let was_built = first.is_none_or(|first| !element::has(&first, "data-sortable-lazy"));
        self.view_for(was_built).hydrate::<FROM_SERVER>(cursor, position)
    }

    fn into_owned(self) -> Self {
        self
    }
}
