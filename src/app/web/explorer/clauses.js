/* exported Clauses */
"use strict";

/** What a grader says of one question: a cell such as "q2" of hand-marks.csv. The engine reads it. */
class Clauses {
  static ofValues = ["right", "blank", "values right", "as read"];

  /**
   * @param {string} cell
   * @param {number} rubricLines
   */
  constructor(cell, rubricLines) {
    this.all = cell.split(";").map((clause) => clause.trim().replace(/^[^=]*/, (start) => start.toLowerCase())).filter((clause) => clause);
    this.rubricLines = rubricLines;
  }

  toString() {
    return this.all.some((clause) => clause !== "draft") ? this.all.join("; ") : "";
  }

  /** @param {string} clause */
  has(clause) {
    return this.all.includes(clause);
  }

  /**
   * @param {(clause: string) => boolean} isReplaced
   * @param {string} clause none to remove them
   */
  put(isReplaced, clause = "") {
    this.all = [...this.all.filter((old) => !isReplaced(old)), ...(clause ? [clause] : [])];
    return this;
  }

  /** @param {boolean} isDraft */
  drafted(isDraft) {
    this.put((clause) => clause === "draft");
    if (isDraft) this.all.unshift("draft");
    return this;
  }

  points() {
    return this.all.find((clause) => /^[^a-z]/.test(clause)) ?? "";
  }

  /** @param {string} points none to go by the rest again, once that is confirmed */
  withPoints(points) {
    const old = this.points();
    return this.put((clause) => clause === old, points).drafted(points === "");
  }

  /** @returns {number[] | undefined} the numbers of the rubric's lines */
  ticks() {
    const listed = this.all.find((clause) => clause.startsWith("rubric "));
    if (listed) return listed.match(/\d+/g)?.map(Number) ?? [];
    if (this.has("right")) return Array.from({ length: this.rubricLines }, (_, index) => index + 1);
    return this.has("blank") ? [] : undefined;
  }

  /** @param {number[]} lines */
  withTicks(lines) {
    return this.withPoints("").put((clause) => clause.startsWith("rubric "), `rubric ${[...lines].sort((a, b) => a - b).join(" ") || "none"}`);
  }

  /** @param {string} clause */
  isOfValues(clause) {
    return clause !== "draft" && clause !== this.points() && !clause.startsWith("rubric ");
  }

  saysValues() {
    return this.all.some((clause) => this.isOfValues(clause));
  }

  /**
   * A change to the values leaves the ticks as they are.
   * @param {(clause: string) => boolean} isReplaced
   * @param {string} clause
   */
  withValues(isReplaced, clause) {
    const ticks = this.rubricLines > 0 && this.ticks();
    if (ticks) this.withTicks(ticks);
    return this.withPoints("").put((old) => Clauses.ofValues.includes(old) || isReplaced(old), clause);
  }

  /**
   * What the student wrote there, as it was typed.
   * @param {string} place
   */
  valueAt(place) {
    return this.all.find((clause) => clause.startsWith(`${place} =`))?.slice(place.length + 2).trim() ?? "";
  }

  /**
   * @param {string} place an entry, or a field with all of its entries
   * @param {string} said such as "= 5" or "wrong"; none to take back what was said
   */
  withPlace(place, said) {
    const isThere = (/** @type {string} */ clause) => clause.startsWith(place) && /^(\[| ?=| wrong$| blank$)/.test(clause.slice(place.length));
    return this.withValues(isThere, said && `${place} ${said.replaceAll(";", ",")}`);
  }
}
