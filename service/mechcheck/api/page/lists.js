// A list of numbers, words or groups, as an editable table.

import { control } from "./controls.js";
import { button, el, symbol, table } from "./dom.js";
import { say } from "./language.js";
import { strayRow } from "./strays.js";

export function listTable(list, path, form, action) {
  const { draft } = form;
  const entries = draft.get(path) ?? [];
  const columns = list.item.inputs
    ? Object.entries(list.item.inputs).map(([key, field]) => [[key], field])
    : [[[], list.item]];

  function add() {
    const blank = list.item.inputs ? {} : null;
    form.change(path, [...entries, blank], [...path, entries.length, ...columns[0][0]]);
  }

  function row(_, index) {
    const number = index + 1;
    const remove = () => form.change(path, entries.length > 1 ? entries.toSpliced(index, 1) : undefined);
    const cell = ([keys, field]) =>
      control(field, [...path, index, ...keys], draft, {
        "aria-label": say("{name}, row {number}", { name: field.label, number }),
      });
    return el(
      "tr",
      {},
      el("th", { scope: "row" }, String(number)),
      columns.map((column) => el("td", {}, cell(column))),
      el(
        "td",
        {},
        button("×", remove, {
          class: "icon",
          "aria-label": say("Remove row {number}: {name}", { number, name: list.label }),
        }),
      ),
    );
  }

  function strays(entry, index) {
    const unknown = Object.keys(entry ?? {}).filter((key) => !Object.hasOwn(list.item.inputs, key));
    return unknown.map((key) => strayRow([...path, index, key], form));
  }

  const heads = [el("td"), columns.map(([, field]) => head(field)), el("td")];
  const words = [list.label, path.at(-1), ...columns.map(([, field]) => field.label)];
  const adding = { class: "small", "data-path": path.join("."), "aria-label": `${say("Add a row")}, ${list.label}` };
  const caption = el("span", {}, list.label, list.advice && el("small", {}, list.advice));
  return el(
    "div",
    { class: "list slot", role: "group", "aria-label": list.label, "data-search": words.join(" ") },
    el("div", { class: "caption" }, caption, button(say("Add a row"), add, adding), action),
    entries.length > 0 && table(heads, entries.map(row), "editable"),
    entries.length > 0 && list.item.inputs && [legend(columns), entries.map(strays)],
  );
}

function head(field) {
  return el(
    "th",
    { scope: "col", title: field.label },
    symbol(field.symbol) || field.label,
    field.unit && ` (${field.unit})`,
  );
}

function legend(columns) {
  const named = columns.map(([, field]) => field).filter((field) => field.symbol);
  return el(
    "p",
    { class: "legend" },
    named.map((field) => [symbol(field.symbol), `\u00a0${field.label}. `]),
  );
}
