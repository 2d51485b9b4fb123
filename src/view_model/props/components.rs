//! Which component takes which props. Each trait's message tells an author where the prop belongs.

/// Marks the props of [`Sortable`](crate::Sortable).
pub enum ForSortable {}
/// Marks the props of [`Board`](crate::Board).
pub enum ForBoard {}
/// Marks the props of [`Tree`](crate::Tree).
pub enum ForTree {}
/// Marks the options of [`use_sortable`](crate::use_sortable).
pub enum ForHook {}

/// A component that is one list.
#[diagnostic::on_unimplemented(
    message = "a `<Board>` has no list of its own",
    label = "give this prop to each `<List>`"
)]
pub trait OneList {}

impl OneList for ForSortable {}
impl OneList for ForTree {}
impl OneList for ForHook {}

/// A component that renders one list's element.
#[diagnostic::on_unimplemented(
    message = "a `<Board>` and `use_sortable` have no element of their own",
    label = "give this to each `<List>`, or to your own element"
)]
pub trait OneElement {}

impl OneElement for ForSortable {}
impl OneElement for ForTree {}

/// A component that renders the elements of its lists and rows.
#[diagnostic::on_unimplemented(
    message = "with `use_sortable` you write the elements yourself",
    label = "put this in your own markup"
)]
pub trait OwnMarkup {}

impl OwnMarkup for ForSortable {}
impl OwnMarkup for ForTree {}
impl OwnMarkup for ForBoard {}

/// A component whose lists are not nested.
#[diagnostic::on_unimplemented(
    message = "a `<Tree>` chooses its slot by depth, and always marks it with a line",
    label = "remove this prop",
    note = "to limit where a row may land, use `can_drop` or `presorted`"
)]
pub trait FlatLists {}

impl FlatLists for ForSortable {}
impl FlatLists for ForBoard {}
impl FlatLists for ForHook {}

/// A component whose children are not its rows' view.
#[diagnostic::on_unimplemented(
    message = "only a `<Board>` takes `row`; here the children are the row",
    label = "remove this prop",
    note = "write `<Sortable items=panels key=|panel| panel.id let:panel> ... </Sortable>`",
    note = "with `use_sortable`, call `.rows(|item| view! {{ ... }})`"
)]
pub trait RowProp {}

impl RowProp for ForBoard {}
