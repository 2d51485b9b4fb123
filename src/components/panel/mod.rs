//! Content that folds or resizes.

mod collapsible;
mod resizable;

pub(crate) use self::collapsible::Fold;
pub use self::{
    collapsible::{CollapseContent, CollapseTrigger, Collapsible},
    resizable::Resizable,
};
