/* global byId, address, accepted, showFault */
/* exported CheckPanel */
"use strict";

/** Judges an answer to the task, and shows its wrong entries on the network. */
class CheckPanel {
  /**
   * @param {Engine} engine
   * @param {TaskForm} form
   */
  constructor(engine, form) {
    this.engine = engine;
    this.form = form;
    this.root = byId("check-panel", HTMLElement);
    this.answer = byId("field-answer", HTMLInputElement);
    this.answer.addEventListener("input", () => {
      address.set({ answer: this.answer.value });
      // A verdict holds the right values, so it does not follow the typing but waits to be asked.
      this.clear();
    });
    byId("check-form", HTMLFormElement).addEventListener("submit", (event) => {
      event.preventDefault();
      this.refresh();
    });
  }

  async refresh() {
    const answer = (this.answer.value = address.get("answer") ?? "");
    if (!answer.trim()) return this.clear();
    const reply = await this.engine.ask("check", { ...this.form.question(), answer });
    if (reply && answer === this.answer.value) this.show(accepted(this.root, reply));
  }

  clear() {
    showFault(this.root, null);
    this.show(null);
  }

  /** @param {Answers["check"] | null} checked */
  show(checked) {
    byId("verdict", HTMLElement).innerHTML = checked?.html ?? "";
    const drawing = byId("check-drawing", HTMLElement);
    drawing.innerHTML = checked?.svg ?? "";
    drawing.style.setProperty("--width", `${drawing.querySelector("svg")?.viewBox.baseVal.width}px`);
    byId("check-figure", HTMLElement).hidden = !checked?.svg;
    const atFault = (checked?.stepsAtFault ?? []).flatMap((step) => [...drawing.querySelectorAll(`[data-lit~="${step}-${step}"]`)]);
    for (const element of atFault) element.classList.add("lit");
    byId("check-cause", HTMLElement).hidden = atFault.length === 0;
    // The wrong entries stand at the right end.
    drawing.scrollLeft = drawing.scrollWidth;
  }
}
