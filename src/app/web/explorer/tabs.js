/* global byId, address, showFault, onClick, notify */
/* exported Tabs */
"use strict";

/** @typedef {{refresh(isTyping?: boolean): unknown, leave?(): void}} Panel */

/** Shows the one panel that the address names. */
class Tabs {
  static forTeachers = ["slides", "homework", "marking"];
  static withTask = ["trace", "check", "slides", "homework"];
  /** The keys of an address that are not part of a task. */
  static apartFromTask = ["tab", "theme", "track", "screen", "exercise", "seed", "file", "work", "solve", "attempt", "homework", "marking"];

  /**
   * @param {Record<string, Panel>} panels by the name of their tab
   * @param {TaskForm} form
   * @param {string} firstExercise
   */
  constructor(panels, form, firstExercise) {
    this.panels = panels;
    this.form = form;
    this.firstExercise = firstExercise;
    for (const tab of Object.keys(panels)) onClick(`${tab}-tab`, () => this.visit({ ...this.firstExample(tab), tab }));
    onClick("answer-tab", () => this.visit({ ...this.firstExample("check"), tab: "check" }));
    onClick("teachers", () => this.showTeachers(byId("teachers-tabs", HTMLElement).hidden));
    address.onChange(() => this.restore());
    this.restore();
  }

  hasTask() {
    return [...address.state.keys()].some((key) => !Tabs.apartFromTask.includes(key));
  }

  current() {
    const named = Object.keys(this.panels).find((tab) => tab === address.get("tab"));
    return named ?? (this.hasTask() ? "trace" : "learn");
  }

  /**
   * What a tab starts with. It goes into the address, since links that name nothing have
   * defaults of their own, which must stay.
   * @param {string} tab
   * @returns {Record<string, string>}
   */
  firstExample(tab) {
    const isOnShow = (/** @type {string[]} */ tabs) => tabs.includes(this.current());
    if (tab === "exercises" && !address.get("exercise") && !address.get("work") && !isOnShow([tab])) return { exercise: this.firstExercise };
    // The lesson's example, whose values all differ.
    return Tabs.withTask.includes(tab) && !this.hasTask() && !isOnShow(Tabs.withTask) ? { a: "9, 4, 2, 1" } : {};
  }

  /** @param {Record<string, string | null>} changes to the address */
  visit(changes) {
    address.visit(changes);
    if ("a" in changes) this.form.restore();
    this.show();
  }

  restore() {
    this.form.restore();
    this.show();
  }

  /** @param {boolean} isOpen */
  showTeachers(isOpen) {
    byId("teachers-tabs", HTMLElement).hidden = !isOpen;
    byId("teachers", HTMLElement).ariaExpanded = String(isOpen);
  }

  show() {
    const current = this.current();
    if (document.body.dataset.tab && document.body.dataset.tab !== current) notify("");
    for (const [tab, panel] of Object.entries(this.panels)) {
      panel.leave?.();
      byId(`${tab}-panel`, HTMLElement).hidden = tab !== current;
      byId(`${tab}-tab`, HTMLElement).ariaCurrent = String(tab === current);
    }
    const isChecking = current === "check" || current === "program";
    byId("check-kinds", HTMLElement).hidden = !isChecking;
    byId("check-tab", HTMLElement).ariaCurrent = String(isChecking);
    byId("answer-tab", HTMLElement).ariaCurrent = String(current === "check");
    if (Tabs.forTeachers.includes(current)) this.showTeachers(true);
    document.body.dataset.tab = current;
    this.form.root.hidden = !Tabs.withTask.includes(current);
    showFault(document.body, null);
    this.panels[current].refresh();
  }

  /** A link to what is on show, without the reader's own answers and theme. */
  link() {
    const current = this.current();
    const own = { learn: ["track", "screen"], exercises: ["exercise", "seed", "file", "solve"] }[current] ?? [];
    const isOfTask = (/** @type {string} */ key) => Tabs.withTask.includes(current) && key !== "answer" && !Tabs.apartFromTask.includes(key);
    const kept = [...address.state].filter(([key]) => own.includes(key) || isOfTask(key));
    return `${location.href.split("#")[0]}#${new URLSearchParams([["tab", current], ...kept])}`;
  }
}
