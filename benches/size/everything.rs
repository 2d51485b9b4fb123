//! Names every capability that `tests/browser/size.spec.js` looks for, to prove that it can find them.

use leptos::prelude::*;
use leptos_sortable::{
    store::{AsyncStore, StoreError},
    *,
};

struct Server;

impl AsyncStore for Server {
    async fn get(&self) -> Result<Option<String>, StoreError> {
        Ok(None)
    }

    async fn set(&self, _: String) -> Result<(), StoreError> {
        Ok(())
    }
}

fn main() {
    mount_to_body(|| {
        let order = use_async_order(Server).defaults(order::Layout::new());
        _ = order.update(|order| order.rename("0", "1"));
        Control::new().undo();
        view! {
            <Sortable items=[1, 2] key=|n| *n order let:n
                selectable=true drop_line=true single_tab_stop=true orientation=Orientation::Grid
                snap=Point::new(8.0, 8.0) can_drop=|query| query.index != 0 preview=|n| n tag="tbody"
                virtual_rows=VirtualRows::fixed(40.0)>
                {n} <RowButton action=RowAction::REMOVE/> <RowButton action=RowAction::HIDE/>
            </Sortable>
            <Board items=[1, 2] key=|n| *n lists=["new"] app_owns_lists=true row=|n| n>
                <List name="new" label="New" palette=true/>
            </Board>
            <Sortable items=[3, 4] key=|n| *n hint=|n| *n order fill=true let:n>
                <RowMenu context=true/>
                <Collapsible><CollapseContent><Resizable>{n}</Resizable></CollapseContent></Collapsible>
            </Sortable>
            <Sortable items=[5] key=|n| *n kind=|_| "a" accepts=["a"] on_receive=|it| it.ids() let:n>{n}</Sortable>
            <DropZone label="Bin" accepts=["a"] on_drop=|_: i32| ()/>
            <Tree items=[1, 2] key=|n| *n search=|_| None on_activate=drop
                virtual_rows=VirtualRows::fixed(40.0) let:n>{n} <RowMenu/></Tree>
        }
    });
}
