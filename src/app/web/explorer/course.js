/* global byId, make, storage */
/* exported Course */
"use strict";

/** The built-in exercises, and which of them the student has done. */
class Course {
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
    if (storage.get(`course/${id}`) !== "done") storage.set(`course/${id}`, state);
  }

  /** @param {HomeworkFile} current */
  draw(current) {
    const named = this.exercises.map(({ id, title }) => {
      const state = storage.get(`course/${id}`);
      return { id, isDone: state === "done", name: state === "done" ? `✓ ${title}` : state ? `${title} (${state})` : title };
    });
    const own = current.file ? [make("option", { value: "" }, current.exercise)] : [];
    this.chooser.replaceChildren(...own, ...named.map(({ id, name }) => make("option", { value: id }, name)));
    this.chooser.value = current.file ? "" : current.exercise;

    byId("course-count", HTMLElement).textContent = `The course: ${named.filter(({ isDone }) => isDone).length} of ${named.length} done`;
    byId("course-list", HTMLElement).replaceChildren(
      ...named.map(({ id, name, isDone }) => {
        const button = make("button", { type: "button", className: isDone ? "link good" : "link" }, name);
        button.addEventListener("click", () => {
          byId("course", HTMLDetailsElement).open = false;
          this.chooser.focus();
          this.choose(id);
        });
        return make("li", {}, button);
      }),
    );
  }
}
