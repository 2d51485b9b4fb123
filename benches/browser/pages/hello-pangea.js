import { DragDropContext, Draggable, Droppable } from "@hello-pangea/dnd";
import { createElement as h, memo, useState } from "react";
import { createRoot } from "react-dom/client";
import { HANDLE, LIST, ROW, ids, label, main, save } from "./shared.js";

const Row = memo(({ id, index }) =>
  h(Draggable, { draggableId: id, index, disableInteractiveElementBlocking: true }, (drag) =>
    h(
      "div",
      { ...ROW, ...drag.draggableProps, ref: drag.innerRef, "data-id": id },
      h("button", { ...HANDLE, ...drag.dragHandleProps }),
      h("span", null, label(id)),
    ),
  ),
);
const Rows = memo(({ order }) => order.map((id, index) => h(Row, { key: id, id, index })));

function App() {
  const [order, setOrder] = useState(ids);
  const onDragEnd = ({ source, destination }) => {
    if (!destination) return;
    const next = order
      .toSpliced(source.index, 1)
      .toSpliced(destination.index, 0, order[source.index]);
    setOrder(next);
    save(next);
  };
  const list = (drop) =>
    h(
      "div",
      { ...LIST, ...drop.droppableProps, ref: drop.innerRef },
      h(Rows, { order }),
      drop.placeholder,
    );
  // Its auto-scroll would start before row 11, and carry the row past it.
  return h(
    DragDropContext,
    { onDragEnd, autoScrollerOptions: { disabled: true } },
    h(Droppable, { droppableId: "list" }, list),
  );
}

createRoot(main).render(h(App));
