// The page's language, and its own words. Those of the calculations come from the service.

export const LANGUAGES = { en: "English", fr: "Français" };
const STORED = "mechcheck.language";

export let language = "en";
let words = {};

export function preferredLanguage() {
  const wishes = [localStorage.getItem(STORED), ...navigator.languages.map((tag) => tag.slice(0, 2))];
  return wishes.find((code) => Object.hasOwn(LANGUAGES, code)) ?? "en";
}

export async function speak(code) {
  words = await (await fetch(`page/words/${code}.json`)).json();
  language = document.documentElement.lang = code;
}

export const rememberLanguage = () => localStorage.setItem(STORED, language);

/** Write the English out in each call, where `make translations` finds it. */
export const say = (english, values = {}) =>
  (words[english] ?? english).replace(/\{(\w+)\}/g, (_, name) => values[name]);
