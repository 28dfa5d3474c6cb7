/* exported Work */
"use strict";

/** What a student has put into one exercise, as the boxes and the engine see their attempt. */
class Work {
  /**
   * Two questions may have the same numbers.
   * @param {Answers["identify"]} identified
   */
  static stampsOf({ numbers }) {
    return numbers.map((stamp, index) => `${stamp}.${numbers.slice(0, index).filter((other) => other === stamp).length}`);
  }

  /**
   * Where the text of a box, a pick or a field is kept. It goes by the question's numbers, and not
   * its place, so it outlasts a corrected homework and never stands under another question.
   * @param {string} key such as "Q2 result"
   * @param {Answers["identify"]} identified
   */
  static placeOf(key, identified) {
    const [, number = "1", box = key] = (identified.isNumbered && /^Q(\d+) (.*)/.exec(key)) || [];
    return `${Work.stampsOf(identified)[Number(number) - 1]}/${box}`;
  }

  /**
   * @param {KeptDocument} attempt
   * @param {Answers["identify"]} identified
   */
  constructor(attempt, identified) {
    this.attempt = attempt;
    this.identified = identified;
    /** By the key of each box, pick and field. @type {Record<string, string>} */
    this.typed = {};
    /** @type {Record<string, string>} */
    this.triedFirst = {};
    /** @type {string[]} */
    this.revealed = [];
    /** Those that were finished since the last marking. @type {Set<string>} */
    this.committed = new Set();
    this.read();
  }

  /** @param {"typed/" | "first/" | "revealed/"} start */
  texts(start) {
    const prefix = (/** @type {number} */ index) => (this.identified.isNumbered ? `Q${index + 1} ` : "");
    const texts = Work.stampsOf(this.identified).flatMap((stamp, index) => this.attempt.under(`${start}${stamp}/`).map(([box, text]) => [prefix(index) + box, text]));
    return /** @type {Record<string, string>} */ (Object.fromEntries(texts));
  }

  read() {
    this.typed = { ...this.texts("typed/"), name: this.attempt.get("student") ?? "" };
    this.triedFirst = this.texts("first/");
    this.revealed = Object.keys(this.texts("revealed/"));
  }

  /** What was typed for questions that have since been changed or taken out. */
  outdated() {
    const stamps = Work.stampsOf(this.identified);
    const left = this.attempt.under("typed/").filter(([place]) => !stamps.includes(place.split("/")[0]));
    // The key of a box or a pick means nothing to a reader, while a field's is its label.
    const inWords = (/** @type {string} */ key, /** @type {string} */ text) => (key.startsWith("pick ") ? [] : key.startsWith("box ") ? [text] : [`${key} = ${text}`]);
    return left.flatMap(([place, text]) => inWords(place.slice(place.indexOf("/") + 1), text));
  }

  /** @param {Changes} changes */
  save(changes) {
    this.attempt.set(changes);
    this.read();
  }

  /**
   * @param {string} key
   * @param {string} text
   */
  type(key, text) {
    this.save(key === "name" ? { student: text } : { [`typed/${Work.placeOf(key, this.identified)}`]: text || null });
  }

  /** @param {string} key */
  reveal(key) {
    this.save({ [`revealed/${Work.placeOf(key, this.identified)}`]: "yes" });
  }

  /**
   * Remembers the first wrong try at each thing that was just finished.
   * @param {Record<string, string>} marked the texts that the marks are for
   * @param {Record<string, Mark>} marks
   */
  noteSlips(marked, marks) {
    for (const key of this.committed) {
      if (marks[key]?.verdict === "wrong" && !(key in this.triedFirst)) this.save({ [`first/${Work.placeOf(key, this.identified)}`]: marked[key] });
    }
    this.committed.clear();
  }

  question() {
    return { typed: this.typed, triedFirst: this.triedFirst, revealed: this.revealed };
  }
}
