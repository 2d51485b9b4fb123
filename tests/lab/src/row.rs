use leptos::prelude::*;
use leptos_sortable::*;

use crate::state::{Lab, Thing, report};

/// A row's content. Its text is the id in capitals, so that a test can tell a label from an id.
pub fn content(lab: Lab, thing: Thing) -> impl IntoView {
    let options = lab.options.read_value();
    let id = thing.id.id();
    let signals = options.signals.then(|| {
        let row = use_row();
        let (index, dragging, over, sorting, offset) = (row.index(), row.dragging(), row.over(), row.sorting(), row.offset());
        view! {
            <i data-signals=move || format!("{} {} {} {} {}", index.get(), dragging.get(), over.get(), sorting.get(), offset.get().y)
                data-is-selected=row.selected()/>
        }
    });
    let runs = options.reports_runs.then(|| report_runs(lab, thing.clone()));
    let anchor = format!("in-{id}");
    let context = options.context_menu;
    let editing = options.page == "kit";
    let edits = move || {
        editing.then(|| {
            [
                RowAction::ADD_BELOW,
                RowAction::DUPLICATE,
                RowAction::COPY,
                RowAction::PASTE,
                RowAction::REMOVE,
            ]
            .map(|action| view! { <MenuAction action/> })
        })
    };
    view! {
        {(!options.no_handle).then(|| view! { <Handle/> })}
        {(options.page == "tree").then(|| view! { <CollapseTrigger/> })}
        {options.trigger_text.clone().map(|text| view! { <Collapsible><CollapseTrigger>{text}</CollapseTrigger></Collapsible> })}
        <span>{id.to_uppercase()}</span>
        {options.html.get(id).map(|html| view! { <div class="extra" inner_html=html.clone()/> })}
        {options.zone.is_some().then(|| crate::arrivals::zone(lab, id.to_uppercase()))}
        {signals} {runs}
        {options.folds.then(|| view! {
            <Collapsible open=lab.open on_toggle=|open: bool| report("toggle", open.into())>
                <CollapseTrigger/> <CollapseContent><span id=anchor>"Folded"</span></CollapseContent>
            </Collapsible>
        })}
        {options.folds.then(|| view! { <RowButton action=RowAction::MOVE_UP/> })}
        {(!options.no_menu).then(|| view! { <RowMenu context>{edits()}</RowMenu> })}
    }
}

fn report_runs(lab: Lab, thing: Thing) -> impl IntoView {
    let (row, item) = (use_row(), use_item(thing));
    let (index, selected, over, offset) = (row.index(), row.selected(), row.over(), row.offset());
    let all = move || {
        report("told", item.get().id.id().into());
        format!(
            "{:?}",
            (index.get(), selected.get(), over.get(), offset.get(), row.can(RowAction::MOVE_UP))
        )
    };
    let check_index = move || {
        let own = lab.items.read().iter().position(|other| other.id == item.get().id);
        if own.is_some_and(|own| own != index.get()) {
            report("misplaced", item.get().id.id().into());
        }
        ""
    };
    view! { <i data-all=all data-checked=check_index/> }
}
