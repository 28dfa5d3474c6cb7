/* global store, Work, identityOf */
/* exported attempts */
"use strict";

/** Finds the attempt that belongs to a task, among those that the browser keeps. */
const attempts = {
  /**
   * The student's own come before those that came in links.
   * @param {(task: Values["task"], attempt: KeptDocument) => boolean} test
   */
  where(test) {
    const found = store.list("attempt").filter((one) => test(/** @type {Values["task"]} */ (one.get("task")), one));
    return found.sort((a, b) => Number(a.get("isFromLink") ?? false) - Number(b.get("isFromLink") ?? false));
  },

  /**
   * Whether two may be versions of one homework. Earlier files have no identity, but only an id.
   * @param {HomeworkFile} one
   * @param {HomeworkFile} other
   */
  mayBeSame(one, other) {
    if (identityOf(one) && identityOf(other)) return identityOf(one) === identityOf(other);
    return one.exercise === other.exercise && Boolean(one.file) === Boolean(other.file);
  },

  /**
   * @param {Task} task
   * @param {Answers["identify"]} identified
   */
  at(task, identified) {
    const stamps = Work.stampsOf(identified);
    return this.where((other, attempt) => {
      if (other.seed !== task.seed || !this.mayBeSame(task, other)) return false;
      const isCertain = other.file === task.file || (identityOf(task) !== "" && identityOf(other) !== "");
      return isCertain || stamps.some((stamp) => attempt.under(`typed/${stamp}/`).length > 0);
    });
  },

  /**
   * How the student spelt the same id when they began, since each spelling gives other numbers.
   * @param {Task} task
   * @param {Answers["identify"]} identified
   */
  firstSpelling(task, { spellings: [whole, number] }) {
    const isAlike = (/** @type {string[]} */ [theirs, theirNumber]) => whole !== "" && (whole === theirs || whole === theirNumber || number === theirs);
    const alike = this.where((other) => this.mayBeSame(task, other) && isAlike(other.spellings)).map((one) => one.get("task")?.seed);
    return alike.includes(task.seed) ? task.seed : (alike[0] ?? task.seed);
  },

  /**
   * @param {Task} task
   * @param {Answers["identify"]} identified
   * @returns {Changes}
   */
  beginning({ exercise, file, seed }, { title, spellings }) {
    return { kind: "attempt", task: { exercise, file, seed, title, spellings } };
  },

  /**
   * Work in the form that links and the browser held before there were documents.
   * @param {string} text
   * @param {Answers["identify"]} identified
   * @returns {Changes}
   */
  formerWork(text, identified) {
    const placed = (/** @type {string} */ key) => Work.placeOf(key, identified);
    const entries = [...new URLSearchParams(text)].map(([key, value]) => {
      if (key.startsWith("first:")) return [`first/${placed(key.slice("first:".length))}`, value];
      if (key === "revealed") return [`revealed/${placed(value)}`, "yes"];
      return [key === "name" ? "student" : `typed/${placed(key)}`, value];
    });
    return Object.fromEntries(entries.filter(([, value]) => value));
  },

  /**
   * The attempt that holds the work in a link: one that has it all already, or else a new one.
   * @param {string} text
   * @param {Task} task
   * @param {Answers["identify"]} identified
   */
  fromLink(text, task, identified) {
    const work = this.formerWork(text, identified);
    const hasIt = (/** @type {KeptDocument} */ one) => Object.entries(work).every(([key, value]) => one.entries.get(key)?.value === value);
    const found = this.at(task, identified).find(hasIt);
    if (found) return found;
    const attempt = store.document();
    attempt.set({ ...this.beginning(task, identified), ...work, isFromLink: true });
    return attempt;
  },

  /** @param {KeptDocument} attempt */
  describe(attempt) {
    const { title = "An exercise", seed = "" } = attempt.get("task") ?? {};
    const count = attempt.under("typed/").length;
    const parts = [title, seed && `variant ${seed}`, attempt.get("student"), `${count} filled in`, attempt.get("isFromLink") && "from a link"];
    return parts.filter((part) => part).join(", ");
  },
};
