use std::sync::Arc;

use super::scope::Scope;
use crate::Text;

type Translate = dyn Fn(Text<'_>) -> Option<String> + Send + Sync;

#[derive(Clone)]
pub(super) struct Translation(Arc<Translate>);

impl Translation {
    pub(super) fn apply(translation: Option<&Self>, text: Text<'_>) -> String {
        translation.and_then(|translation| translation.0(text)).unwrap_or_else(|| text.english())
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
    Scope { translation: Some(Translation(Arc::new(translate))), ..Scope::current() }.provide();
}
