/* global byId, make, Store, notify, linkButton, showValue, showRejection */
/* exported QuestionList */
"use strict";

/** @typedef {Record<string, string> & {id: string}} KeptQuestion the keys of one question */

/** The questions of a homework, to edit, move and remove. */
class QuestionList {
  /**
   * In their order, with those that were removed.
   * @param {KeptDocument} homework
   */
  static of(homework) {
    /** @type {Map<string, KeptQuestion>} */
    const questions = new Map();
    for (const [path, text] of homework.under("question/")) {
      const id = path.split("/")[0];
      questions.set(id, { ...questions.get(id), id, [path.slice(id.length + 1)]: text });
    }
    return [...questions.values()].filter(({ source }) => source).sort((a, b) => Number(a.place) - Number(b.place));
  }

  /**
   * The changes that put more questions at the end of a homework.
   * @param {string[]} sources
   * @returns {Changes}
   */
  static adding(sources, after = -1) {
    const entries = sources.flatMap((source, index) => {
      const id = Store.newId();
      // Two tabs may add a question at the same place, and each must still be able to move.
      const place = Math.floor(after) + 1 + index + Math.random() / 2;
      return [[`question/${id}/source`, source], [`question/${id}/place`, String(place)]];
    });
    return Object.fromEntries(entries);
  }

  /** @param {DraftQuestion} question */
  static isRejected({ fault, faults, fields }) {
    return [fault, ...Object.values(faults), ...fields.map((field) => field.fault)].some((words) => words);
  }

  constructor() {
    this.root = byId("draft", HTMLElement);
    /** By the homework's id and the question's. @type {Map<string, QuestionItem>} */
    this.items = new Map();
    this.removed = "";
  }

  /**
   * An item stays for as long as its question does, so that no field goes from under the hands.
   * @param {KeptDocument} homework
   * @param {KeptQuestion[]} questions
   * @param {DraftQuestion[]} described
   */
  draw(homework, questions, described) {
    const items = questions.map(({ id }, index) => {
      const item = this.items.get(homework.id + id) ?? new QuestionItem(homework, id, described[index], this);
      this.items.set(homework.id + id, item);
      item.show(described[index], index);
      return item;
    });
    const roots = items.map(({ root }) => root);
    for (const old of [...this.root.children]) if (!roots.some((root) => root === old)) old.remove();
    roots.forEach((root, index) => this.root.children[index] === root || this.root.insertBefore(root, this.root.children[index] ?? null));
    this.drawRemoved(homework);
  }

  /** @param {KeptDocument} homework */
  drawRemoved(homework) {
    const removed = QuestionList.of(homework).filter((question) => question.removed);
    const drawn = homework.id + removed.map(({ id }) => id).join();
    if (drawn === this.removed) return;
    this.removed = drawn;
    byId("removed", HTMLElement).hidden = removed.length === 0;
    const row = (/** @type {KeptQuestion} */ { id, removed: words }) =>
      make("li", {}, `${words} `, linkButton("Put back", () => this.change(homework, { [`question/${id}/removed`]: null }, "Put the question back.")));
    byId("removed-questions", HTMLElement).replaceChildren(...removed.map(row));
  }

  /**
   * A student's numbers are drawn from their id and the question's number, so a move changes them.
   * @param {KeptDocument} homework
   * @param {Changes} changes
   * @param {string} words
   */
  change(homework, changes, words) {
    const order = () => QuestionList.of(homework).flatMap(({ id, removed }) => (removed ? [] : [id]));
    const before = order();
    this.root.focus();
    const undo = homework.setUndoably(changes);
    const after = order();
    const isRenumbered = (before.length === 1) !== (after.length === 1) && !homework.get("isNumbered");
    const moved = after.flatMap((id, index) => {
      const hasMoved = before.includes(id) && (before[index] !== id || isRenumbered);
      return hasMoved && this.items.get(homework.id + id)?.varies ? [index + 1] : [];
    });
    const warning = moved.length > 0 ? ` Each student now gets other numbers in question${moved.length > 1 ? "s" : ""} ${moved.join(", ")}.` : "";
    notify(words + warning, { Undo: undo });
  }
}

/** One question, with the fields that edit it. */
class QuestionItem {
  /**
   * @param {KeptDocument} homework
   * @param {string} id
   * @param {DraftQuestion} question
   * @param {QuestionList} list
   */
  constructor(homework, id, { kind, fields, faults }, list) {
    this.homework = homework;
    this.id = id;
    this.varies = false;
    this.task = make("p");
    this.about = make("span");
    this.raise = linkButton("Move up", () => list.change(homework, this.raising(), "Moved the question up."));
    this.remove = linkButton("Remove", () => list.change(homework, { [`question/${id}/removed`]: this.task.textContent || "A question" }, "Removed the question."));

    /** By their keys. @type {Record<string, HTMLInputElement | HTMLTextAreaElement>} */
    this.boxes = {};
    this.rows = fields.map(({ label, meaning }) => {
      const asked = this.input(`asked/${label}`, { type: "checkbox" });
      const worth = this.input(`points/${label}`, { size: 3, inputMode: "decimal", ariaLabel: `Points for ${label}` });
      const name = make("label", { title: `On a worksheet: ${label}` }, asked, make("span", { innerHTML: meaning }));
      return { asked, worth, root: make("div", { className: "asked" }, worth, name) };
    });
    this.fault = make("p", { className: "rejection", role: "alert" });
    const [summary, words] = kind === "written" ? ["The question, its answer and its rubric", "The question, with formulas between $ signs"] : [kind === "program" ? "Title, name and points" : "Title, fields and points", "Words above the task"];
    const top = [this.box("title", "Title"), this.box("prose", words, kind === "written" ? 4 : 0)];
    if (kind === "program") top.push(this.box("function", "What the function must be called, if that matters"), this.box("points", "Points, which its sizes share"));
    const marking = [this.box("answer", "Model answer", 5), this.box("rubric", "Rubric: a line for each thing that earns points, as in “3: states the recurrence”", 4)];
    const written = kind === "written" ? marking : [make("details", {}, make("summary", {}, "A written part after it"), this.box("written", "What to show or explain, with formulas between $ signs", 2), ...marking)];
    const parts = [make("div", { className: "fields" }, ...top), ...this.rows.map(({ root }) => root), this.fault, ...written];
    this.editor = make("details", { open: Boolean(faults.prose) }, make("summary", {}, summary), ...parts);
    this.root = make("li", {}, this.task, make("p", { className: "aside" }, this.about, this.raise, this.remove), this.editor);
  }

  /**
   * @param {string} key
   * @param {Partial<HTMLInputElement>} properties
   */
  input(key, properties) {
    const input = make("input", properties);
    const text = () => (input.type === "checkbox" ? (input.checked ? "yes" : "no") : input.value);
    input.addEventListener("input", () => this.homework.set({ [`question/${this.id}/${key}`]: text() }));
    return input;
  }

  /**
   * @param {string} key
   * @param {string} name
   * @param {number} rows none for a box of one line
   */
  box(key, name, rows = 0) {
    const box = (this.boxes[key] = rows ? make("textarea", { rows }) : make("input"));
    box.addEventListener("input", () => this.homework.set({ [`question/${this.id}/${key}`]: box.value }));
    return make("label", { className: rows ? "field whole" : "field wide" }, make("span", {}, name), box);
  }

  raising() {
    const questions = QuestionList.of(this.homework).filter(({ removed }) => !removed);
    const index = questions.findIndex(({ id }) => id === this.id);
    const [above, own] = [questions[Math.max(0, index - 1)], questions[index]];
    return { [`question/${own.id}/place`]: above.place, [`question/${above.id}/place`]: own.place };
  }

  /**
   * @param {DraftQuestion} question
   * @param {number} index
   */
  show(question, index) {
    const { kind, task, texts, faults, points, varies, fields, fault } = question;
    const typed = (/** @type {string} */ key) => this.homework.get(`question/${this.id}/${key}`);
    this.varies = varies;
    this.task.innerHTML = task;
    const isRejected = QuestionList.isRejected(question);
    const whose = { written: "a person marks it", program: "the installed program runs it", values: varies ? "each student has other numbers" : "everyone has these numbers" }[kind];
    this.about.textContent = `${isRejected ? "Needs mending" : points}; ${whose}. `;
    Object.assign(this.raise, { hidden: index === 0, ariaLabel: `Move up: question ${index + 1}` });
    this.remove.ariaLabel = `Remove: question ${index + 1}`;
    for (const [key, box] of Object.entries(this.boxes)) {
      showValue(box, typed(key) ?? texts[key]);
      showRejection(box, faults[key] ?? "");
    }
    fields.forEach((field, row) => {
      const { asked, worth } = this.rows[row];
      asked.checked = (typed(`asked/${field.label}`) ?? (field.isAsked ? "yes" : "no")) === "yes";
      showValue(worth, typed(`points/${field.label}`) ?? field.points);
      showRejection(worth, field.fault);
    });
    this.fault.textContent = fault;
    if (isRejected) this.editor.open = true;
  }
}
