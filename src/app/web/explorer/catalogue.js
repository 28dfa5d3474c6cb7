/* global byId, make, store */
/* exported Catalogue */
"use strict";

/** The built-in exercises, and which of them the student has done. */
class Catalogue {
  /** What a link opens if it names no exercise. Such links are out there, so it must stay. */
  static linkedByDefault = "fft-4";

  /**
   * @param {ListedExercise[]} exercises
   * @param {(id: string) => void} choose
   */
  constructor(exercises, choose) {
    this.exercises = exercises;
    this.choose = choose;
    this.chooser = byId("field-exercise", HTMLSelectElement);
    this.chooser.addEventListener("change", () => choose(this.chooser.value));
  }

  /** @param {string} id */
  after(id) {
    const index = this.exercises.findIndex((exercise) => exercise.id === id);
    return index < 0 ? undefined : this.exercises[index + 1]?.id;
  }

  /**
   * An exercise that was once done stays so.
   * @param {string} id
   * @param {string} state "done", or the score
   */
  record(id, state) {
    const progress = store.document("progress");
    if (!["done", state].includes(progress.get(`course/${id}`) ?? "")) progress.set({ [`course/${id}`]: state });
  }

  /** @param {HomeworkFile} current */
  draw(current) {
    const named = this.exercises.map(({ id, title, track }) => {
      const state = store.document("progress").get(`course/${id}`);
      return { id, track, isDone: state === "done", name: state === "done" ? `✓ ${title}` : state ? `${title} (${state})` : title };
    });
    const tracks = [...new Set(named.map(({ track }) => track))].map((label) => ({ label, members: named.filter(({ track }) => track === label) }));
    const own = current.file ? [make("option", { value: "" }, "Your own exercise")] : [];
    const groups = tracks.map(({ label, members }) => make("optgroup", { label }, ...members.map(({ id, name }) => make("option", { value: id }, name))));
    this.chooser.replaceChildren(...own, ...groups);
    this.chooser.value = current.file ? "" : current.exercise;

    const core = tracks[0].members;
    byId("catalogue-count", HTMLElement).textContent = `All exercises (${core.filter(({ isDone }) => isDone).length} of the ${core.length} core ones done)`;
    byId("catalogue-list", HTMLElement).replaceChildren(
      ...tracks.map(({ label, members }) => make("div", {}, make("strong", {}, label), make("ol", {}, ...members.map((member) => this.item(member))))),
    );
  }

  /** @param {{id: string, name: string, isDone: boolean}} exercise */
  item({ id, name, isDone }) {
    const button = make("button", { type: "button", className: isDone ? "link good" : "link" }, name);
    button.addEventListener("click", () => {
      byId("catalogue", HTMLDetailsElement).open = false;
      this.chooser.focus();
      this.choose(id);
    });
    return make("li", {}, button);
  }
}
