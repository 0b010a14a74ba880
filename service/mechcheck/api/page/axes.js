// Choose an input to sweep, and its values.

import { isNumeric } from "./controls.js";
import { el, show } from "./dom.js";
import { say } from "./language.js";
import { readQuantity, toDigits, writeQuantity } from "./numbers.js";

/** The numeric inputs of the parts and rows that the request has. */
export function* numericInputs(field, value, keys = [], labels = []) {
  if (isNumeric(field)) yield { ...field, name: keys.join("."), label: labels.join(" › "), keys };
  for (const [key, inner] of Object.entries(field.inputs ?? {})) {
    const present = inner.type !== "group" || value?.[key] != null || "default" in inner;
    if (present) yield* numericInputs(inner, value?.[key], [...keys, key], [...labels, inner.label]);
  }
  for (const [index, entry] of field.item && Array.isArray(value) ? value.entries() : []) {
    yield* numericInputs(field.item, entry, [...keys, index], [...labels, String(index + 1)]);
  }
}

export class Axis {
  inputs = [];
  unit = el("span");

  constructor(title, draft, { count, most, optional }) {
    Object.assign(this, { draft, optional });
    this.menu = el("select", { onchange: () => this.propose() });
    this.from = el("input", { required: true });
    this.to = el("input", { required: true });
    this.count = el("input", { type: "number", required: true, min: 2, max: most, value: count });
    const labelled = (text, control) => el("label", { class: "stacked" }, el("span", {}, text), control);
    this.span = el(
      "div",
      { class: "span" },
      labelled([say("From"), this.unit], this.from),
      labelled(say("To"), this.to),
      labelled(say("Points"), this.count),
    );
    this.element = el(
      "div",
      { class: "axis slot", role: "group", "aria-label": title },
      labelled(title, this.menu),
      this.span,
    );
  }

  get input() {
    return this.inputs.find((each) => each.name === this.menu.value);
  }

  offer(inputs) {
    const before = this.input;
    this.inputs = inputs;
    const options = inputs.map(({ name, label }) => el("option", { value: name }, label));
    show(this.menu, this.optional && el("option", { value: "" }, "—"), options);
    const kept = inputs.find((each) => each.name === before?.name);
    const first = !this.optional && inputs.find((each) => this.draft.get(["inputs", ...each.keys]) !== undefined);
    if (kept || first) this.menu.value = (kept ?? first).name;
    if (!kept) this.propose();
  }

  /** From half the present value to half as much again, in the unit in which it was typed. */
  propose() {
    const { input } = this;
    this.span.hidden = this.from.disabled = this.to.disabled = this.count.disabled = !input;
    this.menu.dataset.path = input ? `vary.${input.name}` : "";
    if (!input) return;
    const present = String(this.draft.get(["inputs", ...input.keys]) ?? input.default ?? "");
    const [, number, unit] = present.match(/^(-?\d+(?:\.\d+)?)( ?\p{L}.*|)$/u) ?? [];
    const scaled = (factor) => (input.type === "integer" ? Math.round(number * factor) : toDigits(number * factor, 3));
    [this.from.value, this.to.value] = [0.5, 1.5].map((factor) =>
      Number(number) ? writeQuantity(scaled(factor)) + unit : "",
    );
    this.unit.textContent = input.unit && ` (${input.unit})`;
  }

  /** A count takes whole values only. */
  values() {
    const [from, to, count] = [readQuantity(this.from.value), readQuantity(this.to.value), this.count.valueAsNumber];
    if (this.input.type !== "integer" || !Number.isInteger(from) || !Number.isInteger(to)) return { from, to, count };
    return [
      ...new Set(Array.from({ length: count }, (_, step) => Math.round(from + ((to - from) * step) / (count - 1)))),
    ];
  }
}
