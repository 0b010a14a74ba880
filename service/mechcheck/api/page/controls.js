// The control of a single value, and its row in the form.

import { el, newId, symbol } from "./dom.js";
import { say } from "./language.js";
import { formatNumber, hasOwnUnit, readQuantity, writeQuantity } from "./numbers.js";

const SIGNS = { above: ">", at_least: "≥", below: "<", at_most: "≤" };

export const isNumeric = (field) => field.type === "number" || field.type === "integer";

/** A box or a menu that writes to the draft. `data-path` is the name that a refusal gives it. */
export function control(field, path, draft, attributes = {}) {
  const make = field.type === "choice" || field.type === "boolean" ? menu : box;
  const advice = [
    field.advice,
    rangeOf(field),
    field.required && say("Required"),
    path.findLast((key) => typeof key === "string"),
  ];
  const shared = {
    "data-path": path.join("."),
    "aria-required": field.required && "true",
    "aria-description": advice.filter(Boolean).join(" · "),
    ...attributes,
  };
  // An emptied pin or limit stays in the request and is refused, rather than being dropped unseen.
  return make(field, draft.get(path), (value) => draft.set(path, value ?? field.whenEmpty), shared);
}

function box(field, value, write, attributes) {
  const numeric = isNumeric(field);
  const text = (each) => (each === undefined ? "" : numeric ? writeQuantity(each) : String(each));
  const read = numeric ? readQuantity : (typed) => (typed.trim() ? typed : undefined);
  const input = el("input", {
    value: text(value),
    placeholder: text(field.default),
    autocomplete: "off",
    spellcheck: "false",
    oninput: () => write(read(input.value)),
    ...attributes,
  });
  if (!numeric) return input;
  const markUnit = () => input.classList.toggle("own-unit", hasOwnUnit(input.value));
  input.addEventListener("input", markUnit);
  markUnit();
  return input;
}

function menu(field, value, write, attributes) {
  const choices = [...(field.choices ?? [true, false])];
  const labels = [...(field.choice_labels ?? [say("yes"), say("no")])];
  const unset =
    "default" in field ? say("{value} (default)", { value: labels[choices.indexOf(field.default)] }) : "—";
  // The service takes other spellings, and refuses what it does not know.
  if (value !== undefined && !choices.includes(value)) {
    choices.push(value);
    labels.push(String(value));
  }
  const select = el(
    "select",
    { onchange: () => write(choices[select.selectedIndex - 1]), ...attributes },
    el("option", { value: "" }, unset),
    choices.map((choice, place) => el("option", { value: String(choice) }, labels[place])),
  );
  select.selectedIndex = choices.indexOf(value) + 1;
  return select;
}

function rangeOf({ range, unit }) {
  const ends = Object.entries(range ?? {}).map(([end, bound]) => `${SIGNS[end]} ${formatNumber(bound)}`);
  return ends.length > 0 ? `${ends.join(` ${say("and")} `)} ${unit}`.trim() : "";
}

/** A label and a control with its unit. */
export function fieldRow(field, path, draft, action) {
  const id = newId();
  return el(
    "div",
    { class: "field slot", "data-search": `${field.label} ${field.symbol ?? ""} ${path.at(-1)}` },
    el("label", { for: id }, field.label, " ", symbol(field.symbol)),
    el(
      "div",
      { class: "entry" },
      control(field, path, draft, { id }),
      field.unit && el("span", { class: "unit" }, field.unit),
      action,
    ),
  );
}
