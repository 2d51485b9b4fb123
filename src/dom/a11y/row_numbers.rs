//! ARIA row numbers for a virtual list, where a screen reader cannot count the rows itself.

use web_sys::{HtmlElement, Node};

use crate::dom::{element, rows::List};

const TABLE: &str = "table,[role=table],[role=grid],[role=treegrid]";
const TABLE_ROW: &str = ":is(tr,[role=row])";

/// Tells assistive technology where each row is among `total`.
pub(crate) fn number_rows(list: &List, total: usize) {
    let rows = list.rows();
    let is_in_table = rows.first().is_none_or(|row| element::matches(&row.element, TABLE_ROW));
    let rows_above = if is_in_table { number_table(list, total) } else { 0 };
    for row in rows.iter() {
        let put = |name, number: usize| {
            row.attributes.put(&row.element, name, Some(&number.to_string()));
        };
        let position = row.index_in(&list.id).map_or(1, |index| index + 1);
        if is_in_table {
            put("aria-rowindex", rows_above + position);
        } else {
            put("aria-posinset", position);
            put("aria-setsize", total);
        }
    }
}

/// Numbers the table's other rows, such as headers and footers, and sets its `aria-rowcount`.
/// Returns how many rows come before the list's.
fn number_table(list: &List, total: usize) -> usize {
    // A list that is only inside a cell has no part in that table.
    let outer_row = element::closest(&list.element, TABLE_ROW);
    let table = element::closest(&list.element, TABLE);
    let Some(table) = table.filter(|table| !table.contains(outer_row.as_deref().map(|row| &**row)))
    else {
        return 0;
    };
    let is_other = |row: &HtmlElement| {
        let is_own = list.element.contains(Some(row)) && element::has(row, "data-sortable-item");
        !is_own
            && !element::matches(row, "[aria-hidden=true],[hidden]")
            && element::closest(row, TABLE).as_ref() == Some(&table)
    };
    let is_above = |row: &HtmlElement| {
        let precedes = list.end.compare_document_position(row) & Node::DOCUMENT_POSITION_PRECEDING;
        element::matches(row, "thead > *") || (precedes != 0 && !element::matches(row, "tfoot > *"))
    };
    let (above, below): (Vec<_>, Vec<_>) =
        element::query_all(&table, TABLE_ROW).into_iter().filter(is_other).partition(is_above);

    let put = |on: &HtmlElement, name, number: usize| {
        list.attributes.put(on, name, Some(&number.to_string()));
    };
    list.attributes.forget_outside(&table);
    put(&table, "aria-rowcount", above.len() + total + below.len());
    for (index, row) in above.iter().enumerate() {
        put(row, "aria-rowindex", index + 1);
    }
    for (index, row) in below.iter().enumerate() {
        put(row, "aria-rowindex", above.len() + total + index + 1);
    }
    above.len()
}
