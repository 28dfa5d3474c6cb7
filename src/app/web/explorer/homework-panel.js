/* global byId, make, store, Store, accepted, showNotes, showValue, onClick, takeFiles, download, printPages, notify */
/* global homeworkCopy, identityOf, withIdentity, Shelf, QuestionList, RosterCard */
/* exported HomeworkPanel */
"use strict";

/** Writes an exercise or a homework, and its sheets. */
class HomeworkPanel {
  /**
   * @param {Engine} engine
   * @param {TaskForm} form
   * @param {{id: string, title: string}[]} exercises
   * @param {Shell} shell
   */
  constructor(engine, form, exercises, shell) {
    this.engine = engine;
    this.root = byId("homework-panel", HTMLElement);
    this.shelf = new Shelf({
      kind: "homework",
      describe: (kept) => kept.get("title")?.trim() || kept.get("id")?.trim() || "A homework with no title",
      open: ({ id }) => shell.visit({ tab: "homework", homework: id }),
      load: (files) => shell.take(files, "homework"),
    });
    this.homework = this.shelf.current;
    this.questions = new QuestionList();
    this.roster = new RosterCard("roster-name", "No roster: one sheet for all.");
    this.top = [...byId("homework-top", HTMLFormElement).querySelectorAll("input")];
    this.format = byId("sheet-format", HTMLSelectElement);
    this.student = byId("preview-student", HTMLSelectElement);
    /** The homework as it stands; nothing while it has no question, or a value is rejected. @type {Promise<ComposedSet | undefined>} */
    this.set = Promise.resolve(undefined);

    byId("homework-top", HTMLFormElement).addEventListener("submit", (event) => event.preventDefault());
    for (const input of this.top) input.addEventListener("input", () => this.homework.set({ [input.name]: input.value }));
    this.format.addEventListener("change", () => this.homework.set({ format: this.format.value }));
    this.student.addEventListener("change", () => this.preview());
    byId("previewing", HTMLElement).addEventListener("toggle", () => this.preview());
    store.onChange(() => this.root.hidden || this.refresh());

    const builtIn = byId("built-in", HTMLSelectElement);
    builtIn.append(...exercises.map(({ id, title }) => make("option", { value: id }, title)));
    const varies = byId("varies", HTMLInputElement);
    onClick("new-homework", () => shell.visit({ homework: Store.newId() }));
    onClick("add-task", () => this.add({ ...form.question(), varies: varies.checked }));
    onClick("add-built-in", () => this.add({ exercise: builtIn.value, varies: varies.checked }));
    onClick("add-written", () => this.add({ kindOfQuestion: "written" }));
    onClick("add-program", () => this.add({ kindOfQuestion: byId("program-goal", HTMLSelectElement).value }));
    takeFiles("add-file", (files) => shell.take(files, "homework", (file) => (this.live().length > 0 ? this.add(file) : this.load(file))));
    takeFiles("sheets-roster", (files) => shell.take(files, "roster"));

    this.onDownload("download-homework", ({ stem, file }) => download({ name: `${stem}.txt`, blob: new Blob([file]) }));
    this.onDownload("download-copy", (set) => this.handOut(set, homeworkCopy.holding(set), download));
    for (const paper of ["sheet", "key", "scheme", "solution"]) this.onDownload(`download-${paper}s`, (set) => this.deliverSheets(set, paper));
    this.onDownload("mark-homework", ({ exercise, file, title }) => shell.mark({ exercise, file, title }, this.homework.get("files/roster")));
  }

  live() {
    return QuestionList.of(this.homework).filter(({ removed }) => !removed);
  }

  /** @param {object} what a task, a built-in exercise or a file */
  async add(what) {
    const { homework } = this;
    const found = accepted(this.root, await this.engine.ask("questions", what));
    if (!found) return;
    const changes = QuestionList.adding(found.sources, Number(QuestionList.of(homework).at(-1)?.place ?? -1));
    // The engine tries it first, since a homework has a limit.
    const questions = [...this.live(), ...found.sources.map((source) => ({ source }))];
    if (!accepted(this.root, await this.engine.ask("compose", { questions }))) return;
    const staysSame = "varies" in what && what.varies && !found.varies;
    this.questions.change(homework, changes, staysSame ? "Added, but this kind of input cannot be drawn at random, so everyone gets the same." : "Added.");
  }

  /**
   * A file whole, as a homework of its own. Sheets may be out that were made from it.
   * @param {HomeworkFile} file
   */
  async load(file) {
    const found = accepted(this.root, await this.engine.ask("questions", { ...file, isWhole: true }));
    const identified = accepted(this.root, await this.engine.ask("identify", file));
    if (!found || !identified) return;
    const { id, title, text, isNumbered, sources } = found;
    const handedOut = { exercise: id, stamp: identified.questions };
    this.shelf.add({ kind: "homework", identity: identityOf(file) || Store.newId(), id, title, prose: text, isNumbered, handedOut, ...QuestionList.adding(sources) });
  }

  /** @param {KeptRoster} roster */
  useRoster(roster) {
    const replaced = this.homework.get("files/roster");
    const undo = this.homework.setUndoably({ "files/roster": roster });
    if (replaced) notify(`“${roster.name}” is now the roster, in place of “${replaced.name}”.`, { Undo: undo });
  }

  /**
   * @param {KeptDocument} homework
   * @returns {Record<string, string>}
   */
  topOf(homework) {
    const prose = homework.get("prose") ?? homework.get("text")?.replaceAll("$", "\\$") ?? "";
    return { id: homework.get("id") ?? "", title: homework.get("title") ?? "", prose };
  }

  refresh() {
    const homework = this.shelf.chosen();
    if (homework !== this.homework) showNotes("sheets-notes", []);
    this.homework = homework;
    for (const input of this.top) showValue(input, this.topOf(homework)[input.name]);
    this.format.value = homework.get("format") ?? "docx";
    this.roster.show(homework);
    this.set = this.compose(homework);
  }

  /**
   * @param {KeptDocument} homework
   * @returns {Promise<ComposedSet | undefined>}
   */
  async compose(homework) {
    const questions = this.live();
    const reply = await this.engine.ask("recompose", { ...this.topOf(homework), isNumbered: homework.get("isNumbered"), questions });
    if (!reply) return this.set; // a later change has taken its place
    const composed = accepted(this.root, reply);
    if (!composed) return undefined;
    const { set } = composed;
    const isRejected = composed.questions.some(QuestionList.isRejected);
    this.questions.draw(homework, questions, composed.questions);
    byId("hand-out", HTMLElement).hidden = !set;
    byId("homework-id", HTMLInputElement).placeholder = set?.exercise ?? "";
    byId("homework-total", HTMLElement).textContent = isRejected ? "Nothing can be downloaded until the marked value is mended." : set ? `In all: ${set.points}.` : "There is no question yet.";
    showNotes("since-handed-out", set && !isRejected ? this.changesSinceHandedOut(set) : []);
    showNotes("formula-notes", composed.notes ?? []);
    this.preview();
    const identity = homework.get("identity") ?? homework.id;
    return set && !isRejected ? { ...set, identity, file: withIdentity(set.file, identity) } : undefined;
  }

  /** @param {ComposedSet} set */
  changesSinceHandedOut({ exercise, stamp }) {
    const out = this.homework.get("handedOut");
    if (!out) return [];
    const [before, now] = [out.stamp, stamp].map((all) => all.replace(/-\w+/g, "").split(".")); // a sheet shows no rubric
    const changed = (before.length > now.length ? before : now).flatMap((_, index) => (before[index] === now[index] ? [] : [index + 1]));
    const differences = [
      ...(changed.length > 0 ? [`question${changed.length > 1 ? "s" : ""} ${changed.join(", ")}`] : []),
      ...(out.exercise === exercise ? [] : [`the short name, which was “${out.exercise}”`]),
    ];
    if (differences.length === 0) return [];
    return [`Sheets or pages that you have handed out differ from this homework in ${differences.join(", and ")}. Hand it out again, or mark with the earlier file.`];
  }

  async preview() {
    const students = this.homework.get("files/roster")?.students ?? [];
    const index = Math.min(Math.max(0, this.student.selectedIndex), students.length - 1);
    if (!byId("previewing", HTMLDetailsElement).open) return;
    this.student.replaceChildren(...students.map(({ name }, at) => make("option", { selected: at === index }, name)));
    byId("preview-choice", HTMLElement).hidden = students.length === 0;
    const set = await this.set;
    const sheet = set && (await this.engine.ask("preview", { ...set, ...students[index] }));
    if (sheet !== null) byId("sheet-preview", HTMLElement).innerHTML = sheet && "html" in sheet ? sheet.html : "";
  }

  /**
   * @param {string} id of a button
   * @param {(set: ComposedSet) => unknown} action
   */
  onDownload(id, action) {
    onClick(id, async () => {
      await store.reread();
      const set = await this.set;
      // The short name follows the title only until it is on something that has gone out.
      if (set && !this.homework.get("id")?.trim()) this.homework.set({ id: set.exercise });
      if (set) return action(set);
      notify("Nothing is downloaded, since a value that you typed is not understood. It is marked where it stands.");
      const rejected = this.root.querySelector("#draft [aria-invalid=true], #draft .rejection:not(:empty)");
      rejected?.closest("details")?.setAttribute("open", "");
      rejected?.scrollIntoView({ block: "center" });
      if (rejected instanceof HTMLElement) rejected.focus();
    });
  }

  /** @type {(set: ComposedSet, file: Download, deliver: (file: Download) => unknown) => void} */
  handOut({ exercise, stamp }, file, deliver) {
    this.homework.set({ handedOut: { exercise, stamp } });
    deliver(file);
  }

  /**
   * @param {ComposedSet} set
   * @param {string} paper
   */
  async deliverSheets(set, paper) {
    const format = this.format.value;
    const files = this.homework.get("files/roster")?.files.map(({ path, blob }) => ({ path: `roster/${path}`, blob })) ?? [];
    const made = accepted(this.root, await this.engine.ask("sheets", { ...set, format, paper, roster: files[0]?.path }, files));
    showNotes("sheets-notes", made?.notes ?? []);
    byId("sheets-notes", HTMLElement).scrollIntoView({ block: "nearest" });
    const deliver = format === "pdf" ? printPages : download;
    if (made && paper !== "sheet") deliver(made.file);
    else if (made) this.handOut(set, made.file, deliver);
  }
}
