/* global byId, store, accepted, showFault, showNotes, showValue, showRejection, valuesIn, onClick, download, notify, hashOf */
/* global Engine, Shelf, MarkingFiles, ClassList, Desk, handMarks, markings, pdfTexts */
/* exported MarkingPanel */
"use strict";

/** Marks a class, in a worker of its own, and hands out the results. */
class MarkingPanel {
  /** The other rules bear only on the gradebook. */
  static rulesOfMarking = ["credit", "tolerance", "seed", "force"];

  /**
   * @param {Engine} engine
   * @param {{id: string, title: string}[]} exercises
   * @param {Shell} shell
   */
  constructor(engine, exercises, shell) {
    this.root = byId("marking-panel", HTMLElement);
    this.shelf = new Shelf({
      kind: "marking",
      describe: (kept) => markings.describe(kept),
      open: ({ id }) => shell.visit({ tab: "marking", marking: id }),
      load: (files) => shell.take(files, ""),
    });
    this.marking = this.shelf.current;
    /** @type {MarkingFiles} */
    this.files = new MarkingFiles(this, engine, exercises, shell);
    /** @type {ClassList} */
    this.list = new ClassList(this);
    /** @type {Desk} */
    this.desk = new Desk(this);
    /** @type {Engine | null} */
    this.marker = null;
    /** Started while the files are being chosen. @type {Engine | null} */
    this.spare = null;
    /** All that the marker was last given, and whether it could mark that. */
    this.marked = { from: "", isDone: Promise.resolve(false) };
    /** @type {Answers["class"]["deliveries"]} */
    this.deliveries = [];
    /** @type {Person[]} */
    this.people = [];
    /** Those that `people` refer to by their places. @type {KeptMark[]} */
    this.marks = [];
    /** @type {string[]} */
    this.classNotes = [];
    this.maxScore = "";
    /** Their names. @type {string[]} */
    this.questions = [];
    /** Of the PDFs that have been read, for when a class is marked again. @type {Incoming[]} */
    this.pdfTexts = [];
    this.timer = 0;
    /** What the last download was made from. */
    this.downloadedFrom = "";

    this.rules = byId("rules", HTMLFormElement);
    this.rules.addEventListener("submit", (event) => event.preventDefault());
    this.rules.addEventListener("input", ({ target }) => {
      const { name } = /** @type {HTMLInputElement} */ (target);
      this.marking.set({ [`rule/${name}`]: new FormData(this.rules).get(name) || null });
    });
    for (const wanted of ["gradebook", "feedback", "everything", "marks"]) onClick(`download-${wanted}`, () => this.deliver(wanted));
    onClick("new-marking", () => {
      const marking = this.files.newMarking();
      if (marking.get("keepsOnlyMarks")) marking.set({});
      shell.visit({ marking: marking.id });
    });
    store.onChange(() => {
      if (this.root.hidden) return;
      this.draw();
      // The engine is asked again once the typing pauses.
      clearTimeout(this.timer);
      this.timer = window.setTimeout(() => this.follow(), document.activeElement?.matches("input:not([type]), #desk *") ? 350 : 0);
    });
  }

  refresh() {
    this.draw();
    this.follow();
    this.spare ??= new Engine((progress) => this.showProgress(progress));
  }

  /** All that needs no engine. */
  draw() {
    const marking = this.shelf.chosen();
    const isAnother = marking !== this.marking;
    this.marking = marking;
    if (isAnother) {
      this.clear();
      this.desk.place = null;
      this.pdfTexts = [];
      this.downloadedFrom = "";
      showNotes("download-notes", []);
    }
    const rules = Object.fromEntries(marking.under("rule/"));
    for (const input of this.rules.querySelectorAll("input")) {
      if (input.type === "checkbox") input.checked = input.name in rules;
      else showValue(input, rules[input.name] ?? "");
    }
    byId("rule-credit", HTMLSelectElement).value = rules.credit ?? "";
    if (isAnother) byId("more-rules", HTMLDetailsElement).open = Object.keys(rules).length > 0;
    byId("marking-name", HTMLElement).textContent = marking.isSaved() ? markings.nameOf(marking) : "Mark a class";
    this.files.draw(marking);
    this.desk.refresh();
  }

  /** Takes away all that was true of other files or rules. */
  clear() {
    this.marker?.stop();
    this.desk.clear();
    Object.assign(this, { marker: null, marked: { from: "", isDone: Promise.resolve(false) }, deliveries: [], people: [] });
    byId("class-results", HTMLElement).hidden = true;
    this.showProgress(null);
    showFault(this.root, null);
    showRejection(byId("rule-assignment", HTMLInputElement), "");
  }

  /** @param {{doing: string, done: number, total: number} | null} progress */
  showProgress(progress) {
    byId("progress", HTMLElement).hidden = !progress;
    if (!progress) return;
    Object.assign(byId("progress-bar", HTMLProgressElement), { max: progress.total || 1, value: progress.done });
    byId("progress-words", HTMLElement).textContent = progress.total ? `${progress.doing}: ${progress.done} of ${progress.total}` : progress.doing;
  }

  /**
   * Brings the results up to date with the marking.
   * @returns {Promise<boolean>} whether there are any
   */
  async follow() {
    clearTimeout(this.timer);
    const { marking } = this;
    const keys = ["homework", "files/roster", ...marking.under("files/work/").map(([id]) => `files/work/${id}`)];
    const from = JSON.stringify([marking.id, keys.map((key) => [key, marking.entries.get(key)?.time]), MarkingPanel.rulesOfMarking.map((name) => marking.get(`rule/${name}`))]);
    if (from !== this.marked.from) {
      this.desk.keepPlace();
      this.clear();
      this.list.drawUnused(this.files.question() ? [] : handMarks.standing(marking), "wait for the homework and the hand-ins");
      this.marked = { from, isDone: this.markClass() };
    }
    const { marked } = this;
    const isDone = await marked.isDone;
    if (marked !== this.marked) return this.marked.from !== "" && this.follow();
    if (!isDone || this.files.inDoubt(marking).length > 0 || !(await this.update())) return false;
    const results = byId("class-results", HTMLElement);
    if (!results.hidden) return true;
    results.hidden = false;
    await this.desk.resume();
    return true;
  }

  async markClass() {
    const chosen = this.files.question();
    if (!chosen) return false;
    this.showProgress({ doing: "opening the files", done: 0, total: 0 });
    this.marker = this.spare ?? new Engine((progress) => this.showProgress(progress));
    this.spare = null;
    const options = { ...valuesIn(this.rules), ...chosen.options };
    const { marker } = this;
    const ask = () => marker.ask("class", { ...chosen.homework, deliveries: chosen.deliveries, options }, [...chosen.files, ...this.pdfTexts]);
    let reply = await ask();
    while (reply && "pdfs" in reply && reply.pdfs.length > 0) {
      await this.readPdfs(reply.pdfs);
      reply = marker === this.marker ? await ask() : null;
    }
    if (!reply) return false;
    this.showProgress(null);
    const marked = accepted(this.root, reply);
    if (!marked) return false;
    Object.assign(this, { maxScore: marked.maxScore, questions: marked.questions, deliveries: marked.deliveries, classNotes: marked.notes });
    this.files.draw(this.marking);
    return true;
  }

  /** @param {Download[]} pdfs */
  async readPdfs(pdfs) {
    const { marker } = this;
    const texts = await pdfTexts.ofAll(pdfs, (done) => {
      if (marker === this.marker) this.showProgress({ doing: "reading PDFs", done, total: pdfs.length });
      return marker === this.marker;
    });
    this.pdfTexts.push(...texts);
  }

  /**
   * Has the engine take in the marks by hand, and shows the class.
   * @returns {Promise<boolean>}
   */
  async update() {
    const marks = handMarks.standing(this.marking);
    const reply = accepted(this.root, (await this.marker?.ask("people", { marks, options: valuesIn(this.rules) })) ?? null);
    if (!reply) return false;
    if (reply.firstStamps.length > 0) {
      this.marking.set(Object.fromEntries(reply.firstStamps.map(([index, stamp]) => [`stamp/${marks[index].key}`, stamp])));
      return this.update();
    }
    Object.assign(this, { people: reply.people, marks });
    const isOfColumn = reply.gradebookFault.includes("“Gradebook column”");
    showRejection(byId("rule-assignment", HTMLInputElement), isOfColumn ? reply.gradebookFault : "");
    showNotes("class-notes", [...this.classNotes, ...this.list.warnings(), ...(reply.gradebookFault && !isOfColumn ? [reply.gradebookFault] : []), ...reply.notes]);
    if (this.downloadedFrom && this.downloadedFrom !== this.standing()) showNotes("download-notes", ["The marks have changed since your last download."]);
    this.list.draw();
    this.list.drawUnused(reply.strays.map((index) => marks[index]), "are for nobody in this class as it is now");
    this.desk.refresh();
    const names = this.people.map(({ student }) => student);
    if (!this.marking.get("files/roster") && String(names) !== String(this.marking.get("files/names"))) this.marking.set({ "files/names": names });
    return true;
  }

  /** All that a download depends on. */
  standing() {
    return JSON.stringify([this.marked.from, this.marks, valuesIn(this.rules)]);
  }

  /** @param {string} wanted */
  async deliver(wanted) {
    await store.reread();
    if (!(await this.follow())) return;
    const { marking, marks } = this;
    const rejected = this.people.findIndex(({ state }) => state === "rejected");
    if (rejected >= 0) {
      notify(`Nothing is downloaded until the mark of ${this.people[rejected].student} is mended.`);
      return this.desk.open(rejected);
    }
    const reply = await this.marker?.ask("results", { wanted, marks, options: valuesIn(this.rules) });
    if (!reply) return;
    this.showProgress(null);
    this.downloadedFrom = "";
    if ("error" in reply) return showNotes("download-notes", [`Nothing is downloaded. ${reply.error.message}`]);
    // Writing the feedback may have cost a hand-in its mark.
    if (!(await this.update())) return;
    const waiting = wanted === "marks" ? 0 : this.list.waiting().length;
    const incomplete = waiting > 0 ? [`${waiting} still to mark by hand, so this file is not complete.`] : [];
    showNotes("download-notes", [`Downloaded “${reply.file.name}”.`, ...incomplete, ...reply.notes]);
    this.downloadedFrom = this.standing();
    const part = wanted === "marks" && marking.get("part")?.name;
    download({ ...reply.file, name: part ? reply.file.name.replace(/\.csv$/, `-${part.replaceAll(" ", "-")}.csv`) : reply.file.name });
    const text = wanted === "gradebook" && (await reply.file.blob.text());
    if (text && text !== (await marking.get("files/roster")?.files[0].blob.text())) marking.set({ [`made/${hashOf(text)}`]: true });
  }
}
