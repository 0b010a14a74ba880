// The results, part by part. A number can be pinned.

import { button, el, matches, show, symbol } from "./dom.js";
import { say } from "./language.js";

const MOST_UNFOLDED = 60;
const LONGEST_UNFOLDED_SERIES = 16;

export function results({ results: all, answer }, pin) {
  const list = el("div");
  const search = el("input", {
    type: "search",
    placeholder: say("Find a result"),
    "aria-label": say("Find a result"),
    oninput: update,
  });

  function row({ name, label, symbol: written, value }) {
    const { overridden, axis, value: exact } = answer.results[name];
    const canBePinned = axis !== name && typeof [exact].flat()[0] === "number";
    const isLong = axis && exact.length > LONGEST_UNFOLDED_SERIES;
    const shown = isLong
      ? el("details", {}, el("summary", {}, say("{count} values", { count: exact.length })), value)
      : value;
    return el(
      "tr",
      { "data-result": name },
      el("th", { scope: "row", title: name }, label, " ", symbol(written)),
      el("td", { class: "right" }, overridden && el("span", { class: "warn" }, `${say("pinned")} `), shown),
      el(
        "td",
        { class: "right" },
        canBePinned && button(say("Pin"), () => pin(name), { class: "link", "aria-label": `${say("Pin")}, ${label}` }),
      ),
    );
  }

  function update() {
    const found = all.filter((each) => matches(`${each.part} ${each.label} ${each.symbol} ${each.name}`, search.value));
    const parts = [...new Set(found.map((each) => each.part))].map((part) => {
      const rows = el(
        "table",
        { class: "results" },
        el("tbody", {}, found.filter((each) => each.part === part).map(row)),
      );
      return part
        ? el("details", { class: "part", open: found.length <= MOST_UNFOLDED }, el("summary", {}, part), rows)
        : rows;
    });
    show(list, parts, found.length === 0 && el("p", { role: "status" }, say("Nothing matches this search.")));
  }

  update();
  return [search, list];
}
