/* global hashOf */
/* exported handMarks */
"use strict";

/** @typedef {HandMark & {key: string, source: string}} KeptMark `source` is empty for one typed here */

/** The marks that people have given in a marking: typed in this page, or merged from files. */
const handMarks = {
  /**
   * @param {KeptDocument} marking
   * @returns {KeptMark[]}
   */
  all(marking) {
    // A merged mark goes by its content, so that one which was replaced stays so in a later file.
    const keyOf = (/** @type {HandMark} */ { student, id, score, comment, markedOn, columns }) => hashOf(JSON.stringify([student, id, score, comment, markedOn, ...Object.entries(columns ?? {})]));
    /** @type {(mark: HandMark, source: string) => KeptMark} */
    const asMerged = (mark, source) => ({ ...mark, key: keyOf(mark), source, markedOn: mark.markedOn || (marking.get(`stamp/${keyOf(mark)}`) ?? "") });
    const merged = marking.under("merged/").flatMap(([, { name, marks }]) => marks.map((mark) => asMerged(mark, name)));
    const typed = marking.under("mark/").map(([key, mark]) => ({ ...mark, key, source: "" }));
    const once = new Map([...merged, ...typed].map((mark) => [mark.key, mark]));
    return [...once.values()].filter((mark) => Object.values(this.columnsOf(mark)).some((text) => text.trim()));
  },

  /**
   * By the columns of hand-marks.csv.
   * @param {HandMark} mark
   * @returns {Record<string, string>}
   */
  columnsOf({ score, comment, columns }) {
    return { ...columns, score, comment };
  },

  /**
   * Those that no grader has put another in place of.
   * @param {KeptDocument} marking
   */
  standing(marking) {
    return this.all(marking).filter(({ key }) => !marking.get(`replaced/${key}`));
  },

  /** @param {KeptMark} mark */
  inWords({ score, comment, columns = {}, source }) {
    const others = Object.entries(columns).flatMap(([column, text]) => (text.trim() ? [`${column.replace(/^q(?=\d)/, "question ").replace("_", " ")} “${text}”`] : []));
    const parts = [score.trim() || (others.length > 0 ? "" : "only a comment"), ...others, comment.trim() && `“${comment}”`];
    return parts.filter((part) => part).join(", ") + (source ? ` (from ${source})` : "");
  },
};
