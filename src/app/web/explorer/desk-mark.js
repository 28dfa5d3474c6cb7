/* global byId, make, linkButton, handMarks */
/* exported DeskMark */
"use strict";

/** The mark by hand of the student who is on the desk, among any others that there are for them. */
class DeskMark {
  /**
   * @param {MarkingPanel} panel
   * @param {number} index among the people
   * @param {string} stamp of the work that it is for
   */
  constructor(panel, index, stamp) {
    this.panel = panel;
    this.index = index;
    this.stamp = stamp;
    this.key = `${this.person().key}/${stamp}`;
    this.onChange = () => {};
  }

  person() {
    return this.panel.people[this.index];
  }

  /** The student's standing marks, but for the one that is typed here. */
  others() {
    const { marks, marking } = this.panel;
    const { marks: places, outdated } = this.person();
    const all = places.map((place) => ({ ...marks[place], isOutdated: outdated.includes(place) }));
    return all.filter(({ key }) => key !== this.key && !marking.get(`replaced/${key}`));
  }

  /** Then only moving on settles it, and not the first key that is typed. */
  isContested() {
    return ["disputed", "outdated"].includes(this.person().state);
  }

  /**
   * By the columns of hand-marks.csv: what is typed here, over what the other marks agree on.
   * @returns {Record<string, string>}
   */
  columns() {
    const { marking } = this.panel;
    const typed = marking.get(`replaced/${this.key}`) ? undefined : marking.get(`mark/${this.key}`);
    const own = typed ? handMarks.columnsOf(typed) : {};
    if (this.others().length === 0) return own;
    return { ...this.person().said, ...Object.fromEntries(Object.entries(own).filter(([, text]) => text || this.isContested())) };
  }

  /**
   * With each key, so that a reload loses nothing.
   * @param {Record<string, string>} changes
   */
  set(changes, replacesOthers = !this.isContested()) {
    const { key: person, student, id } = this.person();
    const { score = "", comment = "", ...columns } = { ...this.columns(), ...changes };
    const mark = { person, student, id, score, comment, columns, markedOn: this.stamp, maxScore: this.panel.maxScore };
    const replaced = replacesOthers ? this.others().map((other) => [`replaced/${other.key}`, true]) : [];
    this.panel.marking.set({ [`mark/${this.key}`]: mark, [`replaced/${this.key}`]: null, ...Object.fromEntries(replaced) });
    this.onChange();
  }

  /**
   * Puts this mark in place of those that are outdated or disagree, if it answers them.
   * @param {boolean} hasScore
   */
  settle(hasScore) {
    if (!this.isContested()) return;
    const { state, disputed } = this.person();
    const columns = this.columns();
    const isDecided = state === "disputed" ? disputed.every((column) => columns[column]?.trim()) : hasScore || this.panel.marking.get(`mark/${this.key}`) !== undefined;
    if (isDecided) this.set({}, true);
  }

  /** Why the student is here, and what other marks there are for them. */
  showStanding() {
    const { panel } = this;
    const person = this.person();
    const { student, id, state, fault, remarks, ownScore } = person;
    const isTheirs = (/** @type {KeptMark} */ mark) => mark.student === student && mark.id === id;
    const columns = this.columns();
    const isInForce = (/** @type {KeptMark} */ mark) => Object.entries(handMarks.columnsOf(mark)).every(([column, text]) => !text || text === columns[column]);
    const replaced = handMarks.all(panel.marking).filter((mark) => isTheirs(mark) && panel.marking.get(`replaced/${mark.key}`) && !isInForce(mark));
    /** @type {(mark: KeptMark, label: string) => HTMLElement} */
    const offer = (mark, label) => {
      const use = () => {
        this.set(Object.fromEntries(Object.entries(handMarks.columnsOf(mark)).filter(([column, text]) => text || column === "score")));
        (mark.score ? byId("desk-score", HTMLElement) : panel.desk.inHand()?.root)?.focus();
      };
      return make("p", {}, `${label}: ${handMarks.inWords(mark)} `, linkButton("Use it", use, `Use it: ${handMarks.inWords(mark)}`));
    };
    const lateness = panel.list.lateness(person);
    const advice = {
      counts: lateness && `They ${lateness}.`,
      rejected: "",
      disputed: `${fault}. Give the mark that is to count, or use one of these; then press Enter.`,
      outdated: `${fault}. ${ownScore ? `The work now earns ${ownScore}: Enter accepts that, unless you mark it otherwise.` : "Enter accepts each mark as it is shown."}`,
    }[state];
    const offers = [...this.others().map((mark) => offer(mark, mark.isOutdated ? "Earlier" : "By hand")), ...replaced.map((mark) => offer(mark, "Replaced"))];
    const reason = make("div", {}, ...(advice ? [make("p", { className: "bad" }, advice)] : []), ...offers, ...(remarks ? [make("p", {}, remarks)] : []));
    const place = byId("desk-reason", HTMLElement);
    if (!place.firstChild?.isEqualNode(reason)) place.replaceChildren(reason);
  }
}
