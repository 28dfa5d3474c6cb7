/* global byId, make, linkButton, handMarks */
/* exported ClassList */
"use strict";

/** The table of a marked class, and the queue of those who wait for a person. */
class ClassList {
  static mostGraders = 8;

  /** @param {MarkingPanel} panel */
  constructor(panel) {
    this.panel = panel;
    this.part = byId("queue-part", HTMLSelectElement);
    for (let parts = 2; parts <= ClassList.mostGraders; parts++) {
      const options = Array.from({ length: parts }, (_, index) => make("option", {}, `part ${index + 1} of ${parts}`));
      this.part.append(make("optgroup", { label: `${parts} graders` }, ...options));
    }
    this.part.addEventListener("change", () => this.takePart());
    this.search = byId("class-search", HTMLInputElement);
    this.filter = byId("class-filter", HTMLSelectElement);
    for (const control of [this.search, this.filter]) control.addEventListener("input", () => this.draw());
    this.search.addEventListener("keydown", ({ key }) => key === "Enter" && this.shown().length > 0 && panel.desk.open(this.shown()[0]));
  }

  /** The queue is dealt out in turn, once, so that late work cannot move anyone to another grader. */
  async takePart() {
    const { panel } = this;
    const [own, parts] = this.part.value.match(/\d+/g)?.map(Number) ?? [];
    const others = panel.people.filter(({ needsPerson }) => needsPerson).flatMap(({ key }, index) => (index % parts === own - 1 ? [] : [key]));
    panel.marking.set({ part: parts ? { name: this.part.value, others } : null });
    if (await panel.follow()) panel.desk.openNext(-1, false);
  }

  /** Those who wait for any grader, by their place in `people`. */
  waiting() {
    return this.panel.people.flatMap(({ waits }, index) => (waits ? [index] : []));
  }

  /** Those whom this grader has marked or is to mark; across the class, for that question. */
  own() {
    const others = new Set(this.panel.marking.get("part")?.others);
    const only = this.panel.desk.onlyQuestion();
    return this.panel.people.flatMap(({ key, state, waits, needsPerson, open, said }, index) => {
      const isToDo = only === undefined ? waits || needsPerson : open.includes(only) || `q${only + 1}` in said;
      return state !== "counts" || (isToDo && !others.has(key)) ? [index] : [];
    });
  }

  /** Those of them who still wait. */
  queue() {
    const only = this.panel.desk.onlyQuestion();
    return this.own().filter((index) => {
      const { waits, state, open } = this.panel.people[index];
      return waits && (only === undefined || state !== "counts" || open.includes(only));
    });
  }

  /**
   * "3 of 13; 11 left to mark"
   * @param {number} index
   */
  placeOf(index) {
    const own = this.own();
    return `${own.includes(index) ? `${own.indexOf(index) + 1} of ${own.length}; ` : ""}${this.queue().length} left to mark`;
  }

  /** Those whom the search and the filter let through. */
  shown() {
    const plain = (/** @type {string} */ text) => text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();
    const words = plain(this.search.value).split(/[\s,]+/);
    /** @type {Record<string, (person: Person) => boolean>} */
    const filters = {
      "": () => true,
      waiting: ({ waits }) => waits,
      "by-hand": ({ isByHand }) => isByHand,
      read: ({ score, isByHand }) => score !== "" && !isByHand,
      again: ({ hasChanged }) => hasChanged,
      missing: ({ score, waits }) => score === "" && !waits,
    };
    return this.panel.people.flatMap((person, index) => {
      const text = plain(`${person.student} ${person.id} ${person.remarks}`);
      return filters[this.filter.value](person) && words.every((word) => text.includes(word)) ? [index] : [];
    });
  }

  /**
   * The next on show, while the table is narrowed down; and after the last of those, the next in the queue.
   * @param {number} after
   * @returns {number} -1 if there is none
   */
  nextAfter(after) {
    const isNarrowed = after >= 0 && (this.search.value.trim() || this.filter.value);
    const queue = this.queue();
    return [...(isNarrowed ? this.shown() : []), ...queue].find((index) => index > after) ?? queue[0] ?? -1;
  }

  /** A sentence for each reason that marks by hand do not count. */
  warnings() {
    const troubled = this.panel.people.filter(({ state }) => state !== "counts");
    return [...new Set(troubled.map(({ fault }) => fault))].map((fault) => {
      const names = troubled.filter((person) => person.fault === fault).map(({ student }) => student);
      return `${fault}: ${names.join("; ")}. What was typed is kept, and they wait in the queue.`;
    });
  }

  /**
   * "handed in again, after a mark of 19"
   * @param {Person} person
   */
  lateness({ key, delivery, hasChanged }) {
    const before = this.panel.marking.under("files/work/")[delivery]?.[1].before[key];
    return hasChanged ? `handed in again${before ? `, after a mark of ${before}` : ""}` : "";
  }

  draw() {
    const { people, marking } = this.panel;
    const [waiting, queue] = [new Set(this.waiting()), new Set(this.queue())];
    const scored = people.filter(({ score }, index) => score !== "" && !waiting.has(index)).length;
    const only = this.panel.desk.onlyQuestion();
    const whose = [marking.get("part") && "yours", only !== undefined && `for question ${only + 1}`].filter((words) => words).join(" ");
    const yours = whose && ` (${queue.size} ${whose})`;
    byId("class-count", HTMLElement).textContent = `${scored} marked, ${waiting.size} to mark by hand${yours}, ${people.length - scored - waiting.size} missing`;
    this.part.value = marking.get("part")?.name ?? "";

    // Only the rows that have changed, so that a name does not go from under the pointer.
    const table = byId("people", HTMLElement);
    const shown = new Set(this.shown());
    const others = new Set(marking.get("part")?.others);
    byId("class-shown", HTMLElement).textContent = shown.size < people.length ? `${shown.size} of ${people.length} shown.` : "";
    people.forEach((person, index) => {
      const row = this.row(person, index, !waiting.has(index) ? "" : others.has(person.key) && !queue.has(index) ? "another grader's" : "waits");
      row.hidden = !shown.has(index);
      const old = table.children[index];
      if (!old) table.append(row);
      else if (!old.isEqualNode(row)) old.replaceWith(row);
    });
    while (table.children.length > people.length) table.lastElementChild?.remove();
  }

  /**
   * @param {Person} person
   * @param {number} index
   * @param {string} wait what it waits for, if it does
   */
  row(person, index, wait) {
    const { student, id, score, remarks, state, fault, marks } = person;
    const open = linkButton(student || id || "no name", () => this.panel.desk.open(index));
    const typed = state === "counts" ? (score ? "" : person.said.comment) : `${fault}: ${marks.map((place) => handMarks.inWords(this.panel.marks[place])).join("; ")}`;
    const said = [this.lateness(person), remarks, typed].filter((words) => words).join("; ");
    const cells = [open, id, score ? `${score} / ${this.panel.maxScore}` : wait, said];
    return make("tr", { className: wait === "waits" ? "flagged" : "" }, ...cells.map((cell) => make("td", {}, cell)));
  }

  /**
   * @param {KeptMark[]} marks that are kept, but count for nobody
   * @param {string} why
   */
  drawUnused(marks, why) {
    byId("unused-marks", HTMLElement).hidden = marks.length === 0;
    byId("unused-why", HTMLElement).textContent = `These marks by hand are kept, but ${why}:`;
    const line = (/** @type {KeptMark} */ mark) => make("li", {}, `${[mark.student, mark.id].filter((part) => part).join(", id ")}: ${handMarks.inWords(mark)}`);
    byId("unused-list", HTMLElement).replaceChildren(...marks.map(line));
  }
}
