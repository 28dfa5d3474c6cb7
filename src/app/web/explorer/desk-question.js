/* global make, plainInput, showValue, Clauses, DeskValues */
/* exported DeskQuestion */
"use strict";

/** One question of the script that is on the desk. Only the one in hand is unfolded. */
class DeskQuestion {
  /**
   * @param {Desk} desk
   * @param {number} index
   * @param {ScriptQuestion} view
   */
  constructor(desk, index, view) {
    this.desk = desk;
    this.index = index;
    this.view = view;
    this.column = `q${index + 1}`;
    this.values = new DeskValues(this);
    /** What each key does, while the question has the focus. @type {Record<string, () => unknown>} */
    this.keys = { Enter: () => this.confirm(), ArrowDown: () => this.enterValues(), p: () => this.points.select(), c: () => this.comment.focus() };

    this.enterWords = make("span");
    this.standing = make("span", { className: "standing" });
    const heading = make("h3", {}, make("button", { type: "button", className: "link", onclick: () => desk.turnTo(index) }, view.name), this.standing);
    this.mistakes = view.mistakes.map(({ name, words }) => make("button", { type: "button", value: `mistake ${name}`, onclick: () => this.toggleMistake(`mistake ${name}`) }, words));
    this.ticks = view.rubric.map((_, line) => make("input", { type: "checkbox", onchange: () => this.tick(line + 1) }));
    this.remarks = make("div", { role: "status" });
    this.points = make("input", { ...plainInput, size: 4, inputMode: "decimal", oninput: () => this.typePoints() });
    this.comment = make("input", { oninput: () => desk.mark.set({ [`${this.column}_comment`]: this.comment.value }) });
    this.comment.setAttribute("list", "desk-comments");
    this.comment.addEventListener("focus", () => desk.offerComments(`${this.column}_comment`));
    /** @type {(words: string, input: HTMLElement, className: string) => HTMLElement} */
    const field = (words, input, className) => make("label", { className }, make("span", {}, words), input);
    const boxes = make("div", { className: "fields" }, field(`Or points, of ${view.maxPoints} (P)`, this.points, "field"), field("Comment on this question (C)", this.comment, "field wide"));
    const task = make("div", { className: "statement", innerHTML: view.task });
    this.valuesFold = make("details", { open: !view.areValuesRead, hidden: view.rows.length === 0 }, make("summary", { hidden: !view.areValuesRead }, "Enter the values by hand instead"));
    this.valuesFold.append(make("div", { className: "mistakes" }, ...(this.mistakes.length > 0 ? ["Usual mistakes (M):", ...this.mistakes] : [])), this.values.root);
    const body = make("div", { className: "body" }, task, this.actions(), make("div", { innerHTML: view.reading }), this.valuesFold, this.rubric(), this.remarks, boxes);
    this.root = make("section", { className: "desk-question", tabIndex: 0, ariaLabel: view.name }, heading, body);
    this.root.addEventListener("focusin", () => desk.turnTo(index, false));
    this.root.addEventListener("keydown", (event) => this.takeKey(event));
    this.draw(view);
  }

  actions() {
    const { hasValues, areValuesRead, reading, readPoints, rubric, hasNetwork, rows } = this.view;
    /** @type {(key: string, words: string | Node, action: () => unknown) => HTMLElement} */
    const button = (key, words, action) => {
      this.keys[key.length > 1 ? key : key.toLowerCase()] = action;
      // The second click of a double click would fall on the next student's button.
      return make("button", { type: "button", onclick: ({ detail }) => void (detail < 2 && action()) }, words, make("kbd", {}, key));
    };
    const onlyTicks = rubric.length > 0 && hasValues && areValuesRead;
    const allTicked = () => this.clauses().withTicks(rubric.map((_, line) => line + 1)).drafted(false);
    const buttons = [
      button("A", onlyTicks ? "All of the rubric" : "All right", () => this.finish(onlyTicks ? allTicked() : "right")),
      button("B", onlyTicks ? "No written answer" : "Blank", () => this.finish(onlyTicks ? this.clauses().withTicks([]).drafted(false) : "blank")),
      rubric.length > 0 && !areValuesRead && button("V", "Values right", () => this.sayOfValues("values right")),
      reading && !areValuesRead && button("R", `As read: ${readPoints}`, () => this.sayOfValues("as read")),
      button("Enter", this.enterWords, () => this.confirm()),
      hasNetwork && button("N", "Network", () => this.desk.toggleNetworks()),
      button("U", "Unmark", () => this.set("")),
    ];
    if (rows.length > 0) this.keys.m = () => this.enterValues(this.mistakes[0]);
    return make("div", { className: "buttons" }, ...buttons.flatMap((one) => one || []));
  }

  rubric() {
    const { rubric, answer } = this.view;
    const lines = rubric.map(({ html, points }, line) => {
      const key = line < 9 ? [make("kbd", {}, String(line + 1))] : [];
      return make("label", { className: "rubric-line" }, this.ticks[line], ...key, make("span", { innerHTML: html }), make("span", { className: "aside" }, points));
    });
    const worths = rubric.map(({ points }, line) => {
      const worth = make("input", { ...plainInput, size: 3, value: points, onchange: () => this.desk.panel.files.changeRubric(this.index, line, worth) });
      return make("label", { className: "field" }, make("span", {}, `Points of line ${line + 1}`), worth);
    });
    const change = make("details", { hidden: rubric.length === 0 }, make("summary", {}, "Change what the lines are worth, for the whole class"), make("div", { className: "fields" }, ...worths));
    const model = make("details", { hidden: !answer, open: this.desk.showsAnswers }, make("summary", {}, "Model answer"), make("div", { innerHTML: answer }));
    model.addEventListener("toggle", () => (this.desk.showsAnswers = model.open));
    return make("div", { className: "rubric" }, ...lines, model, change);
  }

  clauses() {
    return new Clauses(this.desk.mark.columns()[this.column] ?? "", this.view.rubric.length);
  }

  /** @param {Clauses | string} cell */
  set(cell) {
    this.desk.mark.set({ [this.column]: String(cell) });
    this.showCell();
  }

  /** What a person has yet to say of it; nothing once they have said all. */
  lack() {
    const clauses = this.clauses();
    if (clauses.points()) return "";
    if (!this.view.areValuesRead && !clauses.saysValues()) return "values";
    return this.view.rubric.length > 0 && !clauses.ticks() ? "rubric" : "";
  }

  isOpen() {
    return this.lack() !== "" || this.clauses().has("draft");
  }

  /** @param {Clauses | string} cell */
  finish(cell) {
    this.set(cell);
    this.desk.moveOnFrom(this.index);
  }

  /** With nothing said, it only moves on. */
  confirm() {
    const clauses = this.clauses();
    if (this.view.fault && this.view.cell === String(clauses)) return;
    if (String(clauses) && this.lack()) {
      this.root.focus({ preventScroll: true });
      return this.showCell(true);
    }
    if (clauses.has("draft")) this.set(clauses.drafted(false));
    this.desk.moveOnFrom(this.index);
  }

  /** @param {string} clause */
  sayOfValues(clause) {
    const clauses = this.clauses();
    this.set(clauses.withValues((old) => clauses.isOfValues(old), clause));
    if (this.view.rubric.length === 0) this.confirm();
  }

  /** @param {string} clause */
  toggleMistake(clause) {
    const clauses = this.clauses();
    this.set(clauses.withValues((old) => old === clause, clauses.has(clause) ? "" : clause));
  }

  /** @param {number} line 0 for none of them */
  tick(line) {
    const ticks = this.clauses().ticks() ?? [];
    this.set(this.clauses().withTicks(line === 0 ? [] : ticks.includes(line) ? ticks.filter((one) => one !== line) : [...ticks, line]));
  }

  typePoints() {
    // What starts with a letter would be taken for something other than points.
    const typed = this.points.value.trim().replaceAll(";", ",");
    this.set(this.clauses().withPoints(/^[a-z]/i.test(typed) ? `?${typed}` : typed));
  }

  /** @param {HTMLElement} [first] */
  enterValues(first) {
    this.valuesFold.open = true;
    if (first) first.focus();
    else this.values.enter();
  }

  /** @param {KeyboardEvent} event */
  takeKey(event) {
    const { key, target } = event;
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    const mistake = this.mistakes.findIndex((button) => button === target);
    const isTyping = target instanceof HTMLInputElement && target.type !== "checkbox";
    /** @type {(() => unknown) | undefined} */
    let action;
    if (isTyping) action = key === "Enter" && target === this.points ? this.keys.Enter : ["Enter", "Escape"].includes(key) ? () => this.root.focus() : undefined;
    else if (mistake >= 0 && ["ArrowLeft", "ArrowRight"].includes(key)) action = () => this.mistakes[mistake + (key === "ArrowLeft" ? -1 : 1)]?.focus();
    else if (/^\d$/.test(key)) action = () => this.takeDigit(key);
    else if (key !== "Enter" || mistake >= 0 || !(target instanceof HTMLElement && target.matches("button:not([data-place]), summary"))) action = this.keys[key.length > 1 ? key : key.toLowerCase()];
    if (!action) return;
    event.preventDefault();
    event.stopPropagation();
    if (!event.repeat) action();
  }

  /** @param {string} digit */
  takeDigit(digit) {
    if (this.ticks.length > 0) return Number(digit) <= this.ticks.length && this.tick(Number(digit));
    this.points.value = digit;
    this.points.focus();
    return this.typePoints();
  }

  /** @param {ScriptQuestion} view */
  draw(view) {
    this.view = view;
    this.values.draw(view);
    this.showCell();
  }

  /** @param {boolean} saysWhatLacks */
  showCell(saysWhatLacks = false) {
    const clauses = this.clauses();
    const { points, maxPoints, fault, doubts } = this.view;
    for (const button of this.mistakes) button.ariaPressed = String(clauses.has(button.value));
    this.ticks.forEach((box, line) => (box.checked = clauses.ticks()?.includes(line + 1) ?? false));
    if (document.activeElement !== this.points) showValue(this.points, clauses.points());
    showValue(this.comment, this.desk.mark.columns()[`${this.column}_comment`] ?? "");
    if (clauses.saysValues() && !clauses.has("as read")) this.valuesFold.open = true;

    const isSaid = String(clauses) !== "";
    const score = `${points} / ${maxPoints}`;
    const toDo = { "": "Enter confirms it", values: "the values are left", rubric: "the rubric is left" }[this.lack()];
    this.standing.textContent = fault ? "not understood" : !this.isOpen() ? `${score}, ${isSaid ? "by hand" : "as read"}` : isSaid ? `${score} so far; ${toDo}` : "to mark";
    this.enterWords.textContent = isSaid ? "As shown" : "Skip";
    this.standing.classList.toggle("bad", this.isOpen() || fault !== "");
    const lacks = { "": "", values: "The values are still to mark. Press V if they are right, or enter where they differ.", rubric: "The rubric is still to mark. Press the numbers of its lines, or 0 for none." };
    const advice = clauses.points() ? [] : doubts.map((doubt) => `${doubt}. If that earns more, type the points.`);
    const said = [fault, saysWhatLacks ? lacks[this.lack()] : "", ...advice].filter((words) => words);
    if (saysWhatLacks || !this.lack() || fault || !this.remarks.textContent?.includes("still to mark")) this.remarks.replaceChildren(...said.map((words) => make("p", { className: "rejection" }, words)));
  }
}
