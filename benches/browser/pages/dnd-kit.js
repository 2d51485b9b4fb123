import { move } from "@dnd-kit/helpers";
import { DragDropProvider } from "@dnd-kit/react";
import { useSortable } from "@dnd-kit/react/sortable";
import { createElement as h, memo, useState } from "react";
import { createRoot } from "react-dom/client";
import { HANDLE, LIST, ROW, ids, label, main, save } from "./shared.js";

const Row = memo(({ id, index }) => {
  const { ref, handleRef } = useSortable({ id, index });
  return h(
    "div",
    { ...ROW, ref, "data-id": id },
    h("button", { ...HANDLE, ref: handleRef }),
    h("span", null, label(id)),
  );
});

function App() {
  const [order, setOrder] = useState(ids);
  const onDragEnd = (event) => {
    const next = move(order, event);
    setOrder(next);
    save(next);
  };
  return h(
    DragDropProvider,
    { onDragEnd },
    h(
      "div",
      LIST,
      order.map((id, index) => h(Row, { key: id, id, index })),
    ),
  );
}

createRoot(main).render(h(App));
