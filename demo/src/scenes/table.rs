use leptos::prelude::*;
use leptos_sortable::*;

/// Id, step, runner and time.
const STEPS: [[&str; 4]; 7] = [
    ["checkout", "Check out the source", "any", "0:04"],
    ["format", "Check formatting", "linux-small", "0:09"],
    ["lint", "Lint", "linux-small", "1:12"],
    ["unit", "Run the unit tests", "linux-large", "2:40"],
    ["bundle", "Build and optimise the WebAssembly bundle", "linux-large", "3:05"],
    ["browser", "Run the browser tests", "linux-large", "6:18"],
    ["publish", "Publish", "any", "0:21"],
];

pub fn scene(
    order: UseOrder,
    control: Control,
    on_change: impl Fn(Change<&'static str>) + Send + Sync + 'static,
) -> impl IntoView {
    let rows = use_sortable(STEPS, |step| step[0])
        .order(order)
        .control(control)
        .label("Pipeline")
        .on_change(on_change)
        .rows(|[_, step, runner, time]| {
            let index = use_row().index();
            view! {
                <tr>
                    <td><Handle/></td>
                    <td class="muted">{move || index.get() + 1}</td>
                    <td data-sortable-title>{step}</td>
                    <td class="wide-only"><span class="badge">{runner}</span></td>
                    <td>{time}</td>
                    <td><RowMenu/></td>
                </tr>
            }
        });
    view! {
        <div class="card">
            <table class="tracks">
                <thead>
                    <tr class="caption">
                        <th><span class="unseen">"Handle"</span></th> <th>"No."</th> <th>"Step"</th>
                        <th class="wide-only">"Runner"</th> <th>"Time"</th>
                        <th><span class="unseen">"Actions"</span></th>
                    </tr>
                </thead>
                <tbody>{rows}</tbody>
            </table>
        </div>
    }
}
