// One calculation: its form beside its answer.

import { Answer } from "./answer.js";
import { button, el } from "./dom.js";
import { Draft } from "./draft.js";
import { clearErrors } from "./errors.js";
import { readRequest, saveNote, saveRequest } from "./files.js";
import { Form } from "./form.js";
import { say } from "./language.js";
import { ask, pathOf, Refusal } from "./service.js";
import { showCall, WRITERS } from "./snippets.js";

// Edits outlast a visit to another calculation, and a change of language.
const drafts = new Map();

export function workspace(calculation) {
  if (!drafts.has(calculation.id)) drafts.set(calculation.id, new Draft(calculation.example));
  return new Workspace(calculation, drafts.get(calculation.id)).element;
}

class Workspace {
  notice = el("p", { class: "error", role: "alert" });
  latestCall = 0;

  constructor(calculation, draft) {
    Object.assign(this, { calculation, draft });
    this.form = new Form(calculation, draft);
    this.answer = new Answer(calculation, this.form, (format) =>
      this.attempt(() => saveNote(calculation.id, draft.answered, format)),
    );
    draft.onchange = () => this.answer.markStale();
    const submit = el(
      "div",
      { class: "submit" },
      el("button", { class: "primary" }, say("Calculate")),
      el("div", {}, this.notice, this.form.advice),
    );
    const attributes = { class: "request", "aria-label": say("Inputs"), onsubmit: (event) => this.submit(event) };
    const request = el(
      "form",
      attributes,
      el("div", { class: "pane" }, this.heading(), this.toolbar(), this.form.element),
      submit,
    );
    this.element = el("div", { class: "workspace" }, request, this.answer.element);
    this.calculate(draft.answered ?? draft.copy());
  }

  heading() {
    const { title, source, method } = this.calculation;
    const paragraphs = method.split("\n\n").map((paragraph) => el("p", {}, paragraph));
    return [
      el("h1", { tabindex: -1 }, title),
      el("p", { class: "muted" }, source),
      el("details", { class: "method" }, el("summary", {}, say("Method, and what it does not cover")), paragraphs),
    ];
  }

  toolbar() {
    const { id, example } = this.calculation;
    const picker = el("input", {
      type: "file",
      accept: ".json,application/json",
      hidden: true,
      onchange: () => this.load(picker),
    });
    return el(
      "div",
      { class: "toolbar" },
      picker,
      button(say("Load…"), () => picker.click()),
      button(say("Save"), () => saveRequest(id, this.draft.request)),
      button(say("Example"), () => this.fill(example)),
      Object.keys(WRITERS).map((tool) =>
        button(tool, () => showCall(tool, id, this.draft.request), {
          "aria-label": say("The call with {tool}", { tool }),
        }),
      ),
    );
  }

  async load(picker) {
    const [file] = picker.files;
    if (file) await this.attempt(async () => this.fill(await readRequest(file)));
    picker.value = "";
  }

  fill(request) {
    this.draft.replace(request);
    this.form.render();
    this.calculate(this.draft.copy());
  }

  async submit(event) {
    event.preventDefault();
    const answered = await this.calculate(this.draft.copy());
    // On a narrow screen the answer is below the form.
    if (answered && this.answer.element.offsetTop > this.form.element.offsetTop) this.answer.element.scrollIntoView();
  }

  /** Resolves to whether an answer came. One that a later call has overtaken is dropped. */
  async calculate(request) {
    const thisCall = ++this.latestCall;
    const isLatest = () => thisCall === this.latestCall;
    this.answer.element.setAttribute("aria-busy", "true");
    const shown = await this.attempt(() => ask(`${pathOf(this.calculation.id)}/page`, request), isLatest);
    if (!isLatest()) return false;
    if (shown) {
      this.draft.answered = request;
      clearErrors(this.form.fields);
      this.answer.render(shown);
    }
    this.answer.element.setAttribute("aria-busy", "false");
    return Boolean(shown);
  }

  async attempt(action, matters = () => true) {
    this.notice.textContent = "";
    try {
      return await action();
    } catch (refusal) {
      if (!(refusal instanceof Refusal)) throw refusal;
      if (!matters()) return null;
      this.notice.textContent = this.form.refuse(refusal);
      return null;
    }
  }
}
