/* global byId, make, accepted, showNotes, valuesIn, onClick, takeFiles, download, printPages, storage, homeworkCopy */
/* exported HomeworkPanel */
"use strict";

/** Writes an exercise or a homework, and its sheets. The draft is kept in the browser. */
class HomeworkPanel {
  /**
   * @param {Engine} engine
   * @param {TaskForm} form
   * @param {{id: string, title: string}[]} exercises
   */
  constructor(engine, form, exercises) {
    this.engine = engine;
    this.root = byId("homework-panel", HTMLElement);
    this.top = byId("homework-top", HTMLFormElement);
    /** @type {HomeworkFile | undefined} */
    this.set = undefined;
    /** @type {File | null} */
    this.roster = null;
    /** Each change is made to the draft that the one before it left. */
    this.changes = Promise.resolve();
    const { draft = "", ...top } = JSON.parse(storage.get("draft") ?? "{}");
    this.draft = draft;
    for (const input of this.top.querySelectorAll("input")) input.value = top[input.name] ?? "";

    const builtIn = byId("built-in", HTMLSelectElement);
    builtIn.append(...exercises.map(({ id, title }) => make("option", { value: id }, title)));
    this.top.addEventListener("submit", (event) => event.preventDefault());
    this.top.addEventListener("change", () => this.change(undefined, false));
    onClick("add-task", () => this.change({ action: "add task", ...form.question(), varies: byId("varies", HTMLInputElement).checked }));
    onClick("add-built-in", () => this.change({ action: "add exercise", exercise: builtIn.value }));
    takeFiles("add-file", async ([file]) => {
      const path = `exercise/${file.name}`;
      const opened = accepted(this.root, await engine.ask("open", { path }, [{ path, blob: file }]));
      if (opened) this.change({ action: "add exercise", ...opened });
    });
    takeFiles("sheets-roster", ([file]) => this.useRoster(file));
    onClick("no-roster", () => this.useRoster(null));

    /** @type {(id: string, action: (set: HomeworkFile) => unknown) => void} */
    const withHomework = (id, action) => onClick(id, () => this.changes.then(() => this.set && action(this.set)));
    withHomework("download-homework", ({ exercise, file }) => download({ name: `${exercise}.txt`, blob: new Blob([file]) }));
    withHomework("download-copy", (set) => download(homeworkCopy.holding(set)));
    withHomework("download-sheets", (set) => this.deliverSheets(set, false));
    withHomework("download-keys", (set) => this.deliverSheets(set, true));
  }

  /** @param {File | null} roster */
  useRoster(roster) {
    this.roster = roster;
    byId("roster-name", HTMLElement).textContent = roster?.name ?? "None: one sheet for all.";
    byId("no-roster", HTMLElement).hidden = !roster;
  }

  /**
   * @param {HomeworkFile} set
   * @param {boolean} isKey
   */
  async deliverSheets(set, isKey) {
    const format = byId("sheet-format", HTMLSelectElement).value;
    const files = this.roster ? [{ path: `roster/${this.roster.name}`, blob: this.roster }] : [];
    const made = accepted(this.root, await this.engine.ask("sheets", { ...set, format, isKey, roster: files[0]?.path }, files));
    showNotes("sheets-notes", made?.notes ?? []);
    if (made) (format === "pdf" ? printPages : download)(made.file);
  }

  refresh() {
    if (!this.set) this.change(undefined);
  }

  /**
   * @param {object | undefined} change
   * @param {boolean} redraws false where that would take the field from under the reader's hands
   */
  change(change, redraws = true) {
    this.changes = this.changes.then(async () => {
      const top = { id: "", ...valuesIn(this.top) };
      const composed = accepted(this.root, await this.engine.ask("compose", { ...top, draft: this.draft, change }));
      if (!composed) return;
      this.draft = composed.draft;
      this.set = composed.set;
      storage.set("draft", JSON.stringify({ ...top, draft: this.draft }));
      byId("hand-out", HTMLElement).hidden = !composed.set;
      byId("homework-total", HTMLElement).textContent = composed.set ? `In all: ${composed.set.points}.` : "There is no question yet.";
      const list = byId("draft", HTMLElement);
      if (redraws) list.replaceChildren(...composed.questions.map((question, index) => this.item(question, index)));
      composed.questions.forEach(({ points }, index) => list.querySelectorAll(".points")[index].replaceChildren(points));
    });
  }

  /**
   * @param {DraftQuestion} question
   * @param {number} index
   */
  item(question, index) {
    /** @type {(words: string, action: string) => HTMLButtonElement} */
    const button = (words, action) => {
      const made = make("button", { type: "button", className: "link", ariaLabel: `${words}: question ${index + 1}` }, words);
      made.addEventListener("click", () => {
        byId("draft", HTMLElement).focus();
        this.change({ action, question: index });
      });
      return made;
    };
    const task = make("p", { innerHTML: question.task });
    const about = make("p", { className: "aside" }, make("span", { className: "points" }), question.varies ? "; each student has other numbers. " : ". ");
    about.append(...(index > 0 ? [button("Move up", "raise")] : []), button("Remove", "remove"));
    return make("li", {}, task, about, this.editor(question, index));
  }

  /**
   * @param {DraftQuestion} question
   * @param {number} index
   */
  editor({ title, text, fields }, index) {
    const words = Object.entries({ Title: title, "Words above the task": text }).map(([name, value]) => {
      const input = make("input", { value });
      return { input, label: make("label", { className: "field wide" }, make("span", {}, name), input) };
    });
    const rows = fields.map(({ label, meaning, points, isAsked }) => {
      const asked = make("input", { type: "checkbox", checked: isAsked });
      const worth = make("input", { value: String(points), size: 3, inputMode: "decimal", ariaLabel: `Points for ${label}` });
      const name = make("label", { title: `On a worksheet: ${label}` }, asked, make("span", { innerHTML: meaning }));
      return { label, asked, worth, root: make("div", { className: "asked" }, worth, name) };
    });
    const editor = make("details", {}, make("summary", {}, "Title, fields and points"));
    editor.append(make("div", { className: "fields" }, ...words.map(({ label }) => label)), ...rows.map(({ root }) => root));
    editor.addEventListener("change", () => {
      const chosen = rows.filter(({ asked }) => asked.checked);
      const ask = chosen.map(({ label }) => label).join(", ");
      const points = chosen.map(({ worth }) => worth.value).join(", ");
      this.change({ action: "set", question: index, keys: { title: words[0].input.value, text: words[1].input.value, ask, points } }, false);
    });
    return editor;
  }
}
