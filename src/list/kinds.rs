//! The three kinds of component. Each layer above has a trait for what differs between them there:
//! `KindInDrag`, `KindInPage` and `ListKind`, of which each includes the one before.

/// One list, as in a `<Sortable>`.
pub(crate) struct FlatKind;

/// Lists that stand side by side, as in a `<Board>`.
pub(crate) struct BoardKind;

/// Lists inside rows, as in a `<Tree>`.
pub(crate) struct TreeKind;
