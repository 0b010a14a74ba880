// Show the catalogue, or the calculation that the address names after its #.

import { catalogue } from "./catalogue.js";
import { button, el, show } from "./dom.js";
import { forgetKey, storedKey } from "./key.js";
import { LANGUAGES, language, preferredLanguage, rememberLanguage, say, speak } from "./language.js";
import { ask, pathOf, Refusal } from "./service.js";
import { workspace } from "./workspace.js";

const main = document.querySelector("main");
let latestVisit = 0;

async function visit() {
  const thisVisit = ++latestVisit;
  const id = location.hash.slice(1);
  main.inert = true;
  let view;
  try {
    view = id ? workspace(await ask(`${pathOf(id)}/page`)) : catalogue((await ask("page")).calculations);
  } catch (refusal) {
    if (!(refusal instanceof Refusal)) throw refusal;
    const heading = el("h1", { tabindex: -1 }, refusal.message);
    view = el("div", { class: "catalogue" }, heading, button(say("Try again"), visit));
  }
  if (thisVisit !== latestVisit) return;
  main.inert = false;
  show(main, view);
  show(document.querySelector("#masthead"), masthead());
  document.title = `${main.querySelector("h1").textContent} – mechcheck`;
  (main.querySelector(".catalogue input") ?? main.querySelector("h1")).focus();
}

function masthead() {
  const switches = Object.entries(LANGUAGES).map(([code, name]) =>
    button(name, () => switchTo(code), { lang: code, "aria-pressed": String(code === language) }),
  );
  return [
    el("a", { class: "brand", href: "#" }, el("img", { src: "page/icon.svg", alt: "" }), "mechcheck"),
    el("nav", {}, el("a", { href: "#" }, say("Calculations")), el("a", { href: "docs" }, "API")),
    storedKey() && button(say("Forget the key"), signOut),
    el("div", { role: "group", "aria-label": say("Language") }, switches),
  ];
}

async function switchTo(code) {
  await speak(code);
  rememberLanguage();
  await visit();
}

function signOut() {
  forgetKey();
  location.reload();
}

await speak(preferredLanguage());
show(document.querySelector("#masthead"), masthead());
addEventListener("hashchange", visit);
visit();
