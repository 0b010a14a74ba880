// Put each error of a refusal at its field.

import { el, newId } from "./dom.js";
import { say } from "./language.js";

/** The element of a dotted name, or else that of the nearest group that holds it. */
export function placeOf(root, name) {
  const places = new Map([...root.querySelectorAll("[data-path]")].map((each) => [each.dataset.path, each]));
  const keys = name.split(".");
  return keys.map((_, cut) => places.get(keys.slice(0, keys.length - cut).join("."))).find(Boolean);
}

export function reveal(element) {
  for (let fold = element.closest("details"); fold; fold = fold.parentElement.closest("details")) fold.open = true;
  return element;
}

const describers = (element) => element.getAttribute("aria-describedby")?.split(" ") ?? [];

/** Of the whole form, or of one field. */
export function clearErrors(root, only) {
  for (const place of only ? [only] : root.querySelectorAll("[aria-invalid]")) {
    for (const id of describers(place)) document.getElementById(id)?.remove();
    place.removeAttribute("aria-describedby");
    place.removeAttribute("aria-invalid");
  }
}

/** The first field at fault gets the focus. Returns what to say beside the button: all that no field shows. */
export function showErrors(root, refusal) {
  clearErrors(root);
  if (refusal.errors.length === 0) return refusal.message;
  const unplaced = refusal.errors.filter((error) => !mark(root, error));
  const first = root.querySelector("[aria-invalid]");
  first?.focus({ preventScroll: true });
  first?.scrollIntoView({ block: "center" });
  const summary = say("Not calculated. Errors to mend: {count}.", { count: refusal.errors.length });
  return [summary, ...unplaced.map((error) => error.message)].join(" ");
}

function mark(root, error) {
  const place = placeOf(root, error.field);
  if (!place) return false;
  const id = newId();
  // The service's advice on an ambiguous number is for a request, which is not written with the page's decimal mark.
  const message =
    error.code === "ambiguous_number"
      ? say("This comma could mark thousands or decimals. Write 1500 or 1.5, not 1,500.")
      : error.message;
  const cell = place.closest("td") && `${place.getAttribute("aria-label")}. `;
  const note = el("p", { class: "error", id }, cell, message);
  if (place.matches("summary")) place.after(note);
  else place.closest(".slot").append(note);
  place.setAttribute("aria-invalid", "true");
  place.setAttribute("aria-describedby", [...describers(place), id].join(" "));
  return reveal(place);
}
