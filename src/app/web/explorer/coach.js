/* global byId, make, onClick */
/* exported Coach */
"use strict";

/** @typedef {{key: string, name: Html, prompt?: Html, inputs?: () => Html}} Item a box or a pick */

/** Stands beside the network, with the verdict on what was just done and hints for what is next. */
class Coach {
  /** @param {(key: string) => void} onReveal called when the last hint, which is the answer, is shown */
  constructor(onReveal) {
    this.onReveal = onReveal;
    this.root = byId("coach", HTMLElement);
    /** @type {Item | null} */
    this.current = null;
    /** @type {Item | null} */
    this.judged = null;
    /** @type {Record<string, Mark>} */
    this.marks = {};
    /** @type {Record<string, number>} */
    this.hintsTaken = {};
    onClick("hint", () => this.hint());
    this.root.addEventListener("keydown", (event) => this.takeKey(event));
    // A click for a hint leaves the focus in its box.
    byId("hint", HTMLElement).addEventListener("mousedown", (event) => event.preventDefault());
  }

  /** @param {KeyboardEvent} event */
  takeKey(event) {
    if (event.key !== "?") return;
    event.preventDefault();
    this.hint();
  }

  reset() {
    Object.assign(this, { current: null, judged: null, marks: {}, hintsTaken: {} });
    this.draw();
  }

  /** @param {Item} item */
  turnTo(item) {
    this.current = item;
    this.draw();
  }

  /** @param {Record<string, Mark>} marks */
  update(marks) {
    this.marks = marks;
    this.draw();
  }

  /** @param {string} key of a box that is being typed in again */
  withdrawVerdict(key) {
    if (key in this.marks) this.marks[key] = { ...this.marks[key], verdict: "blank", remark: "" };
    this.draw();
  }

  hint() {
    const key = this.current?.key ?? "";
    const count = this.marks[key]?.hints.length ?? 0;
    if (count === 0) return;
    this.hintsTaken[key] = Math.min(count, (this.hintsTaken[key] ?? 0) + 1);
    if (this.hintsTaken[key] === count) this.onReveal(key);
    this.draw();
  }

  draw() {
    /** @type {(id: string, html: Html) => void} */
    const put = (id, html) => {
      // A screen reader would read out even an unchanged text again.
      const element = byId(id, HTMLElement);
      if (element.dataset.html !== html) element.innerHTML = element.dataset.html = html;
    };
    const own = this.marks[this.current?.key ?? ""];
    const told = own?.remark && own.verdict !== "correct" ? this.current : this.judged;
    const mark = this.marks[told?.key ?? ""];
    put("coach-verdict", told && mark?.remark ? `${told.name}: ${mark.remark}` : "");
    byId("coach-verdict", HTMLElement).dataset.verdict = mark?.verdict ?? "";

    put("coach-name", this.current?.name ?? "");
    put("coach-prompt", this.current?.prompt ?? (own?.remark ? "" : "Type its value. Tab or Enter goes on."));
    put("coach-inputs", this.current?.inputs?.() ?? "");
    const hints = own?.hints ?? [];
    const taken = this.hintsTaken[this.current?.key ?? ""] ?? 0;
    put("coach-hints", hints.slice(0, taken).map((hint) => make("li", { innerHTML: hint }).outerHTML).join(""));
    const button = byId("hint", HTMLButtonElement);
    button.hidden = taken >= hints.length && document.activeElement !== button;
    button.textContent = taken >= hints.length - 1 ? "Show the answer (?)" : "Hint (?)";
  }
}
