/* global byId, accepted, showFault, valuesIn, takeFiles, download */
/* exported ProgramPanel */
"use strict";

/** Hands out the probe for a student's Python file, and shows the verdict on what it printed. */
class ProgramPanel {
  /** @param {Engine} engine */
  constructor(engine) {
    this.engine = engine;
    this.root = byId("program-panel", HTMLElement);
    this.form = byId("program-form", HTMLFormElement);
    this.printed = byId("program-printed", HTMLTextAreaElement);
    /** @type {Incoming[]} */
    this.files = [];
    /** Whether the file or the form has changed since the probe's output was pasted. */
    this.isOutdated = false;
    takeFiles("program-source", ([file]) => this.use(file));
    this.form.addEventListener("submit", (event) => {
      event.preventDefault();
      this.deliverProbe();
    });
    this.form.addEventListener("input", () => this.refresh(true));
    this.printed.addEventListener("input", () => this.refresh(false));
    // Each run's output replaces the last.
    this.printed.addEventListener("paste", () => this.printed.select());
  }

  /** @param {File} file */
  async use(file) {
    // A copy, for a browser refuses to read a chosen file once it has been edited.
    this.files = [{ path: `program/${file.name}`, blob: new Blob([await file.arrayBuffer()]) }];
    byId("program-name", HTMLElement).textContent = file.name;
    this.refresh(true);
  }

  async deliverProbe() {
    const { operation, ...options } = valuesIn(this.form);
    const made = accepted(this.root, await this.engine.ask("probe", { operation, options, path: this.files[0]?.path }, this.files));
    if (made) download(made.file);
  }

  async refresh(isOutdated = this.isOutdated) {
    this.isOutdated = isOutdated;
    const verdict = byId("program-verdict", HTMLElement);
    verdict.replaceChildren();
    if (!this.printed.value.trim()) return showFault(this.root, null);
    if (isOutdated) return verdict.append("What you pasted is from before this change. Download the probe again, run it, and paste what it prints.");
    const printed = this.printed.value;
    const reply = await this.engine.ask("probed", { printed });
    if (reply && !this.isOutdated && printed === this.printed.value) verdict.innerHTML = accepted(this.root, reply)?.html ?? "";
  }
}
