/* global make, showValue */
/* exported WrittenRow */
"use strict";

/** The written part of a question, for a student to type, and in practice to compare with the model answer. */
class WrittenRow {
  /**
   * @param {WrittenTask} task
   * @param {Work} work
   * @param {(key: string) => unknown} commit has the work marked
   */
  constructor({ key, prompt, points, hints, answer }, work, commit) {
    this.key = key;
    this.work = work;
    this.input = make("textarea", { rows: 8, oninput: () => work.type(key, this.input.value), onchange: () => commit(key) });
    const shownHints = make("div", { className: "hints", ariaLive: "polite" });
    const hint = make("button", { type: "button", hidden: hints.length === 0 }, "Hint");
    hint.addEventListener("click", () => shownHints.childElementCount < hints.length && shownHints.append(make("p", { innerHTML: hints[shownHints.childElementCount] })));
    const model = make("details", { hidden: !answer }, make("summary", {}, "Model answer, and how it is marked"), make("div", { innerHTML: answer }));
    model.addEventListener("toggle", () => {
      // To compare an answer with it is no help in finding one.
      if (model.open && !this.input.value.trim()) work.reveal(key);
      commit(key);
    });
    const label = make("label", { className: "field" }, make("span", {}, `Your answer, in words and formulas (${points})`), this.input);
    this.root = make("div", { className: "answer-row" }, make("div", { innerHTML: prompt }), label, hint, shownHints, model);
    this.showTyped();
  }

  showTyped() {
    showValue(this.input, this.work.typed[this.key] ?? "");
  }
}
