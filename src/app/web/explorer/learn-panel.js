/* global byId, make, address, store, accepted, onClick, LiveFigure, LessonQuestion */
/* exported LearnPanel */
"use strict";

/** The lesson, a screen at a time. */
class LearnPanel {
  /**
   * @param {Engine} engine
   * @param {(exercise: string) => void} practise
   */
  constructor(engine, practise) {
    this.engine = engine;
    this.root = byId("learn-panel", HTMLElement);
    this.figure = new LiveFigure(engine, (setting) => this.question.change({ setting }));
    /** @type {LessonQuestion} */
    this.question = new LessonQuestion(engine, this.figure, () => this.drawProgress());
    this.progress = store.document("progress");
    this.track = "";
    /** @type {LessonSection[]} */
    this.sections = [];
    /** @type {{screen: LessonScreen, section: LessonSection}[]} */
    this.places = [];
    this.at = 0;

    const tracks = byId("lesson-track", HTMLSelectElement);
    tracks.addEventListener("change", () => {
      address.visit({ track: tracks.value, screen: null });
      this.refresh();
    });
    const sections = byId("lesson-section", HTMLSelectElement);
    sections.addEventListener("change", () => this.go(this.sections[sections.selectedIndex].screens[0]));
    onClick("lesson-back", () => this.go(this.places[this.at - 1].screen, true));
    onClick("lesson-next", () => (this.at + 1 < this.places.length ? this.go(this.places[this.at + 1].screen, true) : practise(this.track === "signals" ? "dit-8" : "fft-4")));
    onClick("lesson-practise", () => practise(this.places[this.at].section.practice?.id ?? ""));
  }

  /** @param {LessonScreen} screen */
  keyOf({ id }) {
    return `${this.track}/${id}`;
  }

  leave() {
    this.figure.silence();
  }

  async refresh() {
    const isLinked = address.get("screen") !== null;
    const wanted = address.get("track") ?? (isLinked ? null : this.progress.get("lesson/track"));
    const track = wanted === "signals" ? wanted : "algorithms";
    if (track !== this.track) {
      const lesson = accepted(this.root, await this.engine.ask("lesson", { options: { track } }));
      if (!lesson) return;
      this.track = byId("lesson-track", HTMLSelectElement).value = track;
      this.sections = lesson.sections;
      this.places = lesson.sections.flatMap((section) => section.screens.map((screen) => ({ screen, section })));
    }
    if (this.root.hidden) return;
    const name = address.get("screen") ?? this.progress.get(`lesson/${track}`);
    const byName = this.places.findIndex(({ screen }) => screen.id === name);
    this.show(Math.max(0, byName < 0 ? this.places.findIndex(({ section }) => section.name === name) : byName));
  }

  /**
   * @param {LessonScreen} screen
   * @param {boolean} takesFocus
   */
  go(screen, takesFocus = false) {
    address.visit({ screen: screen.id });
    this.show(this.places.findIndex((place) => place.screen === screen));
    scrollTo(0, 0);
    if (takesFocus) byId("lesson-title", HTMLElement).focus({ preventScroll: true });
  }

  /** @param {number} index */
  show(index) {
    this.at = index;
    const { screen, section } = this.places[index];
    address.set({ tab: "learn", track: this.track, screen: screen.id });
    this.progress.set({ "lesson/track": this.track, [`lesson/${this.track}`]: screen.id });

    byId("lesson", HTMLElement).hidden = false;
    byId("lesson-title", HTMLElement).innerHTML = screen.title;
    byId("lesson-text", HTMLElement).dataset.explains = screen.explains.join("|");
    byId("lesson-text", HTMLElement).innerHTML = screen.text;
    this.figure.open({ track: this.track }, screen, LessonQuestion.workOn(this.keyOf(screen)).setting);
    this.question.open(screen, this.keyOf(screen));

    byId("lesson-ending", HTMLElement).hidden = screen !== section.screens.at(-1);
    byId("lesson-moral", HTMLElement).innerHTML = `To remember: ${section.moral}`;
    byId("lesson-practise", HTMLElement).hidden = !section.practice;
    byId("lesson-practise", HTMLElement).textContent = `More practice, if you like: ${section.practice?.title}`;
    byId("lesson-back", HTMLButtonElement).disabled = index === 0;
    byId("lesson-next", HTMLElement).textContent = index + 1 < this.places.length ? "Next" : "That was all. Now practise";
    byId("lesson-position", HTMLElement).textContent = `${index + 1} of ${this.places.length}`;
    this.drawProgress();
  }

  drawProgress() {
    const { screen: current, section } = this.places[this.at];
    const isSolved = (/** @type {LessonScreen} */ screen) => LessonQuestion.workOn(this.keyOf(screen)).isSolved === true;
    byId("lesson-section", HTMLElement).replaceChildren(
      ...this.sections.map((one, index) => make("option", { selected: one === section }, `${index + 1}. ${one.title}${one.screens.every(isSolved) ? " ✓" : ""}`)),
    );
    const steps = section.screens.map((screen, index) => {
      const title = make("span", { innerHTML: screen.title }).textContent ?? "";
      const ariaLabel = `${index + 1}: ${title}${isSolved(screen) ? ", answered" : ""}`;
      const ariaCurrent = screen === current ? "step" : null;
      return make("button", { type: "button", title, ariaLabel, ariaCurrent, onclick: () => this.go(screen, true) }, isSolved(screen) ? "✓" : String(index + 1));
    });
    byId("lesson-steps", HTMLElement).replaceChildren(...steps);
  }
}
