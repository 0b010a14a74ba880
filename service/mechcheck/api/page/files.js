// Load a request from a file, and save a request or a note.

import { el } from "./dom.js";
import { isObject } from "./draft.js";
import { say } from "./language.js";
import { call, pathOf, Refusal } from "./service.js";

const notARequest = (file) =>
  new Refusal(say('{name} is not a request: it must be a JSON object with the key "inputs".', { name: file.name }));

const TOKENS = /("(?:[^"\\]|\\.)*")(\s*:)?|[{}]/g;

export async function readRequest(file) {
  const text = await file.text();
  let request;
  try {
    // Infinity would be sent as null, which means absent.
    request = JSON.parse(text, (_, value) => (Math.abs(value) === Infinity ? String(value) : value));
  } catch {
    throw notARequest(file);
  }
  if (!isObject(request) || !isObject(request.inputs)) throw notARequest(file);
  refuseRepeatedKeys(text);
  return request;
}

// JSON.parse keeps the last of two values for one key, and says nothing.
function refuseRepeatedKeys(text) {
  const objects = [];
  for (const [token, key, colon] of text.matchAll(TOKENS)) {
    if (token === "{") objects.push(new Set());
    else if (token === "}") objects.pop();
    else if (colon && objects.at(-1).has(key))
      throw new Refusal(say("The file gives {name} twice in one object.", { name: key }));
    else if (colon) objects.at(-1).add(key);
  }
}

function save(name, blob) {
  const href = URL.createObjectURL(blob);
  el("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

export const saveRequest = (id, request) =>
  save(`${id}.json`, new Blob([JSON.stringify(request, null, 2), "\n"], { type: "application/json" }));

export async function saveNote(id, request, format) {
  const response = await call(`${pathOf(id)}/note`, request, { format });
  const name = response.headers.get("Content-Disposition")?.match(/filename="(.+)"/)?.[1];
  save(name ?? `${id}.${format}`, await response.blob());
}
