use std::sync::Arc;

use leptos::prelude::{provide_context, use_context};

use crate::Text;

type Translate = dyn Fn(Text<'_>) -> Option<String> + Send + Sync;

/// The closure from `provide_translation`. Without one, every text is in English.
#[derive(Clone, Default)]
pub(crate) struct Translation(Option<Arc<Translate>>);

impl Translation {
    pub(crate) fn current() -> Self {
        use_context().unwrap_or_default()
    }

    pub(crate) fn translate(&self, text: Text<'_>) -> String {
        self.0.as_ref().and_then(|translate| translate(text)).unwrap_or_else(|| text.english())
    }
}

/// Translates the labels and announcements of every list below this point. Return `None` to keep
/// the English. It may read signals, and the lists then follow a change of language.
///
/// ```
/// use leptos_sortable::{Text, provide_translation};
///
/// provide_translation(|text| match text {
///     Text::MoveUp => Some("Nach oben".into()),
///     Text::Moved(at) => Some(format!("{}: Platz {} von {}", at.item, at.position, at.total)),
///     _ => None,
/// });
/// ```
pub fn provide_translation(translate: impl Fn(Text<'_>) -> Option<String> + Send + Sync + 'static) {
    provide_context(Translation(Some(Arc::new(translate))));
}
