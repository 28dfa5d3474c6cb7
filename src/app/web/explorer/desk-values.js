/* global make, plainInput, layOverWires */
/* exported DeskValues */
"use strict";

/** A question's values, laid out as on the sheet or on the network, for a grader to say where a student's differ. */
class DeskValues {
  /** @param {DeskQuestion} question */
  constructor(question) {
    this.question = question;
    this.grid = make("div", { className: "values" });
    this.drawn = "";
    /** The place that the box is for, and the question's cell as it was before. */
    this.editing = { place: "", before: "" };
    this.name = make("span");
    this.box = make("input", plainInput);
    this.box.addEventListener("input", () => {
      const typed = this.box.value.trim();
      this.say(this.editing.place, /^x$/i.test(typed) ? "wrong" : typed && `= ${typed}`);
    });
    this.box.addEventListener("keydown", (event) => {
      const isBlank = event.key === "Delete" && this.box.value === "";
      if (!isBlank && event.key !== "Enter" && event.key !== "Escape") return;
      event.stopPropagation();
      event.preventDefault();
      if (isBlank) this.say(this.editing.place, "blank");
      if (event.key === "Escape") question.set(this.editing.before);
      this.closeBox();
    });
    /** @type {(words: string, said: string) => HTMLElement} */
    const verdict = (words, said) => {
      const choose = () => {
        this.say(this.editing.place, said);
        this.closeBox();
      };
      return make("button", { type: "button", onclick: choose }, words);
    };
    this.editor = make("div", { className: "editor", hidden: true }, make("label", {}, this.name, this.box), verdict("Just wrong", "wrong"), verdict("Blank", "blank"), verdict("Take back", ""));
    this.root = make("div", {}, this.grid, this.editor);
    this.grid.addEventListener("keydown", (event) => {
      const { place } = /** @type {HTMLElement} */ (event.target).dataset;
      if (!place || event.ctrlKey !== event.altKey || event.metaKey || !this.takeKey(event.key, place)) return;
      event.preventDefault();
      event.stopPropagation();
    });
  }

  /** @type {(place: string, said: string) => void} */
  say(place, said) {
    this.question.set(this.question.clauses().withPlace(place, said));
  }

  buttons() {
    return [...this.grid.querySelectorAll("button")];
  }

  /** Goes to the value that was typed last, or else to the first. */
  enter() {
    const buttons = this.buttons();
    (buttons.find(({ dataset }) => dataset.place === this.editing.place) ?? buttons.find((button) => !button.matches(".field-name")))?.focus();
  }

  /**
   * @param {string} place
   * @param {string} start the first key of the value
   */
  openBox(place, start = "") {
    this.editing = { place, before: String(this.question.clauses()) };
    this.name.textContent = `The student's ${place.startsWith("box ") ? "value here" : place}`;
    this.editor.hidden = false;
    this.box.value = start || this.question.clauses().valueAt(place);
    this.box.focus({ preventScroll: true });
    if (start) this.say(place, `= ${start}`);
    else this.box.select();
    this.markEdited();
  }

  /** The question's own keys work again, unless the value turns out not to be understood. */
  async closeBox() {
    const { question, editing } = this;
    question.root.focus({ preventScroll: true });
    this.hideBox();
    await question.desk.refresh();
    if (question.view.fault.includes(`${editing.place}:`) && question.root === document.activeElement) this.openBox(editing.place);
  }

  hideBox() {
    this.editor.hidden = true;
    this.markEdited();
  }

  markEdited() {
    for (const button of this.buttons()) button.classList.toggle("edited", !this.editor.hidden && button.dataset.place === this.editing.place);
  }

  /** @type {(key: string, place: string) => boolean} whether the key was for this entry */
  takeKey(key, place) {
    const direction = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] }[key];
    const said = { x: "wrong", X: "wrong", Delete: "blank", Backspace: "" }[key];
    if (direction) this.step(direction);
    else if (said !== undefined) this.say(place, said);
    else if (key === "Escape") this.question.root.focus();
    else if (key === " " || key === "F2") this.openBox(place);
    else if (key.length === 1) this.openBox(place, key);
    else return false;
    return true;
  }

  /**
   * To the nearest entry that lies that way.
   * @param {number[]} direction
   */
  step([right, down]) {
    const from = /** @type {HTMLElement} */ (document.activeElement).getBoundingClientRect();
    const ahead = this.buttons().map((button) => {
      const { left, top } = button.getBoundingClientRect();
      const [x, y] = [left - from.left, top - from.top];
      return { button, along: x * right + y * down, aside: Math.abs(right ? y : x) };
    }).filter(({ along, aside }) => along > 4 && (down || aside < from.height));
    const distance = (/** @type {typeof ahead[0]} */ { along, aside }) => (down ? 100 * Math.round(along / 8) + aside / 10 : along + aside);
    const [nearest] = ahead.sort((one, other) => distance(one) - distance(other));
    if (nearest) nearest.button.focus();
    else if (down < 0) this.question.root.focus();
  }

  /** @param {ScriptEntry} entry */
  entry({ place, state, html, decimals }) {
    const shown = state === "wrong" || state === "blank" ? state : html + (decimals && `<small>≈ ${decimals}</small>`);
    if (!place) return make("div", { innerHTML: shown, className: state });
    const button = make("button", { type: "button", tabIndex: -1, innerHTML: `<span>${shown}</span>`, className: state, title: place, onclick: () => this.openBox(place) });
    button.dataset.place = place;
    button.ariaLabel = `${place}: ${button.textContent}${state === "carried" ? ", carried on" : state === "written" ? ", as the student wrote" : ""}`;
    return button;
  }

  /** @param {ScriptQuestion["rows"][0]} row */
  row({ label, entries, points, cause }) {
    const name = make("button", { type: "button", tabIndex: -1, className: "field-name", title: "Type the whole field, or call it wrong or blank", onclick: () => this.openBox(label) }, label);
    name.dataset.place = label;
    const list = make("div", { className: "entries" }, ...entries.map((entry) => this.entry(entry)));
    const isLong = (/** @type {Element} */ { firstChild }) => (firstChild?.textContent ?? "").replace(/≈.*/, "").length > 14;
    list.classList.toggle("long", [...list.children].some(isLong));
    const isOneNumber = entries[0].place === label;
    return [isOneNumber ? make("code", {}, label) : name, list, make("span", { className: "aside" }, points), ...(cause ? [make("p", { className: "cause", innerHTML: cause })] : [])];
  }

  /** @param {ScriptQuestion["networks"][0]} network */
  network(network) {
    const slots = network.slots.map((slot) => this.entry({ ...slot, decimals: "", html: slot.decimals || slot.html }));
    const { board } = layOverWires(network, slots);
    board.append(...slots);
    return make("div", { className: "network" }, make("strong", { innerHTML: network.title }), board);
  }

  /** @param {ScriptQuestion} view */
  draw({ rows, networks, fault }) {
    const drawn = JSON.stringify([rows, networks]);
    // While a value is half typed, the last that could be read stays on show.
    if (drawn === this.drawn || (fault && this.drawn)) return;
    this.drawn = drawn;
    const focused = this.buttons().findIndex((button) => button === document.activeElement);
    this.grid.replaceChildren(...networks.map((network) => this.network(network)), ...rows.flatMap((row) => this.row(row)));
    if (focused >= 0) (this.buttons()[focused] ?? this.question.root).focus({ preventScroll: true });
    this.markEdited();
  }
}
