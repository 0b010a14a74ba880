// The API key. It lasts as long as the browser's tab.

import { button, el, openDialog } from "./dom.js";
import { say } from "./language.js";

const STORED = "mechcheck.key";
let asking = null;

export const storedKey = () => sessionStorage.getItem(STORED);

export const forgetKey = () => sessionStorage.removeItem(STORED);

/** Resolves to whether a key was given. Calls that wait for it share one dialog. */
export function askForKey() {
  asking ??= new Promise(prompt).finally(() => (asking = null));
  return asking;
}

function prompt(resolve) {
  const refused = storedKey() !== null;
  forgetKey();
  // A header can hold nothing beyond Latin-1.
  const input = el("input", { type: "password", required: true, autocomplete: "off", pattern: "[ -ÿ]*[!-ÿ][ -ÿ]*" });
  const form = el(
    "form",
    { method: "dialog", onsubmit: () => sessionStorage.setItem(STORED, input.value.trim()) },
    el("p", {}, say("Ask whoever runs the service for one. It is kept until this tab is closed.")),
    refused && el("p", { class: "error", role: "alert" }, say("That key was refused.")),
    el("label", { class: "stacked" }, say("API key"), input),
    el(
      "div",
      { class: "actions" },
      el("button", { class: "primary" }, say("Continue")),
      button(say("Cancel"), () => dialog.close()),
    ),
  );
  const dialog = openDialog(say("This service needs an API key"), form);
  dialog.addEventListener("close", () => resolve(storedKey() !== null));
}
