/* global byId, make, notify, linkButton */
/* exported RosterCard */
"use strict";

/** Shows whom a document's roster holds. */
class RosterCard {
  /**
   * @param {string} id
   * @param {string} withNone what it says then
   */
  constructor(id, withNone) {
    this.root = byId(id, HTMLElement);
    this.withNone = withNone;
    this.root.textContent = withNone;
    /** @type {KeptRoster | undefined} */
    this.roster = undefined;
  }

  /** @param {KeptDocument} kept */
  show(kept) {
    const roster = kept.get("files/roster");
    this.kept = kept;
    if (roster === this.roster) return;
    this.roster = roster;
    if (!roster) return this.root.replaceChildren(this.withNone);
    const { name, students, notes } = roster;
    const remove = () => this.kept && notify(`Removed the roster “${name}”.`, { Undo: this.kept.setUndoably({ "files/roster": null }) });
    const first = students.slice(0, 3).map((student) => student.name);
    const summary = `${students.length} student${students.length === 1 ? "" : "s"}: ${first.join("; ")}${students.length > 3 ? "; …" : ""}`;
    const lines = students.map((student) => make("li", {}, student.id && student.id !== student.name ? `${student.name}, id ${student.id}` : student.name));
    this.root.replaceChildren(
      make("p", {}, make("strong", {}, name), " ", linkButton("Remove", remove, "Remove the roster")),
      make("div", { className: "notes" }, ...notes.map((note) => make("p", {}, note))),
      make("details", {}, make("summary", {}, summary), make("ol", { className: "students", tabIndex: 0, ariaLabel: "The students" }, ...lines)),
    );
  }
}
