//! Content that folds or resizes.

mod collapsible;
mod resizable;

pub(crate) use self::collapsible::CollapseState;
pub use self::{
    collapsible::{CollapseContent, CollapseTrigger, Collapsible},
    resizable::Resizable,
};
