/* global byId, make, accepted, showFault, onClick, showHandIn */
/* exported Desk */
"use strict";

/** One student's hand-in beside the right values, with a box for the score. */
class Desk {
  /** @param {MarkingPanel} panel */
  constructor(panel) {
    this.panel = panel;
    this.root = byId("desk", HTMLElement);
    this.score = byId("desk-score", HTMLInputElement);
    this.comment = byId("desk-comment", HTMLInputElement);
    /** @type {{index: number, key: string, fingerprint: string} | null} */
    this.current = null;
    this.showing = new AbortController();
    this.isMoving = false;

    const form = byId("desk-form", HTMLFormElement);
    form.addEventListener("input", () => this.keep());
    form.addEventListener("submit", (event) => {
      event.preventDefault();
      this.moveOn();
    });
    onClick("desk-close", async () => {
      this.close();
      await panel.update();
      byId("download-gradebook", HTMLElement).focus();
    });
  }

  /** With each key, so that a reload loses nothing. */
  keep() {
    if (!this.current) return;
    const mark = { score: this.score.value.trim(), comment: this.comment.value.trim(), fingerprint: this.current.fingerprint };
    this.panel.keepMark(this.current.key, mark.score || mark.comment ? mark : null);
  }

  async moveOn() {
    const { current, panel } = this;
    if (!current || this.isMoving) return;
    this.isMoving = true;
    const isUpdated = await panel.update();
    const { fault } = panel.people[current.index];
    const isTyped = this.score.value.trim() || this.comment.value.trim();
    if (fault && isTyped) showFault(this.root, { field: "score", message: fault, pointer: "" });
    else if (isUpdated) await this.openNext(current.index);
    this.isMoving = false;
  }

  /** @param {number} after the person who was open last */
  async openNext(after = -1) {
    const queue = this.panel.queue();
    const next = queue.find((index) => index > after) ?? queue[0];
    if (next !== undefined) return this.open(next);
    this.close();
    if (after >= 0) byId("download-gradebook", HTMLElement).focus();
  }

  close() {
    this.current = null;
    this.root.hidden = true;
    this.showing.abort();
  }

  /** @param {number} index */
  async open(index) {
    const { panel } = this;
    if (this.current && !this.isMoving) await panel.update();
    // Until the next hand-in is on show, a score could only go to the wrong student.
    this.current = null;
    this.score.readOnly = this.comment.readOnly = true;
    const desk = accepted(panel.root, (await panel.marker?.ask("desk", { person: index })) ?? null);
    if (!desk) return;
    panel.showProgress(null); // of marking again, if showing it stopped the engine
    const { key, student, id, remarks, fault, score, isByHand } = panel.people[index];
    const queue = panel.queue();
    this.current = { index, key, fingerprint: desk.fingerprint };
    byId("desk-name", HTMLElement).textContent = id && id !== student ? `${student} (${id})` : student;
    byId("desk-place", HTMLElement).textContent = queue.includes(index) ? `${queue.indexOf(index) + 1} of ${queue.length} in the queue` : "";
    byId("desk-reason", HTMLElement).replaceChildren(...[fault, remarks].filter((words) => words).map((words) => make("p", {}, words)));
    byId("desk-score-label", HTMLElement).textContent = `Total, of ${panel.maxScore}`;
    byId("right-values", HTMLElement).innerHTML = desk.rightValues;

    const mark = panel.marks[key]?.fingerprint === desk.fingerprint ? panel.marks[key] : null;
    Object.assign(this.score, { value: mark?.score ?? "", placeholder: isByHand ? "" : score, readOnly: false });
    Object.assign(this.comment, { value: mark?.comment ?? "", readOnly: false });
    this.showing.abort();
    this.showing = new AbortController();
    const shown = desk.files.map((file) => showHandIn(file, this.showing.signal));
    const handIn = byId("hand-in", HTMLElement);
    handIn.replaceChildren(...(shown.length > 0 ? shown : [make("p", {}, "Nothing was handed in.")]));
    this.root.hidden = false;
    handIn.scrollTop = 0;
    this.root.scrollIntoView();
    this.score.focus({ preventScroll: true });
  }
}
