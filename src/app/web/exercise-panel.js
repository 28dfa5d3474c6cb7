/* global byId, make, address, download, showFault */
/* exported ExercisePanel */
"use strict";

/** Works an exercise field by field. The work is kept in the address and in the browser. */
class ExercisePanel {
  /**
   * @param {Engine} engine
   * @param {{id: string, title: string}[]} exercises
   */
  constructor(engine, exercises) {
    this.engine = engine;
    this.exercises = exercises;
    this.root = byId("exercises-panel", HTMLElement);
    this.chooser = byId("field-exercise", HTMLSelectElement);
    this.seed = byId("field-seed", HTMLInputElement);
    this.name = byId("field-name", HTMLInputElement);
    /** @type {{field: ExerciseField, input: HTMLInputElement, remarks: HTMLElement}[]} */
    this.rows = [];

    this.chooser.addEventListener("change", () => this.choose({ exercise: this.chooser.value, file: null }));
    this.seed.addEventListener("change", () => this.choose({ seed: this.seed.value || null }));
    this.name.addEventListener("input", () => this.save());
    const picker = byId("field-file", HTMLInputElement);
    picker.addEventListener("change", async () => {
      const file = picker.files?.[0];
      if (file) this.choose({ exercise: file.name.replace(/\.[^.]*$/, ""), file: await file.text() });
    });
    byId("download-worksheet", HTMLButtonElement).addEventListener("click", async () => {
      const marks = await this.mark();
      if (marks) download(marks.worksheet);
    });
  }

  /** @param {Record<string, string | null>} changes */
  choose(changes) {
    address.set({ ...changes, work: null });
    this.restore();
  }

  question() {
    return { exercise: address.get("exercise") ?? this.exercises[0].id, seed: address.get("seed") ?? "", file: address.get("file") ?? "" };
  }

  storageKey() {
    const { exercise, seed } = this.question();
    return `fftrace/${exercise}/${seed}`;
  }

  /** @returns {Record<string, string>} */
  answers() {
    return { name: this.name.value, ...Object.fromEntries(this.rows.map(({ field, input }) => [field.label, input.value])) };
  }

  save() {
    const work = String(new URLSearchParams(this.answers()));
    address.set({ work });
    try {
      localStorage.setItem(this.storageKey(), work);
    } catch {
      // Where storage is switched off, the address still holds the work.
    }
  }

  savedWork() {
    try {
      return new URLSearchParams(address.get("work") ?? localStorage.getItem(this.storageKey()) ?? "");
    } catch {
      return new URLSearchParams();
    }
  }

  async restore() {
    const question = this.question();
    const own = question.file ? [{ id: question.exercise, title: question.exercise }] : [];
    this.chooser.replaceChildren(...[...own, ...this.exercises].map(({ id, title }) => make("option", { value: id }, title)));
    this.chooser.value = question.exercise;
    this.seed.value = question.seed;

    const exercise = await this.engine.ask("exercise", question);
    if (!exercise) return;
    showFault(this.root, "error" in exercise ? exercise.error : null);
    byId("sheet", HTMLElement).hidden = "error" in exercise;
    if ("error" in exercise) return;
    byId("exercise-title", HTMLElement).innerHTML = exercise.title;
    byId("statement", HTMLElement).innerHTML = exercise.statement;
    const work = this.savedWork();
    this.name.value = work.get("name") ?? this.name.value;
    this.rows = [];
    byId("exercise-fields", HTMLElement).replaceChildren(...exercise.fields.map((field) => this.row(field, work.get(field.label) ?? "")));
    this.mark();
  }

  /**
   * @param {ExerciseField} field
   * @param {string} value
   */
  row(field, value) {
    const index = this.rows.length;
    const input = make("input", { id: `answer-${index}`, value, spellcheck: false, autocomplete: "off", autocapitalize: "off" });
    const remarks = make("p", { id: `remarks-${index}`, className: "remarks", role: "status" });
    const hints = make("div", { className: "hints", ariaLive: "polite" });
    input.setAttribute("aria-describedby", remarks.id);
    this.rows.push({ field, input, remarks });

    input.addEventListener("input", () => this.save());
    input.addEventListener("change", () => this.mark());
    input.addEventListener("keydown", async ({ key }) => {
      if (key !== "Enter") return;
      await new Promise((later) => setTimeout(later));
      const marks = await this.mark();
      if (marks?.fields[index].verdict === "correct" && document.activeElement === input) this.rows[index + 1]?.input.focus();
    });
    const hint = make("button", { type: "button", disabled: field.hints.length === 0 }, "Hint");
    hint.addEventListener("click", () => {
      const next = field.hints[hints.childElementCount];
      if (next) hints.append(make("p", { innerHTML: next }));
    });
    const reveal = make("button", { type: "button" }, "Reveal");
    reveal.addEventListener("click", () => {
      input.value = field.answer;
      this.save();
      this.mark();
    });
    const label = make("label", { htmlFor: input.id }, make("code", {}, field.label), " ", make("span", { innerHTML: field.meaning }));
    return make("div", { className: "answer-row" }, label, make("div", { className: "entry" }, input, hint, reveal), remarks, hints);
  }

  async mark() {
    const rows = this.rows;
    const marks = await this.engine.ask("mark", { ...this.question(), answers: this.answers() });
    if (!marks || "error" in marks || rows !== this.rows) return null;
    marks.fields.forEach(({ verdict, remarks }, index) => {
      const row = rows[index];
      row.remarks.innerHTML = remarks;
      row.remarks.dataset.verdict = verdict;
      row.input.setAttribute("aria-invalid", String(verdict === "wrong" || verdict === "unreadable"));
    });
    byId("score", HTMLElement).textContent = marks.score;
    return marks;
  }
}
