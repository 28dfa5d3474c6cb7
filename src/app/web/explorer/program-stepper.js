/* global byId, onClick */
/* exported ProgramStepper */
"use strict";

/** @typedef {{place: string, code: string, text: string, parts: boolean}} ProgramStep */

/** Shows the run of a student's own function, one call or store at a time. */
class ProgramStepper {
  constructor() {
    /** @type {ProgramStep[]} */
    this.steps = [];
    this.slider = byId("program-step", HTMLInputElement);
    this.slider.addEventListener("input", () => this.goTo(this.slider.valueAsNumber));
    onClick("program-back", () => this.goTo(this.slider.valueAsNumber - 1));
    onClick("program-next", () => this.goTo(this.slider.valueAsNumber + 1));
    onClick("program-parting", () => this.goTo(this.partingStep()));
  }

  /** Counted from 1; 0 if no step is known to be wrong. */
  partingStep() {
    return this.steps.findIndex((step) => step.parts) + 1;
  }

  /** @param {ProgramStep[]} steps */
  show(steps) {
    this.steps = steps;
    byId("program-stepper", HTMLElement).hidden = steps.length === 0;
    byId("program-parting", HTMLElement).hidden = this.partingStep() === 0;
    this.slider.max = String(Math.max(steps.length, 1));
    if (steps.length > 0) this.goTo(1);
  }

  /** @param {number} wanted */
  goTo(wanted) {
    this.slider.valueAsNumber = wanted;
    const number = this.slider.valueAsNumber;
    const { place, code, text, parts } = this.steps[number - 1];
    byId("program-deed", HTMLElement).textContent = `Step ${number} of ${this.steps.length}: ${place} ${text}.${parts ? " Here it parts from a right run." : ""}`;
    byId("program-line", HTMLElement).textContent = code;
  }
}
