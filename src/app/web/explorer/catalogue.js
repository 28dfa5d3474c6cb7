/* global byId, make, storage */
/* exported Catalogue */
"use strict";

/** The built-in exercises, and which of them the student has done. */
class Catalogue {
  /**
   * Browsers hold students' results under this key, so it must stay as it is.
   * @param {string} id
   */
  static keyOf(id) {
    return `course/${id}`;
  }

  /**
   * @param {{id: string, title: string}[]} exercises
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
    if (storage.get(Catalogue.keyOf(id)) !== "done") storage.set(Catalogue.keyOf(id), state);
  }

  /** @param {HomeworkFile} current */
  draw(current) {
    const named = this.exercises.map(({ id, title }) => {
      const state = storage.get(Catalogue.keyOf(id));
      return { id, isDone: state === "done", name: state === "done" ? `✓ ${title}` : state ? `${title} (${state})` : title };
    });
    const own = current.file ? [make("option", { value: "" }, current.exercise)] : [];
    this.chooser.replaceChildren(...own, ...named.map(({ id, name }) => make("option", { value: id }, name)));
    this.chooser.value = current.file ? "" : current.exercise;

    byId("catalogue-count", HTMLElement).textContent = `Built-in exercises: ${named.filter(({ isDone }) => isDone).length} of ${named.length} done`;
    byId("catalogue-list", HTMLElement).replaceChildren(
      ...named.map(({ id, name, isDone }) => {
        const button = make("button", { type: "button", className: isDone ? "link good" : "link" }, name);
        button.addEventListener("click", () => {
          byId("catalogue", HTMLDetailsElement).open = false;
          this.chooser.focus();
          this.choose(id);
        });
        return make("li", {}, button);
      }),
    );
  }
}
