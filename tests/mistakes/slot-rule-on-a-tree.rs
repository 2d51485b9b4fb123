// a `<Tree>` chooses its slot by depth
use leptos::prelude::*;
use leptos_sortable::*;

fn main() {
    mount_to_body(|| view! { <Tree items=[1] key=|n| *n slot_rule=|_| 0 let:n>{n}</Tree> });
}
