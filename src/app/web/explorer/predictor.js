/* global byId, make, address, onClick, plainInput, presenting */
/* exported Predictor */
"use strict";

/** Asks for each butterfly's outputs in turn, while the viewer holds them back. */
class Predictor {
  /** How a question can end, by its letter in the address's `tally`. */
  static outcomes = { r: "right at the first try", m: "right after a slip or a hint", s: "shown", p: "passed over" };

  /**
   * @param {Engine} engine
   * @param {Viewer} viewer
   */
  constructor(engine, viewer) {
    this.engine = engine;
    this.viewer = viewer;
    this.task = {};
    /** The moments that are questions. @type {Moment[]} */
    this.questions = [];
    /** @type {Moment[]} */
    this.moments = [];
    /** The one whose boxes are in the form. @type {Moment | null} */
    this.posed = null;
    this.hintsTaken = 0;
    this.hasSlipped = false;
    this.form = byId("prediction", HTMLFormElement);
    this.remarks = byId("prediction-remarks", HTMLElement);
    viewer.root.querySelector(".foot")?.prepend(byId("tally", HTMLElement), this.form);
    viewer.onShow = (moment) => this.follow(moment);
    // A class answers aloud, and a clicker has no other button.
    viewer.onHeld = () => (presenting.end && this.inputs().every(({ value }) => !value.trim()) ? this.settle("s") : this.judge());

    onClick("predict", () => {
      address.set({ predict: this.isOn() ? null : "yes", tally: null });
      this.holdViewer();
      viewer.go(this.isOn() ? Infinity : viewer.at);
    });
    onClick("prediction-hint", () => this.hint());
    onClick("prediction-show", () => this.settle("s"));
    this.form.addEventListener("submit", (event) => {
      event.preventDefault();
      this.judge();
    });
    this.form.addEventListener("input", ({ target }) => {
      if (target instanceof HTMLInputElement) Predictor.markBox(target, "blank");
      if (this.remarks.dataset.verdict) this.remark("");
    });
  }

  isOn() {
    return address.get("predict") !== null;
  }

  /** A letter for each question that has ended. It is in the address, so that a reload goes on. */
  tally() {
    return (address.get("tally") ?? "").slice(0, this.questions.length);
  }

  /**
   * To be called before the viewer opens the same model.
   * @param {object} task
   * @param {TraceModel} model
   */
  open(task, { moments }) {
    Object.assign(this, { task, moments, questions: moments.filter(({ combines }) => combines) });
    // A link to a later step opens there.
    const before = this.questions.filter(({ last }) => last + 1 < Number(address.get("step")));
    if (this.isOn()) address.set({ tally: this.tally().padEnd(before.length, "p") || null });
    this.holdViewer();
  }

  holdViewer() {
    const next = this.isOn() ? this.questions[this.tally().length] : undefined;
    this.viewer.question = next ? this.moments.indexOf(next) : Infinity;
    this.posed = null;
    byId("predict", HTMLElement).setAttribute("aria-pressed", String(this.isOn()));
  }

  /** @param {keyof typeof Predictor.outcomes} outcome */
  settle(outcome) {
    address.set({ tally: this.tally() + outcome });
    this.holdViewer();
    this.viewer.go(this.viewer.at);
  }

  inputs() {
    return [...this.form.querySelectorAll("input")];
  }

  /** Null if the question or the typing has moved on meanwhile. */
  async ask() {
    const { posed } = this;
    const typed = () => this.inputs().map(({ value }) => value);
    const answers = typed();
    const answer = await this.engine.ask("predict", { ...this.task, step: posed?.first, answers });
    const isCurrent = this.viewer.isAsking() && posed === this.posed && String(answers) === String(typed());
    return answer && !("error" in answer) && isCurrent ? answer : null;
  }

  /** @param {Moment} moment */
  async follow(moment) {
    this.showTally();
    const isAsking = this.viewer.isAsking();
    if (!isAsking || moment !== this.posed) {
      if (this.form.contains(document.activeElement)) byId("forward", HTMLElement).focus();
      this.form.hidden = true;
    }
    if (!isAsking || (moment !== this.posed && !(await this.pose(moment)))) return;
    this.form.hidden = false;
    // The task is traced again at each key, and its typist must keep the cursor.
    if (document.activeElement?.closest("#task")) return;
    this.inputs()[0].focus({ preventScroll: true });
    this.viewer.bringIntoView();
  }

  /** @param {Moment} moment */
  async pose(moment) {
    Object.assign(this, { posed: moment, hintsTaken: 0, hasSlipped: false });
    const question = await this.ask();
    if (!question) {
      if (this.posed === moment) this.posed = null;
      return false;
    }
    byId("prediction-prompt", HTMLElement).innerHTML = `<strong>Question ${this.tally().length + 1} of ${this.questions.length}.</strong> ${question.prompt}`;
    const boxes = question.boxes.map(({ name }) => make("label", {}, make("span", { innerHTML: `${name} =` }), make("input", plainInput)));
    byId("prediction-boxes", HTMLElement).replaceChildren(...boxes);
    this.remark("");
    return true;
  }

  async judge() {
    const judged = this.form.hidden ? null : await this.ask();
    if (!judged) return;
    const inputs = this.inputs();
    judged.boxes.forEach(({ mark }, index) => Predictor.markBox(inputs[index], mark.verdict));
    this.hasSlipped ||= judged.boxes.some(({ mark }) => mark.verdict === "wrong");
    const open = judged.boxes.findIndex(({ mark }) => mark.verdict !== "correct");
    if (open < 0) {
      this.settle(this.hasSlipped || this.hintsTaken > 0 ? "m" : "r");
      byId("sentence", HTMLElement).prepend(make("span", { className: "good" }, "Correct. "));
      return;
    }
    const { name, mark } = judged.boxes[open];
    this.remark(mark.verdict === "blank" ? `Type ${name}, or press Show me.` : `${name}: ${mark.remark}`, mark.verdict);
    inputs[open].focus();
  }

  async hint() {
    const hints = (await this.ask())?.boxes.find(({ mark }) => mark.verdict !== "correct")?.mark.hints;
    if (hints) this.remark(hints.slice(0, ++this.hintsTaken).join(" "));
  }

  /**
   * @param {Html} html
   * @param {string} verdict none for a hint, which stays while the student types
   */
  remark(html, verdict = "") {
    this.remarks.innerHTML = html;
    this.remarks.dataset.verdict = verdict;
  }

  /**
   * @param {HTMLInputElement} input
   * @param {Mark["verdict"]} verdict
   */
  static markBox(input, verdict) {
    input.dataset.verdict = verdict;
    input.setAttribute("aria-invalid", String(verdict === "wrong" || verdict === "unreadable"));
  }

  showTally() {
    const tally = [...this.tally()];
    const counts = Object.entries(Predictor.outcomes).flatMap(([letter, words]) => {
      const count = tally.filter((one) => one === letter).length;
      return count > 0 ? [`${count} ${words}`] : [];
    });
    const words = this.questions.length === 0 ? "This task has no butterfly to predict." : `Your predictions: ${counts.join(", ")}.`;
    byId("tally", HTMLElement).textContent = this.isOn() && tally.length === this.questions.length ? words : "";
  }
}
