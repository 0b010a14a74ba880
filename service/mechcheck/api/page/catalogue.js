// Find a calculation.

import { el, matches, show } from "./dom.js";
import { language, say } from "./language.js";

export function catalogue(calculations) {
  const sorted = calculations.toSorted((one, other) => one.title.localeCompare(other.title, language));
  const list = el("div");
  const search = el("input", {
    type: "search",
    "aria-label": say("Find a calculation"),
    placeholder: say("Find a calculation: gear, bearing, ISO 281…"),
    oninput: update,
  });

  function update() {
    const named = sorted.filter((each) => matches(`${each.id} ${each.title} ${each.source}`, search.value));
    const found = named.length > 0 ? named : sorted.filter((each) => matches(each.method, search.value));
    show(
      list,
      section(
        say("Machines"),
        found.filter((each) => each.kind === "machine"),
      ),
      section(
        say("Elements"),
        found.filter((each) => each.kind === "element"),
      ),
      found.length === 0 && el("p", { role: "status" }, say("Nothing matches this search.")),
    );
  }

  update();
  return el(
    "div",
    { class: "catalogue" },
    el("h1", {}, say("Calculations")),
    el(
      "p",
      { class: "muted" },
      say("Calculate a machine or one of its parts, and check it against standards and admissible limits."),
    ),
    search,
    list,
  );
}

function section(title, calculations) {
  const cards = calculations.map(({ id, title, kind, source }) =>
    el("li", {}, el("a", { href: `#${id}` }, el("strong", {}, title), kind === "element" && el("small", {}, source))),
  );
  return (
    cards.length > 0 && el("section", { "aria-label": title }, el("h2", {}, title), el("ul", { class: "cards" }, cards))
  );
}
