/* global byId, make, address, download, accepted, onClick, takeFiles, showNotes, showValue, notify */
/* global store, Store, formerStore, attempts, Coach, Catalogue, FieldRow, NetworkBoard, Shelf, Work, WrittenRow */
/* exported ExercisePanel */
"use strict";

/** Works an exercise on its networks, or field by field. */
class ExercisePanel {
  /**
   * @param {Engine} engine
   * @param {ListedExercise[]} exercises
   * @param {HomeworkFile | null} homework the one that this copy of the page holds, which is not judged
   * @param {Shell} shell
   */
  constructor(engine, exercises, homework, shell) {
    this.engine = engine;
    this.homework = homework;
    this.root = byId("exercises-panel", HTMLElement);
    this.catalogue = new Catalogue(exercises, (exercise) => this.resume(exercise));
    this.shelf = new Shelf({
      kind: "attempt",
      describe: attempts.describe,
      open: (attempt) => {
        const { exercise = null, file = "", seed = "" } = attempt.get("task") ?? {};
        shell.visit({ tab: "exercises", ...(homework ? {} : { exercise, file: file || null }), seed: seed || null, attempt: attempt.id, solve: null });
      },
      load: (files) => shell.take(files, "homework"),
      lists: (attempt) => !homework || attempts.mayBeSame(homework, attempt.get("task") ?? homework),
    });
    /** None while an exercise is being opened. @type {Work | null} */
    this.work = null;
    /** Counts the openings, of which only the last may show. */
    this.openings = 0;
    /** A new attempt starts with the name on the student's last. */
    this.studentName = "";
    this.coach = new Coach((key) => this.work?.reveal(key));
    this.isOnNetwork = true;
    /** @type {NetworkBoard[]} */
    this.boards = [];
    /** @type {FieldRow[]} */
    this.rows = [];
    /** @type {WrittenRow[]} */
    this.writtenRows = [];
    /** @type {ExerciseField[]} */
    this.fields = [];

    this.seed = byId("field-seed", HTMLInputElement);
    this.seed.addEventListener("change", () => this.choose({ seed: this.seed.value.trim() || null }));
    this.name = byId("field-name", HTMLInputElement);
    this.name.addEventListener("input", () => this.work?.type("name", (this.studentName = this.name.value)));
    takeFiles("field-file", (files) => shell.take(files, "homework"));
    store.onChange((isFromOtherTab) => this.follow(isFromOtherTab));
    onClick("switch-view", () => {
      address.set({ solve: this.isOnNetwork ? "fields" : "network" });
      this.refresh();
    });
    for (const id of ["new-numbers", "review-new-numbers"]) {
      onClick(id, () => this.choose({ seed: String(crypto.getRandomValues(new Uint32Array(1))[0] % 1000000) }, true));
    }
    onClick("next-exercise", () => this.resume(this.catalogue.after(this.sitting().exercise) ?? Catalogue.linkedByDefault, true));
    onClick("start-again", () => {
      const attempt = this.work?.attempt;
      if (!attempt?.isSaved()) return;
      this.shelf.remove(attempt);
      notify("Cleared. Your answers stay under “Your attempts” until you erase them for good.", { Undo: () => this.shelf.restore(attempt) });
    });
    onClick("download-worksheet", async () => {
      await store.reread();
      const sheet = this.work && accepted(this.root, await engine.ask("worksheet", this.question(this.work)));
      if (sheet) download(sheet.file);
    });
    onClick("download-exercise", () => download({ name: "exercise.txt", blob: new Blob([this.sitting().file]) }));
  }

  /**
   * @param {Record<string, string | null>} changes
   * @param {boolean} takesFocus
   */
  choose(changes, takesFocus = false) {
    address.set({ ...changes, attempt: null });
    this.refresh(takesFocus);
  }

  /**
   * Opens a built-in exercise on the numbers that the student last worked on.
   * @param {string} exercise
   */
  resume(exercise, takesFocus = false) {
    const [last] = attempts.where((task) => task.exercise === exercise && !task.file);
    this.choose({ exercise, file: null, seed: last?.get("task")?.seed || null }, takesFocus);
  }

  sitting() {
    const chosen = { exercise: address.get("exercise") ?? Catalogue.linkedByDefault, file: address.get("file") ?? "" };
    return { ...(this.homework ?? chosen), seed: address.get("seed") ?? "", isHomework: this.homework !== null };
  }

  /** @param {Work} work */
  question(work) {
    return { sitting: this.sitting(), ...work.question(), isOnNetwork: this.isOnNetwork };
  }

  /**
   * The attempt that the address names or carries, or else the student's last at this task.
   * @param {Task} task
   * @param {Answers["identify"]} identified
   */
  attemptAt(task, identified) {
    const kept = attempts.at(task, identified);
    const linked = address.get("work");
    const named = address.get("attempt");
    const isCleared = named !== null && store.document(named).isDeleted();
    const attempt = linked ? attempts.fromLink(linked, task, identified) : (kept.find(({ id }) => id === named) ?? (isCleared ? undefined : kept[0]) ?? store.document(Store.newId()));
    if (linked && kept[0] && attempt !== kept[0] && attempt.get("isFromLink")) {
      notify("This link held answers, which are shown as a separate attempt. Yours are as you left them.", { "Open mine": () => this.shelf.open(kept[0]) });
    }
    attempt.beginning = { ...attempts.beginning(task, identified), student: this.studentName };
    if (attempt.isSaved() && attempt.get("task")?.file !== task.file) attempt.set(attempts.beginning(task, identified));
    if (!attempt.get("isFromLink")) this.studentName = attempt.get("student") ?? "";
    address.set({ work: null, attempt: attempt.id });
    this.shelf.show(attempt);
    return attempt;
  }

  /** @param {boolean} isFromOtherTab */
  follow(isFromOtherTab) {
    const { work } = this;
    if (!work || this.root.hidden) return;
    const isBegunElsewhere = isFromOtherTab && !work.attempt.isSaved() && attempts.at(this.sitting(), work.identified).length > 0;
    if (work.attempt.isDeleted() || isBegunElsewhere) return void this.refresh(!isFromOtherTab);
    const before = JSON.stringify(work.question());
    work.read();
    if (!isFromOtherTab || before === JSON.stringify(work.question())) return;
    const hasNoPlace = (/** @type {ExerciseField} */ { key }) => work.typed[key]?.trim() && !this.rows.some(({ field }) => field.key === key);
    if (this.fields.some(hasNoPlace)) return void this.refresh();
    showValue(this.name, work.typed.name);
    for (const part of [...this.boards, ...this.writtenRows]) part.showTyped();
    for (const { input, field } of this.rows) showValue(input, work.typed[field.key] ?? "");
    this.mark();
  }

  /** @returns {Promise<void>} */
  async refresh(takesFocus = false) {
    const opening = ++this.openings;
    const sitting = this.sitting();
    this.catalogue.draw(sitting);
    this.seed.value = sitting.seed;
    this.work = null;
    // Until the new boxes are there, a key could only go to the wrong attempt.
    for (const input of byId("sheet", HTMLElement).querySelectorAll("input, textarea")) /** @type {HTMLInputElement} */ (input).readOnly = true;
    const identity = await this.engine.ask("identify", sitting);
    // The first release kept the work on a file under its id alone.
    if (sitting.file) await formerStore.takeAttempt(this.engine, sitting, `${sitting.exercise}/${sitting.seed}`);
    if (opening !== this.openings) return;
    const identified = identity && "error" in identity ? null : identity;
    const seed = this.homework && identified ? attempts.firstSpelling(sitting, identified) : sitting.seed;
    if (seed !== sitting.seed) return this.choose({ seed }, takesFocus);
    const reply = await this.engine.ask("exercise", { sitting });
    if (!reply || opening !== this.openings) return;
    const exercise = accepted(this.root, reply);
    const needsSeed = this.homework !== null && exercise?.hasRecipe === true;
    this.root.classList.toggle("needs-seed", needsSeed);
    byId("sheet", HTMLElement).hidden = !exercise || (needsSeed && !sitting.seed);
    if (!exercise || !identified) return;

    const work = (this.work = new Work(this.attemptAt(sitting, identified), identified));
    Object.assign(this.name, { value: work.typed.name, readOnly: false });
    const outdated = work.outdated();
    showNotes("outdated-answers", outdated.length > 0 ? [`A question has changed since you answered it, so its boxes are empty. You had typed: ${outdated.join("; ")}`] : []);
    for (const id of ["new-numbers", "review-new-numbers"]) byId(id, HTMLElement).hidden = !exercise.canVary;
    byId("download-exercise", HTMLElement).hidden = !sitting.file;
    byId("next-exercise", HTMLElement).hidden = Boolean(sitting.file) || !this.catalogue.after(sitting.exercise);
    this.draw(exercise, work);
    if (takesFocus) (this.boards[0]?.firstOpen() ?? this.rows[0]?.input ?? this.writtenRows[0]?.input)?.focus();
    this.mark();
  }

  /**
   * @param {Answers["exercise"]} exercise
   * @param {Work} work
   */
  draw({ title, top, questions }, work) {
    this.boards = [];
    this.rows = [];
    this.writtenRows = [];
    this.fields = questions.flatMap(({ fields }) => fields);
    const hasNetwork = questions.some(({ diagrams }) => diagrams.length > 0);
    const isBegunInFields = this.fields.some(({ key, isOnNetwork }) => isOnNetwork && work.typed[key]);
    this.isOnNetwork = hasNetwork && (address.get("solve") ?? (isBegunInFields ? "fields" : "network")) === "network";
    const switcher = byId("switch-view", HTMLElement);
    switcher.hidden = !hasNetwork;
    switcher.textContent = this.isOnNetwork ? "Type whole vectors instead" : "Solve it on the network";

    byId("exercise-title", HTMLElement).innerHTML = title;
    byId("exercise-top", HTMLElement).innerHTML = top;
    byId("questions", HTMLElement).replaceChildren(...questions.map((question) => this.section(question, work)));
    byId("sheet", HTMLElement).style.setProperty("--widest", String(Math.max(0, ...this.boards.map(({ width }) => width))));
    this.coach.reset();
    this.coach.root.hidden = !this.isOnNetwork;
    const first = this.boards.map((board) => board.firstOpenItem()).find((item) => item);
    if (first) this.coach.turnTo(first);
  }

  /**
   * @param {Answers["exercise"]["questions"][0]} question
   * @param {Work} work
   */
  section({ heading, statement, diagrams, fields, written }, work) {
    /** @param {string} key */
    const commit = async (key) => {
      work.committed.add(key);
      return work === this.work ? this.mark() : undefined;
    };
    const section = make("div", {}, make("div", { className: "statement", innerHTML: statement }));
    if (heading) section.prepend(make("h2", { innerHTML: heading }));
    const boards = this.isOnNetwork ? diagrams.map((diagram) => new NetworkBoard(diagram, work, this.coach, commit)) : [];
    const rows = fields
      .filter(({ key, isOnNetwork }) => !isOnNetwork || !this.isOnNetwork || work.typed[key]?.trim())
      .map((field, index) => new FieldRow(field, this.rows.length + index, work, commit));
    for (const row of rows) if (this.isOnNetwork && row.field.isOnNetwork) row.sayThatItOverrules();
    // A field that the sheet asks for before the network's, such as the size, stays before them.
    const before = Math.max(0, fields.findIndex(({ isOnNetwork }) => isOnNetwork));
    section.append(...[...rows.slice(0, before), ...boards, ...rows.slice(before)].map(({ root }) => root));
    if (written) section.append(this.writtenRows[this.writtenRows.push(new WrittenRow(written, work, commit)) - 1].root);
    this.boards.push(...boards);
    this.rows.push(...rows);
    return section;
  }

  async mark() {
    const { work } = this;
    if (!work) return undefined;
    const question = this.question(work);
    const reply = await this.engine.ask("mark", question);
    const marked = work === this.work ? accepted(this.root, reply) : null;
    if (!marked) return undefined;
    work.noteSlips(question.typed, marked.marks);
    this.boards.forEach((board, index) => board.update(marked.marks, marked.slotTexts[index]));
    for (const row of this.rows) row.update(marked);
    this.coach.update(marked.marks);
    this.showStanding(marked);
    return marked.marks;
  }

  /** @param {Answers["mark"]} marked */
  showStanding({ score, firstOpen, isFull, review }) {
    const sitting = this.sitting();
    const isFinished = firstOpen === "";
    const toDo = isFinished ? "Everything is filled in." : `Still to do: ${firstOpen}`;
    byId("coach-open", HTMLElement).innerHTML = toDo;
    byId("score", HTMLElement).innerHTML = this.homework ? toDo : score;
    const ending = byId("review", HTMLElement);
    const isJustFinished = isFinished && ending.hidden && byId("sheet", HTMLElement).contains(document.activeElement);
    ending.hidden = !isFinished || this.homework !== null;
    byId("review-title", HTMLElement).textContent = `Finished: ${score}`;
    byId("review-slips", HTMLElement).innerHTML = review || '<p class="good">Everything was right at the first try.</p>';
    if (isJustFinished) ending.scrollIntoView({ block: "nearest" });
    if (!isFinished || sitting.file) return;
    const isUnaided = this.work?.revealed.length === 0;
    this.catalogue.record(sitting.exercise, isFull && isUnaided ? "done" : isFull ? "with answers shown" : score);
    this.catalogue.draw(sitting);
  }
}
