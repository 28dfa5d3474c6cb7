/* global byId, address, accepted */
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
    this.answer.addEventListener("input", () => address.set({ answer: this.answer.value }));
    byId("check-form", HTMLFormElement).addEventListener("submit", (event) => {
      event.preventDefault();
      this.refresh();
    });
  }

  async refresh() {
    const answer = (this.answer.value = address.get("answer") ?? "");
    const reply = answer.trim() ? await this.engine.ask("check", { ...this.form.question(), answer }) : { html: "", svg: "" };
    if (!reply) return;
    const checked = accepted(this.root, reply);
    byId("verdict", HTMLElement).innerHTML = checked?.html ?? "";
    const drawing = byId("check-drawing", HTMLElement);
    drawing.innerHTML = checked?.svg ?? "";
    drawing.style.setProperty("--width", `${drawing.querySelector("svg")?.viewBox.baseVal.width}px`);
    byId("check-figure", HTMLElement).hidden = !checked?.svg;
  }
}
