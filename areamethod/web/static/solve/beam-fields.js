// The form's fields for the length, the units, the supports and the hinges.
import { catalogue } from "../common/api.js";
import { actions, group, row } from "../common/controls.js";
import { fieldKey } from "../common/messages.js";

const SUPPORTS = [
  ["pin", "Pin"],
  ["roller", "Roller"],
  ["fixed", "Fixed"],
];

export function listGroup(title, list, entries, adders) {
  const node = group(title, entries, actions(adders));
  node.dataset.field = fieldKey([list]);
  return node;
}

export function beamGroup(form) {
  const units = (form.fields.units ?? "kN, m").split(", ");
  const unit = (label, index, names) =>
    form.choice(
      label,
      ["units", index],
      names.map((name) => [name, name]),
      units[index],
      (name) => {
        form.fields.units = units.with(index, name).join(", ");
      },
    );
  const choices = !form.fields.symbols && [
    unit("Lengths in", 1, catalogue.lengths),
    unit("Forces in", 0, catalogue.forces),
  ];
  return group("Beam", row(form.input("Length", ["length"], { unit: "length" }), choices));
}

export function supportGroup(form) {
  const { supports } = form.fields;
  const entries = supports.map((support, index) => {
    const [kind] = Object.keys(support);
    const change = (other) => (supports[index] = { [other]: support[kind] });
    return form.entry(
      `Support ${index + 1}`,
      "supports",
      index,
      form.choice("Kind", ["supports", index, "kind"], SUPPORTS, kind, change),
      form.input("At", ["supports", index, kind], { unit: "length" }),
    );
  });
  const add = () => [{ roller: form.freePlace(1, ["support"]) }, "roller"];
  return listGroup("Supports", "supports", entries, form.adder("Support", "supports", add));
}

export function hingeGroup(form) {
  const entries = form.fields.hinges.map((_, index) =>
    form.entry(`Hinge ${index + 1}`, "hinges", index, form.input("At", ["hinges", index], { unit: "length" })),
  );
  const add = () => [form.freePlace(0.5, ["support", "hinge", "couple"])];
  return listGroup("Hinges", "hinges", entries, form.adder("Hinge", "hinges", add));
}
