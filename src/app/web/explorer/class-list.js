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
    return this.panel.people.flatMap(({ needsPerson, isByHand, state }, index) => ((needsPerson && !isByHand) || state !== "counts" ? [index] : []));
  }

  /** Those who wait for this one. */
  queue() {
    const others = new Set(this.panel.marking.get("part")?.others);
    return this.waiting().filter((index) => this.panel.people[index].state !== "counts" || !others.has(this.panel.people[index].key));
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
    const yours = marking.get("part") ? ` (${queue.size} yours)` : "";
    byId("class-count", HTMLElement).textContent = `${scored} marked, ${waiting.size} to mark by hand${yours}, ${people.length - scored - waiting.size} missing`;
    this.part.value = marking.get("part")?.name ?? "";

    // Only the rows that have changed, so that a name does not go from under the pointer.
    const table = byId("people", HTMLElement);
    people.forEach((person, index) => {
      const row = this.row(person, index, queue.has(index) ? "waits" : waiting.has(index) ? "another grader's" : "");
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
    const { student, id, score, remarks, isByHand, comment, state, fault, marks } = person;
    const open = linkButton(student || id || "no name", () => this.panel.desk.open(index));
    const typed = state === "counts" ? comment : `${fault}: ${marks.map((place) => handMarks.inWords(this.panel.marks[place])).join("; ")}`;
    const said = [this.lateness(person), isByHand ? "marked by hand" : remarks, typed].filter((words) => words).join("; ");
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
