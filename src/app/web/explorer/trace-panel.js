/* global byId, make, Viewer, Predictor, presenting, showFault, showNotes, onClick */
/* exported TracePanel */
"use strict";

/** The task's result, its figures step by step, and its worked text. */
class TracePanel {
  /** @type {Record<string, Record<string, string>>} */
  static examples = {
    "8 points": { operation: "fft", a: "3, 5, 1, 6, -4, 0, -2, 9" },
    "a product": { operation: "multiply", a: "1 + 2x", b: "3 + x" },
    "an inverse": { operation: "ifft", a: "10, -2-2i, -2, -2+2i" },
    "a signals course": { operation: "fft", a: "1, 2, 3, 4, 0, 0, 0, 0", convention: "dsp", algorithm: "dif" },
    "in letters": { operation: "fft", a: "a, b, c, d" },
    "mod 17": { operation: "fft", a: "1, 2, 3, 4", mod: "17" },
  };

  /**
   * @param {Engine} engine
   * @param {TaskForm} form
   */
  constructor(engine, form) {
    this.engine = engine;
    this.form = form;
    this.root = byId("trace-panel", HTMLElement);
    this.viewer = new Viewer();
    this.viewer.hasSideAtResult = false;
    this.predictor = new Predictor(engine, this.viewer);
    this.worked = byId("worked-figure", HTMLElement);
    this.viewer.root.querySelector(".side")?.append(this.worked);
    this.timer = 0;

    for (const [name, task] of Object.entries(TracePanel.examples)) {
      const button = make("button", { type: "button", className: "link" }, name);
      button.addEventListener("click", () => {
        form.replace(task);
        this.refresh();
      });
      byId("examples", HTMLElement).append(button);
    }
    onClick("present", () => {
      if (this.viewer.isAtEnd()) this.viewer.moves.first();
      presenting.begin(this.viewer.root, this.viewer.moves);
    });
  }

  leave() {
    clearTimeout(this.timer);
    this.viewer.play(false);
  }

  /** @param {boolean} isTyping then the result comes first, and its steps when the typing pauses */
  async refresh(isTyping = false) {
    this.leave();
    const task = this.form.question();
    const isResultOnly = isTyping && !this.predictor.isOn();
    const traced = await this.engine.ask("trace", { ...task, isResultOnly });
    if (!traced || this.root.hidden) return;
    this.viewer.root.classList.toggle("stale", "error" in traced);
    showNotes("notes", "error" in traced ? [] : traced.notes);
    if ("error" in traced) {
      // Half of a number is often no number, so an error waits for a pause in the typing.
      this.timer = window.setTimeout(() => showFault(this.root, traced.error), 300);
      return;
    }
    showFault(this.root, null);
    this.predictor.open(task, traced.model);
    byId("worked", HTMLElement).replaceChildren();
    this.viewer.open(traced.model, Infinity);
    this.viewer.root.querySelector(".controls")?.toggleAttribute("inert", isResultOnly);
    this.timer = window.setTimeout(() => (isResultOnly ? this.refresh() : this.showWorked(task)), isResultOnly ? 150 : 50);
  }

  /** @param {object} task */
  async showWorked(task) {
    const worked = await this.engine.ask("worked", task);
    if (!worked) return;
    const html = "error" in worked ? "" : worked.html;
    byId("worked", HTMLElement).innerHTML = html;
    this.worked.hidden = html === "";
  }
}
