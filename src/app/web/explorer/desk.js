/* global byId, make, address, onClick, showValue, showRejection, showNotes, handMarks, ScriptPile, DeskQuestion */
/* exported Desk */
"use strict";

/** One student's hand-in beside their right values, and the way from one student to the next. */
class Desk {
  /** @param {MarkingPanel} panel */
  constructor(panel) {
    this.panel = panel;
    this.root = byId("desk", HTMLElement);
    this.pile = new ScriptPile(panel);
    /** The boxes that are about the whole script, each named by its column of hand-marks.csv. */
    this.boxes = [...byId("desk-form", HTMLFormElement).querySelectorAll("input")];
    /** @type {PiledScript | null} */
    this.current = null;
    /** Until the next script is on show, a key could only go to the wrong student. */
    this.isMoving = false;
    this.openings = 0;
    /** @type {DeskQuestion[]} */
    this.questions = [];
    /** The people who were open before, for Previous. @type {number[]} */
    this.visited = [];
    this.showsAnswers = false;
    /** Where the last key was pressed. @type {EventTarget | null} */
    this.keyTarget = null;
    /** @type {{key: string, question: number, isInComment: boolean, field?: HTMLElement} | null} */
    this.place = null;

    for (const box of this.boxes) box.addEventListener("input", () => this.current?.mark.set({ [box.name]: box.value }));
    byId("desk-comment", HTMLElement).addEventListener("focus", () => this.offerComments("comment"));
    byId("desk-penalty-reason", HTMLElement).addEventListener("focus", () => this.offerComments("penalty_reason"));
    byId("desk-form", HTMLFormElement).addEventListener("submit", (event) => {
      event.preventDefault();
      this.moveOn();
    });
    this.across = byId("desk-across", HTMLSelectElement);
    this.across.addEventListener("change", () => {
      address.set({ question: this.across.value || null });
      panel.list.draw();
      this.openNext();
    });
    onClick("desk-previous", () => this.goBack());
    onClick("desk-close", () => this.leave());
    for (const kind of /** @type {const} */ (["keydown", "beforeinput", "click"])) this.root.addEventListener(kind, (event) => this.holdBack(event), true);
    this.root.addEventListener("keydown", (event) => this.takeKey(event));
    // After the mouse has been used, on the photo for one, the keys are still the question's.
    this.root.addEventListener("click", ({ detail }) => {
      if (detail > 0 && this.current && !document.activeElement?.matches("input:not([type]), select")) this.inHand()?.root.focus({ preventScroll: true });
    });
  }

  get mark() {
    return /** @type {PiledScript} */ (this.current).mark;
  }

  /** The index of the one question that is being marked across the class, if any. */
  onlyQuestion() {
    const index = Number(address.get("question")) - 1;
    return this.panel.questions.length > 1 && index in this.panel.questions ? index : undefined;
  }

  inHand() {
    return this.questions.find(({ root }) => root.classList.contains("in-hand"));
  }

  /** @param {Event} event */
  holdBack(event) {
    const isForBrowser = event instanceof KeyboardEvent && (event.key === "Tab" || event.ctrlKey || event.metaKey || /^F\d/.test(event.key));
    // The browser's Undo would go back into a box of another question, or of another student.
    const undoesElsewhere = event instanceof InputEvent && event.inputType.startsWith("history") && event.target !== this.keyTarget;
    if (event instanceof KeyboardEvent) this.keyTarget = event.target;
    if ((!this.isMoving || isForBrowser) && !undoesElsewhere) return;
    event.preventDefault();
    event.stopPropagation();
  }

  /** @param {KeyboardEvent} event */
  takeKey(event) {
    const { key, target } = event;
    if (!this.current || event.ctrlKey || event.metaKey || event.altKey || (target instanceof HTMLElement && target.matches("input:not([type]), select"))) return;
    const pane = byId("hand-in", HTMLElement);
    const pages = this.current.handIn.pagesInView();
    /** @type {(steps: number) => () => void} */
    const zoom = (steps) => () => pages.forEach((page) => page.zoom(steps));
    /** @type {(right: number, down: number) => () => void} */
    const scroll = (right, down) => () => pane.scrollBy(0.4 * right * pane.clientWidth, 0.4 * down * pane.clientHeight);
    const inHand = this.inHand()?.index ?? 0;
    const arrows = target === pane ? {} : { ArrowLeft: () => this.goBack(), ArrowRight: () => this.moveOn(), ArrowUp: () => this.turnTo(Math.max(0, inHand - 1)) };
    /** @type {Record<string, (() => unknown) | undefined>} */
    const actions = {
      ...arrows,
      q: () => this.turnTo((inHand + 1) % this.questions.length),
      t: () => pages.forEach((page) => page.turn()),
      "+": zoom(1),
      "=": zoom(1),
      "-": zoom(-1),
      j: scroll(0, 1),
      k: scroll(0, -1),
      h: scroll(-1, 0),
      l: scroll(1, 0),
      "/": () => byId("class-search", HTMLElement).focus(),
    };
    const action = actions[key.length > 1 ? key : key.toLowerCase()];
    if (action) event.preventDefault();
    action?.();
  }

  /**
   * Those that the class has had in that column, the commonest first.
   * @param {string} column
   */
  offerComments(column) {
    const counts = new Map();
    for (const mark of handMarks.standing(this.panel.marking)) {
      const text = handMarks.columnsOf(mark)[column]?.trim();
      if (text) counts.set(text, (counts.get(text) ?? 0) + 1);
    }
    const commonest = [...counts.keys()].sort((one, other) => counts.get(other) - counts.get(one));
    byId("desk-comments", HTMLElement).replaceChildren(...commonest.map((value) => make("option", { value })));
  }

  toggleNetworks() {
    this.pile.withNetworks = !this.pile.withNetworks;
    this.refresh();
  }

  /** @param {number} index of a question */
  turnTo(index, takesFocus = true) {
    const question = this.questions[index];
    if (question.root.hidden) return;
    for (const other of this.questions) {
      other.root.classList.toggle("in-hand", other === question);
      if (other !== question) other.values.hideBox();
    }
    if (!takesFocus) return;
    question.root.focus({ preventScroll: true });
    byId("right-values", HTMLElement).scrollTop = index > 0 && !this.questions[index - 1].root.hidden ? this.questions[index - 1].root.offsetTop : 0;
  }

  /** @param {number} index of the question that has been dealt with */
  moveOnFrom(index) {
    const next = this.questions.find((question) => question.index > index && !question.root.hidden && question.isOpen());
    if (next) this.turnTo(next.index);
    else this.moveOn();
  }

  async moveOn() {
    const { current } = this;
    if (!current || this.isMoving) return;
    this.isMoving = true;
    const script = await this.refresh();
    this.isMoving = false;
    if (!script || current !== this.current) return;
    const faulty = script.questions.findIndex(({ fault }) => fault);
    const box = this.boxes.find(({ name }) => name in script.faults);
    if (box) return (box.name === "penalty" && Number(box.value) > 0 ? byId("desk-penalty-reason", HTMLElement) : box).focus();
    if (faulty >= 0 && !this.questions[faulty].root.hidden) return this.turnTo(faulty, !this.questions[faulty].root.contains(document.activeElement));
    current.mark.settle(script.score !== "");
    await this.openNext(current.mark.index);
  }

  goBack() {
    const { index } = this.mark;
    const previous = this.visited.pop() ?? this.panel.list.shown().filter((other) => other < index).at(-1);
    if (previous !== undefined) this.open(previous, true, false);
  }

  /** @param {number} after the person who was open last */
  async openNext(after = -1, takesFocus = true) {
    const { list } = this.panel;
    // Who is left is known only once the engine has taken in the last mark.
    if (after >= 0 && !(list.nextAfter(after) > after)) {
      this.isMoving = true;
      const isUpdated = await this.panel.update();
      this.isMoving = false;
      if (!isUpdated) return;
    }
    const next = list.nextAfter(after);
    if (next >= 0) return this.open(next, takesFocus);
    this.close();
    if (after >= 0) byId(list.waiting().length > 0 ? "desk-across" : "download-gradebook", HTMLElement).focus();
  }

  async leave() {
    this.close();
    await this.panel.update();
    byId("download-gradebook", HTMLElement).focus();
  }

  /** Notes who is open, and where the cursor is, for when the class has been marked again. */
  keepPlace() {
    if (!this.current) return;
    const question = this.questions.findIndex(({ root }) => root.contains(document.activeElement));
    this.place = { key: this.mark.person().key, question, isInComment: this.questions[question]?.comment === document.activeElement, field: this.boxes.find((box) => box === document.activeElement) };
  }

  /** Keys that are still being typed must reach the student they are meant for, or nobody. */
  async resume() {
    const { place, panel } = this;
    const options = panel.questions.map((name, index) => make("option", { value: String(index + 1), selected: index === this.onlyQuestion() }, `${name}, across the class`));
    this.across.replaceChildren(make("option", { value: "" }, "each student's whole script"), ...(options.length > 1 ? options : []));
    const index = panel.people.findIndex(({ key }) => key === place?.key);
    this.place = null;
    if (!place || index < 0) return this.openNext(-1, !place && !document.activeElement?.closest("#rules, .shelf"));
    await this.open(index, false);
    if (!this.current || (place.question < 0 && !place.field)) return;
    this.root.scrollIntoView();
    place.field?.focus({ preventScroll: true });
    if (place.question in this.questions) this.turnTo(place.question);
    if (place.isInComment) this.questions[place.question]?.comment.focus();
  }

  close() {
    this.openings++;
    Object.assign(this, { current: null, isMoving: false });
    this.root.hidden = true;
  }

  /** Takes away all that was true of the class as it was marked before. */
  clear() {
    this.close();
    this.pile.clear();
    this.visited = [];
  }

  /** After any change to the mark, here or in another tab. */
  async refresh() {
    const { current } = this;
    if (!current) return null;
    for (const box of this.boxes) showValue(box, current.mark.columns()[box.name] ?? "");
    const script = await this.pile.update(current);
    if (script && current === this.current) this.draw(script);
    return script;
  }

  /** @param {Answers["script"]} script */
  draw({ questions, score, faults, warnings }) {
    const { panel, mark } = this;
    questions.forEach((view, index) => this.questions[index].draw(view));
    for (const box of this.boxes) {
      showValue(box, mark.columns()[box.name] ?? "");
      showRejection(box, faults[box.name] ?? "");
    }
    showNotes("desk-warnings", warnings);
    byId("desk-total", HTMLElement).textContent = score ? `${score} / ${panel.maxScore}` : "No score yet";
    byId("desk-place", HTMLElement).textContent = panel.list.placeOf(mark.index);
    mark.showStanding();
  }

  /** @param {number} index */
  async open(index, takesFocus = true, isRemembered = true) {
    const opening = ++this.openings;
    this.isMoving = true;
    for (const box of this.boxes) box.readOnly = true;
    const piled = await this.pile.take(index);
    if (opening !== this.openings) return;
    if (!piled?.script) return this.close();
    if (this.current && this.current !== piled && isRemembered) this.visited.push(this.mark.index);
    Object.assign(this, { current: piled, isMoving: false });
    for (const box of this.boxes) box.readOnly = false;
    piled.mark.onChange = () => this.refresh();
    this.show(piled, piled.script, takesFocus);
    // Once it is painted, the engine has time for the class's count and the next script.
    requestAnimationFrame(() => setTimeout(async () => {
      const next = opening === this.openings && (await this.panel.update()) ? this.panel.list.nextAfter(index) : -1;
      if (next >= 0 && opening === this.openings) this.pile.take(next);
    }));
  }

  /** @type {(piled: PiledScript, script: Answers["script"], takesFocus: boolean) => void} */
  show({ mark, handIn }, script, takesFocus) {
    const { student, id } = mark.person();
    const only = this.onlyQuestion();
    byId("desk-name", HTMLElement).textContent = id && id !== student ? `${student} (${id})` : student;
    this.questions = script.questions.map((view, index) => new DeskQuestion(this, index, view));
    for (const { root, index } of this.questions) root.hidden = only !== undefined && index !== only;
    this.draw(script);
    this.root.hidden = false;
    const panes = [byId("hand-in", HTMLElement), byId("right-values", HTMLElement)];
    panes[0].replaceChildren(handIn.root);
    panes[1].replaceChildren(...this.questions.map(({ root }) => root));
    for (const pane of panes) pane.scrollTo(0, 0);
    const first = only ?? Math.max(0, this.questions.findIndex((question) => question.isOpen() || question.view.fault));
    if (takesFocus) this.root.scrollIntoView();
    this.turnTo(first, takesFocus);
  }
}
