//! Content that folds or resizes.

mod collapsible;
mod content;
mod lazy;
mod length;
mod resizable;
mod sizing;
mod splitter;

pub(crate) use self::collapsible::{CollapseState, Fold};
pub use self::{
    collapsible::{CollapseTrigger, Collapsible},
    content::CollapseContent,
    resizable::Resizable,
};
