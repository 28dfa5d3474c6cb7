/* global byId, make, address, download, accepted, onClick, takeFiles, Coach, Catalogue, FieldRow, NetworkBoard, Work */
/* exported ExercisePanel */
"use strict";

/** Works an exercise on its networks, or field by field. */
class ExercisePanel {
  /**
   * @param {Engine} engine
   * @param {ListedExercise[]} exercises
   * @param {HomeworkFile | null} homework the one that this copy of the page holds, which is not judged
   */
  constructor(engine, exercises, homework) {
    this.engine = engine;
    this.homework = homework;
    this.root = byId("exercises-panel", HTMLElement);
    this.catalogue = new Catalogue(exercises, (exercise) => this.choose({ exercise, file: null, seed: null }));
    this.work = new Work(this.sitting());
    this.coach = new Coach((key) => this.work.reveal(key));
    this.isOnNetwork = true;
    /** @type {NetworkBoard[]} */
    this.boards = [];
    /** @type {FieldRow[]} */
    this.rows = [];

    this.seed = byId("field-seed", HTMLInputElement);
    this.seed.addEventListener("change", () => this.choose({ seed: this.seed.value.trim() || null }));
    this.name = byId("field-name", HTMLInputElement);
    this.name.addEventListener("input", () => this.work.type("name", this.name.value));
    takeFiles("field-file", async ([file]) => {
      const path = `exercise/${file.name}`;
      const opened = accepted(this.root, await engine.ask("open", { path }, [{ path, blob: file }]));
      if (opened) this.choose({ exercise: opened.exercise, file: opened.file });
    });
    onClick("switch-view", () => {
      address.set({ solve: this.isOnNetwork ? "fields" : "network" });
      this.refresh();
    });
    for (const id of ["new-numbers", "review-new-numbers"]) {
      onClick(id, () => this.choose({ seed: String(crypto.getRandomValues(new Uint32Array(1))[0] % 1000000) }, true));
    }
    onClick("next-exercise", () => this.choose({ exercise: this.catalogue.after(this.sitting().exercise) ?? null, seed: null }, true));
    onClick("start-again", () => {
      if (!confirm("Take out all that you have typed in this exercise?")) return;
      this.work.clear();
      this.refresh(true);
    });
    onClick("download-worksheet", async () => {
      const sheet = accepted(this.root, await engine.ask("worksheet", this.question()));
      if (sheet) download(sheet.file);
    });
    onClick("download-exercise", () => download({ name: "exercise.txt", blob: new Blob([this.sitting().file]) }));
  }

  /**
   * @param {Record<string, string | null>} changes
   * @param {boolean} takesFocus
   */
  choose(changes, takesFocus = false) {
    address.set({ ...changes, work: null });
    this.refresh(takesFocus);
  }

  sitting() {
    const chosen = { exercise: address.get("exercise") ?? Catalogue.linkedByDefault, file: address.get("file") ?? "" };
    return { ...(this.homework ?? chosen), seed: address.get("seed") ?? "", isHomework: this.homework !== null };
  }

  question() {
    return { sitting: this.sitting(), ...this.work.question(), isOnNetwork: this.isOnNetwork };
  }

  async refresh(takesFocus = false) {
    const sitting = this.sitting();
    this.catalogue.draw(sitting);
    this.seed.value = sitting.seed;
    // At once, or a late mark for the work before could be written into this exercise's address.
    this.work.isOnShow = false;
    this.work = new Work(sitting);
    this.boards = [];
    this.rows = [];
    const reply = await this.engine.ask("exercise", { sitting });
    if (!reply) return;
    const exercise = accepted(this.root, reply);
    const needsSeed = this.homework !== null && exercise?.hasRecipe === true;
    this.root.classList.toggle("needs-seed", needsSeed);
    byId("sheet", HTMLElement).hidden = !exercise || (needsSeed && !sitting.seed);
    if (!exercise) return;

    this.name.value = this.work.typed.name ||= this.name.value;
    for (const id of ["new-numbers", "review-new-numbers"]) byId(id, HTMLElement).hidden = !exercise.canVary;
    byId("download-exercise", HTMLElement).hidden = !sitting.file;
    byId("next-exercise", HTMLElement).hidden = Boolean(sitting.file) || !this.catalogue.after(sitting.exercise);
    this.draw(exercise);
    if (takesFocus) (this.boards[0]?.firstOpen() ?? this.rows[0]?.input)?.focus();
    this.mark();
  }

  /** @param {Answers["exercise"]} exercise */
  draw({ title, top, questions }) {
    const hasNetwork = questions.some(({ diagrams }) => diagrams.length > 0);
    const isBegunInFields = questions.some(({ fields }) => fields.some(({ key, isOnNetwork }) => isOnNetwork && this.work.typed[key]));
    this.isOnNetwork = hasNetwork && (address.get("solve") ?? (isBegunInFields ? "fields" : "network")) === "network";
    const switcher = byId("switch-view", HTMLElement);
    switcher.hidden = !hasNetwork;
    switcher.textContent = this.isOnNetwork ? "Type whole vectors instead" : "Solve it on the network";

    byId("exercise-title", HTMLElement).innerHTML = title;
    byId("exercise-top", HTMLElement).innerHTML = top;
    byId("questions", HTMLElement).replaceChildren(...questions.map((question) => this.section(question)));
    byId("sheet", HTMLElement).style.setProperty("--widest", String(Math.max(0, ...this.boards.map(({ width }) => width))));
    this.coach.reset();
    this.coach.root.hidden = !this.isOnNetwork;
    const first = this.boards.map((board) => board.firstOpenItem()).find((item) => item);
    if (first) this.coach.turnTo(first);
  }

  /** @param {Answers["exercise"]["questions"][0]} question */
  section({ heading, statement, diagrams, fields }) {
    const { work } = this;
    /** @param {string} key */
    const commit = async (key) => {
      work.committed.add(key);
      return work.isOnShow ? this.mark() : undefined;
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
    this.boards.push(...boards);
    this.rows.push(...rows);
    return section;
  }

  async mark() {
    const { work } = this;
    const question = this.question();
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
    const isUnaided = this.work.revealed.size === 0;
    this.catalogue.record(sitting.exercise, isFull && isUnaided ? "done" : isFull ? "with answers shown" : score);
    this.catalogue.draw(sitting);
  }
}
