/* global byId, make, address, onClick, plainInput */
/* exported Predictor */
"use strict";

/** Asks for a butterfly's outputs while the viewer holds them back. */
class Predictor {
  /**
   * @param {Engine} engine
   * @param {Viewer} viewer
   */
  constructor(engine, viewer) {
    this.engine = engine;
    this.viewer = viewer;
    /** The task on show, and the step in question. */
    this.task = {};
    this.step = 0;
    this.hintsTaken = 0;
    this.form = byId("prediction", HTMLFormElement);
    this.remarks = byId("prediction-remarks", HTMLElement);
    viewer.root.querySelector(".foot")?.prepend(this.form);
    viewer.onShow = (moment) => this.follow(moment);

    this.use(address.get("predict") !== null);
    onClick("predict", () => {
      this.use(!viewer.asks);
      viewer.go(viewer.asks && viewer.isAtEnd() ? 0 : viewer.at);
    });
    onClick("prediction-hint", () => this.hint());
    onClick("prediction-show", () => viewer.moves.forward());
    this.form.addEventListener("submit", (event) => {
      event.preventDefault();
      this.judge();
    });
  }

  /** @param {boolean} isOn */
  use(isOn) {
    this.viewer.asks = isOn;
    address.set({ predict: isOn ? "yes" : null });
    byId("predict", HTMLElement).setAttribute("aria-pressed", String(isOn));
  }

  inputs() {
    return [...this.form.querySelectorAll("input")];
  }

  async ask() {
    const step = this.step;
    const answer = await this.engine.ask("predict", { ...this.task, step, answers: this.inputs().map(({ value }) => value) });
    return answer && !("error" in answer) && this.viewer.isAsking && step === this.step ? answer : null;
  }

  /** @param {Moment} moment */
  async follow(moment) {
    if (this.form.contains(document.activeElement)) byId("forward", HTMLElement).focus();
    this.form.hidden = true;
    if (!this.viewer.isAsking) return;
    this.step = moment.first;
    this.hintsTaken = 0;
    const question = await this.ask();
    if (!question) return;
    byId("prediction-prompt", HTMLElement).innerHTML = question.prompt;
    const boxes = question.boxes.map(({ name }) => make("label", {}, make("span", { innerHTML: `${name} =` }), make("input", plainInput)));
    byId("prediction-boxes", HTMLElement).replaceChildren(...boxes);
    this.remarks.replaceChildren();
    this.form.hidden = false;
    this.inputs()[0].focus();
    byId("main-figure", HTMLElement).scrollIntoView({ block: "nearest" });
  }

  async judge() {
    const judged = await this.ask();
    if (!judged) return;
    const inputs = this.inputs();
    judged.boxes.forEach(({ mark }, index) => {
      inputs[index].dataset.verdict = mark.verdict;
      inputs[index].setAttribute("aria-invalid", String(mark.verdict === "wrong" || mark.verdict === "unreadable"));
    });
    const open = judged.boxes.findIndex(({ mark }) => mark.verdict !== "correct");
    if (open < 0) {
      this.viewer.moves.forward();
      byId("sentence", HTMLElement).prepend(make("span", { className: "good" }, "Correct. "));
      return;
    }
    const { name, mark } = judged.boxes[open];
    this.remarks.innerHTML = mark.verdict === "blank" ? "" : `${name}: ${mark.remark}`;
    inputs[open].focus();
  }

  async hint() {
    const open = (await this.ask())?.boxes.find(({ mark }) => mark.verdict !== "correct");
    if (open) this.remarks.innerHTML = open.mark.hints[this.hintsTaken++ % open.mark.hints.length];
  }
}
