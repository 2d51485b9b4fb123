import Sortable from "sortablejs";
import { plainList, save } from "./shared.js";

const sortable = Sortable.create(plainList(), {
  handle: "button",
  forceFallback: true,
  animation: 150,
  onEnd: () => save(sortable.toArray()),
});
