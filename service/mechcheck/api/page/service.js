// Call the service, asking for an API key when it wants one.

import { askForKey, storedKey } from "./key.js";
import { language, say } from "./language.js";

/** A call that gave no answer. `errors` names the fields at fault, if any are. */
export class Refusal extends Error {
  constructor(message, errors = []) {
    super(message);
    this.errors = errors;
  }
}

async function send(url, body) {
  const headers = storedKey() ? { "X-API-Key": storedKey() } : {};
  const post = body && { method: "POST", body: JSON.stringify(body) };
  if (post) headers["Content-Type"] = "application/json";
  try {
    return await fetch(url, { headers, ...post });
  } catch {
    throw new Refusal(say("The service cannot be reached."));
  }
}

export async function call(path, body, parameters = {}) {
  const url = `v1/${path}?${new URLSearchParams({ lang: language, ...parameters })}`;
  let response = await send(url, body);
  while (response.status === 401) {
    if (!(await askForKey())) throw new Refusal(say("This service needs an API key"));
    response = await send(url, body);
  }
  if (response.ok) return response;
  const problem = await response.json().catch(() => ({}));
  const explained = response.status < 500 && problem.detail;
  const fault = say("The service could not answer (status {status}). Try again.", { status: response.status });
  throw new Refusal(explained || fault, problem.errors);
}

export const ask = async (path, body) => (await call(path, body)).json();

export const pathOf = (id) => `calculations/${encodeURIComponent(id)}`;
