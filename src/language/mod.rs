//! Translations for [`provide_translation`](crate::provide_translation). Only those that an app names
//! are in its wasm.
//!
//! A language model wrote them, and no native speaker has reviewed them.
//!
//! ```
//! use leptos_sortable::{Text, language, provide_translation};
//!
//! provide_translation(language::german);
//!
//! // Or with a word of your own:
//! provide_translation(|text| match text {
//!     Text::Remove => Some("Löschen".into()),
//!     _ => language::german(text),
//! });
//! ```

mod arabic;
mod chinese;
mod french;
mod german;
mod japanese;
mod portuguese;
mod spanish;
#[cfg(test)]
mod tests;

pub use arabic::arabic;
pub use chinese::chinese;
pub use french::french;
pub use german::german;
pub use japanese::japanese;
pub use portuguese::portuguese;
pub use spanish::spanish;
