/* global byId, make, accepted, onClick, linkButton, showValue, showRejection, showHandIn, handMarks */
/* exported Desk */
"use strict";

/** One student's hand-in beside the right values, with a box for the score. */
class Desk {
  /** @param {MarkingPanel} panel */
  constructor(panel) {
    this.panel = panel;
    this.root = byId("desk", HTMLElement);
    this.score = byId("desk-score", HTMLInputElement);
    this.comment = byId("desk-comment", HTMLInputElement);
    /** `key` is that of the mark which is typed here. @type {{index: number, key: string, stamp: string} | null} */
    this.current = null;
    this.showing = new AbortController();
    this.isMoving = false;
    /** @type {{key: string, field?: HTMLInputElement} | null} */
    this.place = null;

    const form = byId("desk-form", HTMLFormElement);
    form.addEventListener("input", () => this.keep(!this.isContested()));
    form.addEventListener("submit", (event) => {
      event.preventDefault();
      this.moveOn();
    });
    onClick("desk-close", async () => {
      this.close();
      await panel.update();
      byId("download-gradebook", HTMLElement).focus();
    });
  }

  person() {
    return this.panel.people[this.current?.index ?? 0];
  }

  /** The student's standing marks, but for the one that is typed here. */
  otherMarks() {
    const { marks, marking } = this.panel;
    return this.person().marks.map((place) => marks[place]).filter(({ key }) => key !== this.current?.key && !marking.get(`replaced/${key}`));
  }

  /** @param {KeptMark} mark */
  isOutdated({ markedOn }) {
    return markedOn !== "" && markedOn !== this.current?.stamp;
  }

  /** Then only Enter settles it, and not the first key that is typed. */
  isContested() {
    return this.person().state === "disputed" || this.otherMarks().some((mark) => this.isOutdated(mark));
  }

  /**
   * With each key, so that a reload loses nothing.
   * @param {boolean} replacesOthers
   */
  keep(replacesOthers) {
    if (!this.current) return;
    const { key, stamp } = this.current;
    const { key: person, student, id } = this.person();
    const replaced = replacesOthers ? this.otherMarks().map((other) => [`replaced/${other.key}`, true]) : [];
    const mark = { person, student, id, score: this.score.value, comment: this.comment.value, markedOn: stamp };
    this.panel.marking.set({ [`mark/${key}`]: mark, [`replaced/${key}`]: null, ...Object.fromEntries(replaced) });
  }

  /** Whether the boxes hold a decision on marks that are outdated or disagree. Enter skips otherwise. */
  isDecided() {
    const { state, ownScore } = this.person();
    if (this.score.value.trim()) return true;
    return state === "disputed" ? this.comment.value.trim() !== "" && this.otherMarks().every(({ score }) => !score) : ownScore !== "";
  }

  async moveOn() {
    const { current, panel } = this;
    if (!current || this.isMoving) return;
    this.isMoving = true;
    if (this.isContested() && this.isDecided()) this.keep(true);
    if ((await panel.update()) && this.person().state !== "rejected") await this.openNext(current.index);
    this.isMoving = false;
  }

  /** @param {number} after the person who was open last */
  async openNext(after = -1, takesFocus = true) {
    const queue = this.panel.list.queue();
    const next = queue.find((index) => index > after) ?? queue[0];
    if (next !== undefined) return this.open(next, takesFocus);
    this.close();
    if (after >= 0) byId("download-gradebook", HTMLElement).focus();
  }

  /** Notes who is open, and where the cursor is, for when the class has been marked again. */
  keepPlace() {
    if (this.current) this.place = { key: this.person().key, field: [this.score, this.comment].find((input) => input === document.activeElement) };
  }

  /** Keys that are still being typed must reach the student they are meant for, or nobody. */
  async resume() {
    const { place } = this;
    const index = this.panel.people.findIndex(({ key }) => key === place?.key);
    this.place = null;
    if (index < 0) return this.openNext(-1, !place && !document.activeElement?.closest("#rules, .shelf"));
    await this.open(index, false);
    if (!place?.field) return;
    this.root.scrollIntoView();
    place.field.focus({ preventScroll: true });
  }

  close() {
    this.current = null;
    this.root.hidden = true;
    this.showing.abort();
  }

  /** What the boxes hold until something is typed: the mark that counts, or an outdated one's parts. */
  proposal() {
    const { state, ownScore } = this.person();
    const others = state === "disputed" ? [] : this.otherMarks();
    const newestFirst = [...others.filter((mark) => !this.isOutdated(mark)), ...others.filter((mark) => this.isOutdated(mark)).reverse()];
    return {
      // New work that the program has marked starts from that mark.
      score: newestFirst.find((mark) => mark.score && !(ownScore && this.isOutdated(mark)))?.score ?? "",
      comment: newestFirst.find(({ comment }) => comment)?.comment ?? "",
    };
  }

  /** Also after a change in another tab. */
  showMark() {
    if (!this.current) return;
    const { marking } = this.panel;
    const typed = marking.get(`replaced/${this.current.key}`) ? undefined : marking.get(`mark/${this.current.key}`);
    const { score, comment } = typed ?? this.proposal();
    showValue(this.score, score);
    showValue(this.comment, comment);
  }

  /** Why the student is here, and what other marks there are for them. */
  showStanding() {
    if (!this.current) return;
    const { panel } = this;
    const person = this.person();
    const { student, id, state, fault, remarks, ownScore } = person;
    this.showMark();
    showRejection(this.score, state === "rejected" ? fault : "");
    this.score.placeholder = ownScore;

    const standing = this.otherMarks();
    const isTheirs = (/** @type {KeptMark} */ mark) => mark.student === student && mark.id === id;
    const replaced = handMarks.all(panel.marking).filter((mark) => isTheirs(mark) && panel.marking.get(`replaced/${mark.key}`));
    /** @type {(mark: KeptMark, label: string) => HTMLElement} */
    const offer = (mark, label) => {
      const use = () => {
        [this.score.value, this.comment.value] = [mark.score, mark.comment];
        this.keep(!this.isContested());
        this.score.focus();
      };
      return make("p", {}, `${label}: ${handMarks.inWords(mark)} `, linkButton("Use it", use, `Use it: ${handMarks.inWords(mark)}`));
    };
    const advice = {
      counts: "",
      rejected: "",
      disputed: `${fault}. Type the mark that is to count, or use one of these; then press Enter.`,
      outdated: `${fault}. ${ownScore ? `The work now earns ${ownScore}: Enter accepts that, unless you type another total.` : "Enter accepts the total in the box."}`,
    }[state];
    const lateness = panel.list.lateness(person);
    const words = [advice, state === "counts" && lateness && `They ${lateness}.`].flatMap((text) => (text ? [make("p", { className: "bad" }, text)] : []));
    const offers = [...standing.map((mark) => offer(mark, this.isOutdated(mark) ? "Earlier" : "By hand")), ...replaced.map((mark) => offer(mark, "Replaced"))];
    const reason = make("div", {}, ...words, ...offers, ...(remarks ? [make("p", {}, remarks)] : []));
    const place = byId("desk-reason", HTMLElement);
    if (!place.firstChild?.isEqualNode(reason)) place.replaceChildren(reason);
  }

  /** @param {number} index */
  async open(index, takesFocus = true) {
    const { panel } = this;
    // Until the next hand-in is on show, a score could only go to the wrong student.
    this.current = null;
    this.score.readOnly = this.comment.readOnly = true;
    const desk = accepted(panel.root, (await panel.marker?.ask("desk", { person: index })) ?? null);
    if (!desk) return;
    panel.showProgress(null); // of marking again, if showing it stopped the engine
    const { key, student, id } = panel.people[index];
    const queue = panel.list.queue();
    this.current = { index, key: `${key}/${desk.stamp}`, stamp: desk.stamp };
    byId("desk-name", HTMLElement).textContent = id && id !== student ? `${student} (${id})` : student;
    byId("desk-place", HTMLElement).textContent = queue.includes(index) ? `${queue.indexOf(index) + 1} of ${queue.length} in the queue` : "";
    byId("desk-score-label", HTMLElement).textContent = `Total, of ${panel.maxScore}`;
    byId("right-values", HTMLElement).innerHTML = desk.rightValues;
    this.showStanding();
    this.score.readOnly = this.comment.readOnly = false;

    this.showing.abort();
    this.showing = new AbortController();
    const shown = desk.files.map((file) => showHandIn(file, this.showing.signal));
    const handIn = byId("hand-in", HTMLElement);
    handIn.replaceChildren(...(shown.length > 0 ? shown : [make("p", {}, "Nothing was handed in.")]));
    this.root.hidden = false;
    handIn.scrollTop = 0;
    if (!takesFocus) return;
    this.root.scrollIntoView();
    this.score.focus({ preventScroll: true });
    this.score.select();
  }
}
