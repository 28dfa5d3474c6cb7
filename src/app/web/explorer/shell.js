/* global attempts, incoming, notify */
/* exported Shell */
"use strict";

/** @typedef {{words: string[], actions: Record<string, () => unknown>}} Notice */

/** Sends each file that the reader brings to the tab and the document that it is for. */
class Shell {
  /**
   * @param {Engine} engine
   * @param {(changes: Record<string, string | null>) => void} visit changes the address, and shows that
   */
  constructor(engine, visit) {
    this.engine = engine;
    this.visit = visit;
    /** A students' copy has only the first. @type {{exercises?: ExercisePanel, homework?: HomeworkPanel, marking?: MarkingPanel}} */
    this.panels = {};
    /** Files are taken in the order that they came, however long each takes to read. @type {Promise<unknown>} */
    this.taking = Promise.resolve();
  }

  /** @param {() => unknown} action */
  inTurn(action) {
    this.taking = this.taking.then(action).catch((error) => notify(`That could not be done: ${error.message}`));
  }

  /**
   * @param {File[]} files of a field
   * @param {"" | "homework" | "roster" | "work"} meantAs
   * @param {(homework: HomeworkFile) => unknown} [useHomework] in place of the usual
   */
  take(files, meantAs, useHomework) {
    this.takeChosen(incoming.fromField(files), meantAs, useHomework);
  }

  /** @type {(chosen: Chosen[], meantAs: "" | "homework" | "roster" | "work", useHomework?: (homework: HomeworkFile) => unknown) => void} */
  takeChosen(chosen, meantAs, useHomework) {
    this.inTurn(async () => {
      notify("");
      await this.deal(await incoming.sort(this.engine, chosen, meantAs), useHomework);
    });
  }

  /** @type {(homework: HomeworkFile, roster?: KeptRoster) => void} */
  mark(homework, roster) {
    this.inTurn(() => this.toMarking({ homework, roster, work: [], marks: [], documents: [], refusals: [] }));
  }

  /** @type {(sorted: Sorted, useHomework?: (homework: HomeworkFile) => unknown) => Promise<void>} */
  async deal(sorted, useHomework) {
    const { homework, roster, work, marks, documents, refusals } = sorted;
    const { exercises, homework: writing, marking } = this.panels;
    for (const values of documents) {
      const { kind, task } = values;
      const shelf = { attempt: exercises, homework: writing, marking }[String(kind)]?.shelf;
      if (shelf && (!exercises?.homework || (task && attempts.mayBeSame(exercises.homework, task)))) shelf.add(values);
      else refusals.push("That file is not an attempt at this homework.");
    }
    const isOfClass = work.length > 0 || marks.length > 0;
    const tab = document.body.dataset.tab;
    const tellRefusals = () => {
      if (refusals.length > 0) notify(refusals.join(" "));
    };
    if (!homework && !roster && !isOfClass) return tellRefusals();
    if (!marking || (tab === "exercises" && !homework && !roster && work.length === 1)) {
      refusals.push("Only an attempt that was saved with “Save as a file” can be loaded here.");
    } else if (tab === "homework" && !isOfClass) {
      if (homework) await (useHomework ?? ((file) => writing?.load(file)))(homework);
      if (roster) writing?.useRoster(roster);
    } else if (tab === "exercises" && homework && !roster && !isOfClass) {
      exercises?.choose({ exercise: homework.exercise, file: homework.file });
    } else {
      return this.toMarking(sorted);
    }
    tellRefusals();
  }

  /** @param {Sorted} sorted */
  async toMarking(sorted) {
    this.visit({ tab: "marking" });
    const { words = [], actions = {} } = (await this.panels.marking?.files.take(sorted)) ?? {};
    notify([...sorted.refusals, ...words].join(" "), actions);
  }
}
