// Exam: set one, or mark one.
import { toggles } from "../common/controls.js";
import { h } from "../common/dom.js";
import { Marking } from "./marking.js";
import { Setting } from "./setting.js";

export function examFlow() {
  const parts = { set: new Setting(), mark: new Marking() };
  const which = toggles(
    "Job",
    [
      ["set", "Set an exam"],
      ["mark", "Mark the scans"],
    ],
    show,
  );

  function show(chosen) {
    which.set(chosen);
    for (const [name, part] of Object.entries(parts)) part.node.hidden = name !== chosen;
  }

  show("set");
  return {
    node: h("section.desk", { "aria-label": "Exam" }, which.node, parts.set.node, parts.mark.node),
    opened: () => parts.set.opened(),
  };
}
