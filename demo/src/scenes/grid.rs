use leptos::prelude::*;
use leptos_sortable::*;

/// Id, title, figure and note.
const TILES: [[&str; 4]; 10] = [
    ["visitors", "Visitors", "48,210", "up 12% this week"],
    ["signups", "Sign-ups", "1,384", "up 4% this week"],
    ["revenue", "Revenue", "€92.4k", "this quarter"],
    ["churn", "Churn", "1.8%", "down 0.3 points"],
    ["uptime", "Uptime", "99.98%", "last 90 days"],
    ["latency", "Latency", "41 ms", "95th percentile"],
    ["tickets", "Tickets", "27", "open now"],
    ["deploys", "Deploys", "112", "this month"],
    ["storage", "Storage", "63%", "of 2 TB"],
    ["rating", "Rating", "4.7", "out of 5"],
];

pub fn scene(
    order: UseOrder,
    control: Control,
    on_change: impl Fn(Change<&'static str>) + Send + Sync + 'static,
) -> impl IntoView {
    view! {
        <Sortable items=TILES key=|tile| tile[0] orientation=Orientation::Grid label="Dashboard"
            order control on_change class="tiles" let:tile>
            <RowHeader><Handle/> <RowTitle>{tile[1]}</RowTitle> <RowMenu/></RowHeader>
            <p class="figure">{tile[2]}</p>
            <small>{tile[3]}</small>
        </Sortable>
    }
}
