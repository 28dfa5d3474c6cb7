/* global make, plainInput, showValue */
/* exported NetworkBoard, layOverWires */
"use strict";

/**
 * Gives each element its slot's place over the wires, for the caller to append it.
 * @param {Pick<Diagram, "svg" | "slots">} diagram
 * @param {HTMLElement[]} elements
 */
function layOverWires({ svg, slots }, elements) {
  const board = make("div", { className: "board", innerHTML: svg });
  const { width, height } = board.querySelector("svg")?.viewBox.baseVal ?? { width: 1, height: 1 };
  board.style.setProperty("--width", String(width));
  slots.forEach((slot, index) => {
    elements[index].classList.add("slot");
    Object.assign(elements[index].style, {
      left: `${(100 * slot.left) / width}%`,
      top: `${(100 * slot.top) / height}%`,
      width: `${(100 * slot.width) / width}%`,
      height: `${(100 * slot.height) / height}%`,
    });
  });
  return { board, width };
}

/** One diagram, with boxes to type in and entries to pick laid over its wires. */
class NetworkBoard {
  /**
   * @param {Diagram} diagram
   * @param {Work} work
   * @param {Coach} coach
   * @param {(key: string) => Promise<Record<string, Mark> | undefined>} commit has the work marked
   */
  constructor(diagram, work, coach, commit) {
    this.diagram = diagram;
    this.work = work;
    this.coach = coach;
    this.commit = commit;
    /** The rows that have been picked so far, for the pick in hand. @type {number[]} */
    this.picked = [];

    const rows = Math.max(0, ...diagram.picks.map(({ first, rows }) => first + rows));
    /** @type {HTMLElement[]} */
    this.slots = diagram.slots.map((_, index) => (index < rows ? this.entry(index) : make("div")));
    for (const box of diagram.boxes) this.slots[box.slot] = this.box(box);
    const { board, width } = layOverWires(diagram, this.slots);
    this.board = board;
    this.width = width;
    const secondColumn = diagram.slots.find(({ left }) => left > diagram.slots[0].left)?.left ?? 0;
    board.style.setProperty("--first-wires", `${(100 * secondColumn) / width}%`);
    // The boxes come last and in the order of working, which is then the order of Tab.
    this.board.append(...this.slots.filter((slot) => !slot.matches("label")), ...diagram.boxes.map(({ slot }) => this.slots[slot]));
    this.board.addEventListener("keydown", (event) => coach.takeKey(event));

    this.redo = make("button", { type: "button", className: "link" }, "Pick the entries again");
    this.redo.addEventListener("click", () => this.undoPicks());
    const head = make("div", { className: "board-head" }, make("strong", { innerHTML: diagram.title }), this.redo);
    const legend = make("p", { className: "aside", innerHTML: diagram.legend });
    this.root = make("div", { className: "network" }, head, make("div", { className: "scroller" }, this.board), legend);
    this.offerPick();
  }

  /** After a change in another tab. */
  showTyped() {
    for (const { key, slot } of this.diagram.boxes) showValue(/** @type {HTMLInputElement} */ (this.slots[slot].querySelector("input")), this.work.typed[key] ?? "");
    this.offerPick();
  }

  pickInHand() {
    return this.diagram.picks.find(({ key }) => !this.work.typed[key]);
  }

  /** @param {number} row */
  entry(row) {
    const button = make("button", { type: "button", innerHTML: this.diagram.slots[row].name });
    button.addEventListener("focus", () => {
      const pick = this.pickInHand();
      if (pick) this.coach.turnTo(pick);
    });
    button.addEventListener("click", () => this.pick(row));
    return button;
  }

  offerPick() {
    const pick = this.pickInHand();
    this.slots.forEach((slot, row) => {
      if (!(slot instanceof HTMLButtonElement)) return;
      const place = this.picked.indexOf(row - (pick?.first ?? 0));
      slot.disabled = !pick || row < pick.first || row >= pick.first + pick.rows;
      slot.ariaPressed = slot.disabled ? null : String(place >= 0);
      slot.dataset.place = place < 0 ? "" : String(place + 1);
    });
    for (const input of this.board.querySelectorAll("input")) input.readOnly = pick !== undefined;
    this.board.classList.toggle("unsplit", pick !== undefined);
    this.redo.style.visibility = pick === this.diagram.picks[0] ? "hidden" : "";
  }

  /** @param {number} row */
  pick(row) {
    const pick = this.pickInHand();
    if (!pick) return;
    const place = this.picked.indexOf(row - pick.first);
    if (place < 0) this.picked.push(row - pick.first);
    else this.picked.splice(place, 1);
    this.coach.turnTo(pick);
    if (this.picked.length < pick.count) return this.offerPick();

    this.work.type(pick.key, this.picked.splice(0).join(","));
    this.coach.judged = pick;
    this.coach.current = null;
    this.commit(pick.key);
    this.offerPick();
    this.firstOpen()?.focus();
  }

  undoPicks() {
    for (const { key } of this.diagram.picks) this.work.type(key, "");
    this.picked = [];
    this.commit("");
    this.offerPick();
    this.firstOpen()?.focus();
  }

  /** The first entry to pick, or else the first empty box. */
  firstOpen() {
    const controls = [...this.board.querySelectorAll("button"), ...this.board.querySelectorAll("input")];
    return controls.find((control) => !control.disabled && !control.value);
  }

  /** The same, as the coach takes it. */
  firstOpenItem() {
    return this.pickInHand() ?? this.diagram.boxes.find(({ key }) => !this.work.typed[key]);
  }

  /** @param {Box} box */
  box(box) {
    const input = make("input", { ...plainInput, value: this.work.typed[box.key] ?? "", ariaLabel: box.label, enterKeyHint: "next" });
    const name = make("span", { innerHTML: `${this.diagram.slots[box.slot].name} =`, ariaHidden: "true" });
    const slot = make("label", { className: "box" }, name, input);
    input.setAttribute("aria-describedby", "coach-verdict");
    const finish = () => {
      this.coach.judged = box;
      return this.commit(box.key);
    };
    input.addEventListener("focus", () => {
      const pick = this.pickInHand();
      this.coach.turnTo(pick ?? { ...box, inputs: () => this.inputsOf(box) });
      if (!pick) this.light(box);
      // As much of its inputs as there is room for.
      for (const index of [...box.feeders, box.slot]) this.slots[index].scrollIntoView({ block: "nearest", inline: "nearest" });
    });
    input.addEventListener("input", () => {
      this.work.type(box.key, (input.title = input.value));
      slot.dataset.verdict = "";
      this.coach.withdrawVerdict(box.key);
    });
    input.addEventListener("blur", () => slot.dataset.verdict === "" && finish());
    input.addEventListener("keydown", async ({ key }) => {
      if (key !== "Enter" || input.readOnly) return;
      const verdict = (await finish())?.[box.key].verdict;
      if (document.activeElement !== input || !verdict || verdict === "wrong" || verdict === "unreadable") return;
      const controls = [...document.querySelectorAll("#sheet .board :is(input, button:enabled), #review, #field-name")];
      const next = controls.slice(controls.indexOf(input) + 1).find((control) => control instanceof HTMLElement && !control.hidden);
      if (next instanceof HTMLElement) next.focus();
    });
    return slot;
  }

  /**
   * The values that go into a box, for a screen too narrow to show them beside it.
   * @param {Box} box
   * @returns {Html}
   */
  inputsOf({ feeders }) {
    const values = feeders.map((index) => {
      const typed = make("span", {}, this.slots[index].querySelector("input")?.value ?? "");
      return `${this.slots[index].querySelector("span")?.innerHTML ?? ""} ${typed.innerHTML}`.trim();
    });
    return `From ${values.join(" and ")}`;
  }

  /**
   * Lights the butterfly that feeds a box, and the values that go into it.
   * @param {Box} box
   */
  light({ step, feeders }) {
    for (const lit of document.querySelectorAll(".board .lit")) lit.classList.remove("lit");
    for (const wire of this.board.querySelectorAll(`[data-lit~="${step}-${step}"]`)) wire.classList.add("lit");
    for (const feeder of feeders) this.slots[feeder].classList.add("lit");
  }

  /**
   * @param {Record<string, Mark>} marks
   * @param {Html[]} texts one for each slot
   */
  update(marks, texts) {
    this.slots.forEach((slot, index) => {
      if (slot.matches("label")) return;
      slot.replaceChildren(make("span", { innerHTML: texts[index] }));
      slot.title = slot.textContent;
      delete slot.dataset.verdict;
    });
    for (const { key, first, rows } of this.diagram.picks) {
      if (marks[key].verdict !== "wrong") continue;
      for (const slot of this.slots.slice(first, first + rows)) slot.dataset.verdict = "wrong";
    }
    for (const { key, slot } of this.diagram.boxes) {
      const { verdict } = marks[key];
      const input = this.slots[slot].querySelector("input");
      // What is still being typed is not judged.
      if (document.activeElement === input && this.slots[slot].dataset.verdict === "" && this.coach.judged?.key !== key) continue;
      this.slots[slot].dataset.verdict = verdict;
      input?.setAttribute("aria-invalid", String(verdict === "wrong" || verdict === "unreadable"));
    }
  }
}
