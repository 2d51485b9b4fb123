//! What a `tr` needs in order to leave its table.

use web_sys::HtmlElement;

use super::placeholder::{
    BoxPlaceholder, PinnedCells, PlaceholderFactory, RowPlaceholder, copy_styles, placeholder,
    sized_like,
};
use crate::{
    dom::{
        element,
        measure::coordinates,
        style::{
            StyleOverrides,
            css::{self, Computed, px},
        },
    },
    drag::{Point, Transform},
};

/// For an app that chooses its rows' tags: a table row's placeholder needs cells.
pub(crate) struct TablePlaceholder;

impl PlaceholderFactory for TablePlaceholder {
    fn make(&self, row: &HtmlElement, to_screen: &Transform) -> Option<RowPlaceholder> {
        if !element::matches(row, "tr") {
            return BoxPlaceholder.make(row, to_screen);
        }
        let placeholder = placeholder("tr")?;
        // The row's cells may be what holds the columns at their widths.
        for cell in cells(row) {
            let copy = element::create("td", &[])?;
            element::put(&copy, "colspan", element::get(&cell, "colspan").as_deref());
            copy_styles(&Computed::of(&cell), &copy, &["display", "border-top", "border-bottom"]);
            let width = &px(coordinates::rect_in(to_screen, &cell).size.x);
            let size = [
                ("padding", "0"),
                ("box-sizing", "border-box"),
                ("width", width),
                ("min-width", width),
            ];
            css::set(&copy, &size);
            placeholder.append_child(&copy).ok()?;
        }
        sized_like(row, placeholder, to_screen)
    }

    fn pin_cells(&self, row: &HtmlElement, to_screen: &Transform) -> Option<Box<dyn PinnedCells>> {
        let cells = cells(row);
        let first = cells.first()?.clone();
        let inset = inset(&first, row);
        let widths: Vec<_> =
            cells.iter().map(|cell| px(coordinates::rect_in(to_screen, cell).size.x)).collect();
        let pin = |(cell, width): (&HtmlElement, &String)| {
            let mut cell = StyleOverrides::new(cell);
            cell.set_all(&[("box-sizing", "border-box"), ("max-width", "none"), ("width", width)]);
            cell
        };
        let _widths = cells.iter().zip(&widths).map(pin).collect();
        Some(Box::new(Cells { row: row.clone(), first, inset, _widths }))
    }
}

struct Cells {
    row: HtmlElement,
    first: HtmlElement,
    /// Where the first cell was within the row.
    inset: Point,
    _widths: Vec<StyleOverrides>,
}

impl PinnedCells for Cells {
    fn offset(&self) -> Point {
        inset(&self.first, &self.row) - self.inset
    }
}

fn inset(cell: &HtmlElement, row: &HtmlElement) -> Point {
    element::rect(cell).origin - element::rect(row).origin
}

fn cells(row: &HtmlElement) -> Vec<HtmlElement> {
    if element::matches(row, "tr") { element::query_all(row, ":scope>*") } else { Vec::new() }
}
