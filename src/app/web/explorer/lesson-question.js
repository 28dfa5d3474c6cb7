/* global byId, make, onClick, store */
/* exported LessonQuestion */
"use strict";

/** @typedef {{text?: string, setting?: number[], isSolved?: boolean}} ScreenWork */

/** What a screen of the lesson asks, with the student's work on it, which the browser keeps. */
class LessonQuestion {
  /**
   * @param {string} key of a screen
   * @returns {ScreenWork}
   */
  static workOn(key) {
    try {
      return JSON.parse(store.document("progress").get(`lesson/${key}`) ?? "") ?? {};
    } catch {
      return {};
    }
  }

  /**
   * @param {Engine} engine
   * @param {LiveFigure} figure
   * @param {() => void} onSolved
   */
  constructor(engine, figure, onSolved) {
    this.engine = engine;
    this.figure = figure;
    this.onSolved = onSolved;
    this.form = byId("lesson-question", HTMLFormElement);
    this.answer = byId("lesson-answer", HTMLInputElement);
    this.key = "";
    /** @type {LessonScreen | null} */
    this.screen = null;
    /** Counts changes, so that a verdict on an earlier reply is not shown. */
    this.edition = 0;

    this.form.addEventListener("input", () => this.change({ text: this.text() }));
    this.form.addEventListener("submit", (event) => {
      event.preventDefault();
      this.judge();
    });
    onClick("lesson-hint", () => this.tell("hint", `Hint: ${this.screen?.hint}`));
    onClick("lesson-solution", () => {
      if (this.screen?.target) figure.move([...this.screen.target.entries()]);
      this.tell("solution", this.screen?.solution ?? "");
    });
  }

  text() {
    return this.screen?.choices ? String(new FormData(this.form).get("choice") ?? "") : this.answer.value;
  }

  /**
   * @param {LessonScreen} screen
   * @param {string} key where its work is kept
   */
  open(screen, key) {
    Object.assign(this, { screen, key, edition: this.edition + 1 });
    const { text = "", isSolved } = LessonQuestion.workOn(key);
    byId("lesson-prompt", HTMLElement).innerHTML = screen.prompt;
    this.answer.hidden = Boolean(screen.choices ?? screen.target);
    this.answer.value = text;
    this.answer.placeholder = screen.isList ? "numbers, with commas between" : "a number";
    const choices = (screen.choices ?? []).map((choice, index) =>
      make("label", {}, make("input", { type: "radio", name: "choice", value: String(index), checked: text === String(index) }), make("span", { innerHTML: choice })),
    );
    byId("lesson-choices", HTMLElement).replaceChildren(...choices);
    byId("lesson-choices", HTMLElement).hidden = choices.length === 0;
    this.tell("", "");
    if (isSolved) this.judge(true);
  }

  /** @param {ScreenWork} change */
  save(change) {
    store.document("progress").set({ [`lesson/${this.key}`]: JSON.stringify({ ...LessonQuestion.workOn(this.key), ...change }) });
  }

  /**
   * A verdict is on the reply as it was, so it goes when that changes. A hint stays.
   * @param {ScreenWork} change
   */
  change(change) {
    this.save(change);
    if (change.setting && !this.screen?.target) return;
    this.edition++;
    if (this.form.dataset.told !== "hint") this.tell("", "");
  }

  /** @param {boolean} isReturning to a screen, where only a right reply is worth a word */
  async judge(isReturning = false) {
    const { edition, figure } = this;
    const mark = await this.engine.ask("reply", { ...figure.subject, setting: figure.setting(), text: this.text() });
    if (!mark || edition !== this.edition) return;
    if ("error" in mark) return this.tell("wrong", make("p", {}, mark.error.message).innerHTML);
    if (mark.verdict === "correct" || !isReturning) this.tell(mark.verdict, mark.remark);
    if (mark.verdict !== "correct") return;
    this.save({ isSolved: true });
    this.onSolved();
  }

  /**
   * @param {string} kind a verdict, "hint" or "solution"
   * @param {Html} words
   */
  tell(kind, words) {
    const remark = byId("lesson-remark", HTMLElement);
    this.form.dataset.told = remark.dataset.verdict = kind;
    remark.innerHTML = words;
    this.answer.ariaInvalid = String(kind === "wrong" || kind === "unreadable");
    if (words && this.form.contains(document.activeElement)) remark.scrollIntoView({ block: "nearest" });
  }
}
