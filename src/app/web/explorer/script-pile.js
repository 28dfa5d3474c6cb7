/* global accepted, DeskMark, HandIn */
/* exported ScriptPile */
"use strict";

/** @typedef {{mark: DeskMark, handIn: HandIn, asked: string, asking?: Promise<unknown> | null, script: Answers["script"] | null}} PiledScript */

/** The scripts at hand. The next is made ready while one is being marked, so that it shows at once. */
class ScriptPile {
  static most = 3;

  /** @param {MarkingPanel} panel */
  constructor(panel) {
    this.panel = panel;
    /** By person, with the one that was wanted last at the end. @type {Map<number, Promise<PiledScript | null>>} */
    this.scripts = new Map();
    this.withNetworks = false;
  }

  /** @param {number} person */
  async take(person) {
    const taking = this.scripts.get(person) ?? this.fetch(person);
    this.scripts.delete(person);
    this.scripts.set(person, taking);
    for (const old of [...this.scripts.keys()].slice(0, -ScriptPile.most)) this.discard(old);
    const piled = await taking;
    return piled && (await this.update(piled)) ? piled : null;
  }

  /**
   * @param {number} person
   * @returns {Promise<PiledScript | null>}
   */
  async fetch(person) {
    const { panel } = this;
    const { marker } = panel;
    const desk = accepted(panel.root, (await marker?.ask("desk", { person })) ?? null);
    if (!desk || marker !== panel.marker) return null;
    panel.showProgress(null); // of marking again, if showing it stopped the engine
    const mark = new DeskMark(panel, person, desk.stamp);
    return { mark, handIn: new HandIn(desk.files, panel.marking, `${mark.person().key}/${desk.stamp.split(":")[1]}`), asked: "", script: null };
  }

  /**
   * Has the engine work out what the mark now comes to.
   * @param {PiledScript} piled
   */
  async update(piled) {
    const wanted = () => JSON.stringify({ person: piled.mark.index, columns: piled.mark.columns(), withNetworks: this.withNetworks });
    const { marker } = this.panel;
    while (marker && marker === this.panel.marker && piled.asked !== wanted()) {
      const asked = wanted();
      // A key brings several callers here, and one question serves them all.
      piled.asking ??= marker.ask("script", JSON.parse(asked)).then((reply) => Object.assign(piled, { asked, asking: null, script: accepted(this.panel.root, reply) }));
      await piled.asking;
    }
    return marker === this.panel.marker ? piled.script : null;
  }

  /** @param {number} person */
  discard(person) {
    this.scripts.get(person)?.then((piled) => piled?.handIn.discard());
    this.scripts.delete(person);
  }

  clear() {
    for (const person of [...this.scripts.keys()]) this.discard(person);
  }
}
