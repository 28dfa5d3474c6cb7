/* global byId, accepted, showFault, valuesIn, takeFiles, download, ProgramStepper */
/* exported ProgramPanel */
"use strict";

/** Hands out the probe for a student's Python file, and shows the verdict on the file that it writes. */
class ProgramPanel {
  /** @param {Engine} engine */
  constructor(engine) {
    this.engine = engine;
    this.root = byId("program-panel", HTMLElement);
    this.form = byId("program-form", HTMLFormElement);
    this.stepper = new ProgramStepper();
    /** @type {Incoming[]} */
    this.files = [];
    /** What the probe wrote. */
    this.printed = "";
    /** Whether the file or the form has changed since that was given. */
    this.isOutdated = false;
    takeFiles("program-source", ([file]) => this.use(file));
    takeFiles("program-printed", ([file]) => this.judge(file));
    this.form.addEventListener("submit", (event) => {
      event.preventDefault();
      this.deliverProbe();
    });
    this.form.addEventListener("input", () => this.refresh(true));
  }

  /** @param {File} file */
  dropped(file) {
    return /\.(py|ipynb|c|cpp|m)$/i.test(file.name) ? this.use(file) : this.judge(file);
  }

  /** @param {File} file */
  async judge(file) {
    // More than the engine's limit, so that it is the engine which refuses.
    this.printed = (await file.slice(0, 1 << 25).text()) || "\n";
    this.refresh(false);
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
    if (made?.file) return download(made.file);
    if (made) this.show(made);
  }

  /** @param {{html?: string, steps?: ProgramStep[]} | null | undefined} verdict */
  show(verdict) {
    byId("program-verdict", HTMLElement).innerHTML = verdict?.html ?? "";
    this.stepper.show(verdict?.steps ?? []);
  }

  async refresh(isOutdated = this.isOutdated) {
    this.isOutdated = isOutdated;
    this.show(null);
    if (!this.printed) return showFault(this.root, null);
    if (isOutdated) return byId("program-verdict", HTMLElement).append("The last result is from before this change. Download the probe again, run it, and drop the file that it writes.");
    const printed = this.printed;
    const reply = await this.engine.ask("probed", { printed });
    if (reply && !this.isOutdated && printed === this.printed) this.show(accepted(this.root, reply));
  }
}
