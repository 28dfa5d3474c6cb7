/* global byId, make, accepted, showFault, showNotes, valuesIn, onClick, download, storage, Engine, ClassFiles, Desk */
/* exported MarkingPanel */
"use strict";

/** Marks a class, in a worker of its own, and hands out the results. */
class MarkingPanel {
  /**
   * @param {Engine} engine
   * @param {{id: string, title: string}[]} exercises
   */
  constructor(engine, exercises) {
    this.root = byId("marking-panel", HTMLElement);
    this.rules = byId("rules", HTMLFormElement);
    this.files = new ClassFiles(engine, exercises, () => this.markClass());
    this.desk = new Desk(this);
    /** @type {Engine | null} */
    this.marker = null;
    /** Started while the files are being chosen. @type {Engine | null} */
    this.spare = null;
    /** @type {Person[]} */
    this.people = [];
    this.maxScore = "";
    this.marksKey = "";
    /** By each person's key. @type {Record<string, HandMark>} */
    this.marks = {};
    this.isRestored = false;

    const kept = JSON.parse(storage.get("rules") ?? "{}");
    for (const input of this.rules.querySelectorAll("input")) {
      if (input.type === "checkbox") input.checked = input.name in kept;
      else input.value = kept[input.name] ?? "";
    }
    byId("rule-credit", HTMLSelectElement).value = kept.credit ?? "";
    byId("more-rules", HTMLDetailsElement).open = Object.keys(kept).length > 0;
    this.rules.addEventListener("submit", (event) => event.preventDefault());
    this.rules.addEventListener("change", () => {
      storage.set("rules", JSON.stringify(valuesIn(this.rules)));
      this.markClass();
    });
    for (const wanted of ["gradebook", "feedback", "everything"]) onClick(`download-${wanted}`, () => this.deliver(wanted));
    onClick("forget-class", () => this.forget());
  }

  refresh() {
    this.spare ??= new Engine((progress) => this.showProgress(progress));
    if (!this.isRestored) this.files.restore();
    this.isRestored = true;
  }

  forget() {
    if (!confirm("Remove this class's files, and the marks that you typed for this homework, from this browser?")) return;
    for (const key of [this.marksKey, "rules"]) storage.set(key, null);
    this.rules.reset();
    this.files.use({ homework: null, roster: null, work: [] });
  }

  /** @param {{doing: string, done: number, total: number} | null} progress */
  showProgress(progress) {
    byId("progress", HTMLElement).hidden = !progress;
    if (!progress) return;
    Object.assign(byId("progress-bar", HTMLProgressElement), { max: progress.total || 1, value: progress.done });
    byId("progress-words", HTMLElement).textContent = progress.total ? `${progress.doing}: ${progress.done} of ${progress.total}` : progress.doing;
  }

  async markClass() {
    this.marker?.stop();
    this.desk.close();
    byId("class-results", HTMLElement).hidden = true;
    showFault(this.root, null);
    const chosen = this.files.question();
    this.showProgress(chosen && { doing: "opening the files", done: 0, total: 0 });
    if (!chosen) return;
    this.marker = this.spare ?? new Engine((progress) => this.showProgress(progress));
    this.spare = null;
    const options = { ...valuesIn(this.rules), ...chosen.roster };
    const reply = await this.marker.ask("class", { ...chosen.homework, paths: chosen.paths, options }, chosen.files);
    if (!reply) return;
    this.showProgress(null);
    const marked = accepted(this.root, reply);
    if (!marked) return;
    this.maxScore = marked.maxScore;
    this.marksKey = `marks/${marked.homeworkKey}`;
    this.marks = JSON.parse(storage.get(this.marksKey) ?? "{}");
    showNotes("class-notes", marked.notes);
    if (!(await this.update())) return;
    byId("class-results", HTMLElement).hidden = false;
    this.desk.openNext();
  }

  /**
   * @param {string} key
   * @param {HandMark | null} mark
   */
  keepMark(key, mark) {
    // The same homework may be open in another tab.
    const kept = storage.get(this.marksKey);
    if (kept) this.marks = { ...this.marks, ...JSON.parse(kept) };
    if (mark) this.marks[key] = mark;
    else delete this.marks[key];
    if (storage.set(this.marksKey, JSON.stringify(this.marks))) return;
    storage.set(this.marksKey, null);
    showNotes("class-notes", ["This browser does not keep your marks. Download everything before you close or reload the page."]);
  }

  /** Those who wait for a person, by their place in `people`. */
  queue() {
    return this.people.flatMap(({ needsPerson, isByHand, fault }, index) => ((needsPerson && !isByHand) || fault ? [index] : []));
  }

  /** Has the engine take in the marks by hand, and shows the class. */
  async update() {
    const reply = accepted(this.root, (await this.marker?.ask("people", { marks: this.marks })) ?? null);
    if (!reply) return false;
    this.people = reply.people;
    const waiting = this.queue();
    const scored = this.people.filter(({ score }, index) => score !== "" && !waiting.includes(index)).length;
    const missing = this.people.length - scored - waiting.length;
    byId("class-count", HTMLElement).textContent = `${scored} marked, ${waiting.length} to mark by hand, ${missing} missing`;
    byId("people", HTMLElement).replaceChildren(...this.people.map((person, index) => this.row(person, index, waiting.includes(index))));
    return true;
  }

  /**
   * @param {Person} person
   * @param {number} index
   * @param {boolean} isWaiting
   */
  row({ key, student, id, score, remarks, isByHand, fault }, index, isWaiting) {
    const open = make("button", { type: "button", className: "link" }, student || id || "no name");
    open.addEventListener("click", () => this.desk.open(index));
    const comment = fault ? "" : (this.marks[key]?.comment ?? "");
    const said = [fault, isByHand ? "marked by hand" : remarks, comment].filter((words) => words).join("; ");
    const cells = [open, id, score ? `${score} / ${this.maxScore}` : isWaiting ? "waits" : "", said];
    return make("tr", { className: isWaiting ? "flagged" : "" }, ...cells.map((cell) => make("td", {}, cell)));
  }

  /** @param {string} wanted */
  async deliver(wanted) {
    if (!(await this.update())) return;
    const reply = await this.marker?.ask("results", { wanted, marks: this.marks, options: valuesIn(this.rules) });
    if (!reply) return;
    this.showProgress(null);
    const made = accepted(this.root, reply);
    // Writing the feedback may have cost a hand-in its mark.
    if (!made || !(await this.update())) return;
    const waiting = this.queue().length;
    showNotes("class-notes", [...made.notes, ...(waiting > 0 ? [`${waiting} still to mark by hand, so this file is not complete.`] : [])]);
    download(made.file);
  }
}
