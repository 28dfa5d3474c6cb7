/* global store, choose, handMarks, identityOf, incoming */
/* exported markings */
"use strict";

/** @typedef {Omit<Sorted, "homework"> & {homework?: KeptHomework}} ForMarking */

/** Finds the marking that files belong to: that of this homework, and of this class. */
const markings = {
  /** @param {KeptDocument} marking */
  describe(marking) {
    const title = marking.get("homework")?.title ?? (marking.get("formerKey") ? "Marks from an earlier version of this page" : "A marking with no homework");
    const roster = marking.get("files/roster");
    // Two sections' rosters may have the same file name.
    if (roster?.students[0]) return `${title}: ${roster.students[0].name} and the rest of ${roster.name}`;
    const whose = marking.under("files/work/")[0]?.[1].chosen[0]?.name ?? handMarks.all(marking)[0]?.student;
    return whose ? `${title}: ${whose}` : title;
  },

  /** @param {KeptDocument} marking */
  nameOf(marking) {
    return marking.get("name")?.trim() || this.describe(marking);
  },

  /** @param {KeptDocument} kept a marking, or a homework with a roster */
  studentsOf(kept) {
    return kept.get("files/roster")?.students.map(({ name }) => name) ?? kept.get("files/names") ?? handMarks.all(kept).map(({ student }) => student);
  },

  /**
   * Students come and go during a term, and platforms put their names in either order.
   * @param {string[]} names
   * @param {string[]} others
   */
  areOneClass(names, others) {
    const plain = (/** @type {string} */ name) => name.toLowerCase().split(/[\s,]+/).sort().join();
    const known = new Set(others.map(plain));
    return 2 * names.filter((name) => known.has(plain(name))).length > Math.min(names.length, others.length);
  },

  /** @type {(one: KeptHomework, other: KeptHomework) => boolean} */
  isSameHomework(one, other) {
    // With no title of its own it has its file's name, which a browser numbers when it is saved again.
    const titleOf = (/** @type {KeptHomework} */ { title, hasTitle }) => (hasTitle ? title : title.replace(/ ?\(\d+\)$/, ""));
    const identities = [one, other].map(identityOf);
    return one.questions === other.questions && titleOf(one) === titleOf(other) && (identities.includes("") || identities[0] === identities[1]);
  },

  /** @type {(one: KeptHomework, other: KeptHomework) => boolean} */
  mayBeSameHomework(one, other) {
    return one.questions === other.questions || one.title === other.title || (identityOf(one) !== "" && identityOf(one) === identityOf(other));
  },

  /**
   * Whether nothing in it could be taken for another homework's.
   * @param {KeptDocument} marking
   */
  isBeingSetUp(marking) {
    if (handMarks.all(marking).length > 0) return false;
    return !marking.get("homework") || (marking.under("files/work/").length === 0 && !marking.get("rule/assignment"));
  },

  /**
   * @param {KeptDocument} marking
   * @param {Chosen[]} work
   * @returns {Promise<Chosen[]>} those of them that it does not hold yet
   */
  async newTo(marking, work) {
    const held = marking.under("files/work/").flatMap(([, { chosen }]) => chosen);
    const fresh = [];
    for (const one of work) {
      // A loose file is known by its name too, for two students may send the same.
      const alike = held.filter(({ name }) => name === one.name || /\.zip$/i.test(one.name));
      if (!(await Promise.all(alike.map((other) => incoming.haveSameBytes(one, other)))).includes(true)) fresh.push(one);
    }
    return fresh;
  },

  /**
   * @param {ForMarking} files
   * @param {KeptDocument} current
   * @returns {Promise<KeptDocument | "new" | undefined>} nothing if the reader cancels
   */
  async placeFor(files, current) {
    const homework = files.homework ?? current.get("homework");
    if (!homework || this.isBeingSetUp(current)) return current;
    const names = files.roster?.students.map(({ name }) => name);
    const isOfClass = (/** @type {KeptDocument} */ one) => !names || !one.get("files/roster") || this.areOneClass(names, this.studentsOf(one));
    const ofClass = [current, ...store.list("marking")].filter(isOfClass);
    /** @type {(test: (one: KeptHomework, other: KeptHomework) => boolean) => KeptDocument | undefined} */
    const first = (test) =>
      ofClass.find((one) => {
        const theirs = one.get("homework");
        return theirs && test(homework, theirs);
      });

    const same = first(this.isSameHomework);
    if (same) return this.ifRosterFits(same, files);
    if (!files.homework) return files.work.length > 0 ? "new" : this.ifRosterFits(current, files);
    if (current.get("formerKey") === homework.formerKey && !current.get("homework")) return current;
    const mayBeCorrection = ofClass.includes(current) && (files.work.length === 0 || !current.get("homework"));
    const similar = first(this.mayBeSameHomework) ?? (mayBeCorrection ? current : undefined);
    if (!similar) return "new";
    const question = `Is “${homework.title}” a new homework, or the one that you are marking in “${this.nameOf(similar)}”?`;
    const choice = await choose(question, ["A new homework", "The same homework"]);
    return choice && (choice === "A new homework" ? "new" : this.ifRosterFits(similar, files));
  },

  /**
   * Another marking of the same homework, unless it is known to be another class's.
   * @param {KeptDocument} marking
   */
  twinOf(marking) {
    const homework = marking.get("homework");
    const names = this.studentsOf(marking);
    return store.list("marking").find((other) => {
      const theirs = other.get("homework");
      return other !== marking && homework && theirs && this.isSameHomework(homework, theirs) && (names.length === 0 || this.areOneClass(names, this.studentsOf(other)));
    });
  },

  /**
   * Another roster may be another section's, or next week's, unless it has the same students and
   * comes with this homework.
   * @param {KeptDocument} marking
   * @param {ForMarking} files
   */
  async ifRosterFits(marking, { roster, homework }) {
    const before = marking.get("files/roster");
    if (!roster || !before || (await incoming.haveSameBytes(roster, before))) return marking;
    const lacking = before.students.filter(({ seed }) => !roster.students.some((student) => student.seed === seed));
    if (lacking.length === 0 && homework) return marking;
    const lack = lacking.length > 0 ? ` It lacks ${lacking.length} of that one's ${before.students.length} ids, such as that of ${lacking[0].name}.` : "";
    const question = `Is “${roster.name}” to replace the roster of “${this.nameOf(marking)}”?${lack} For another class or another homework, start a new marking.`;
    const choice = await choose(question, ["Start a new marking with it", "Use it in this marking"]);
    return choice && (choice === "Use it in this marking" ? marking : "new");
  },

  /**
   * The earlier page kept marks by a hash of the homework, for all classes together.
   * @param {KeptDocument} marking that is getting its first homework
   * @param {KeptHomework} homework
   * @returns {Changes}
   */
  formerMarks(marking, { formerKey, questions }) {
    const holder = marking.get("merged/former") ? marking : store.list("marking").find((one) => one.get("formerKey") === formerKey);
    const former = holder?.get("merged/former");
    if (!holder || !former) return {};
    if (holder !== marking && !holder.get("homework")) holder.erase();
    const marks = former.marks.map((mark) => ({ ...mark, markedOn: mark.markedOn.replace(/^:/, `${questions}:`) }));
    return { formerKey, "merged/former": { ...former, marks } };
  },
};
