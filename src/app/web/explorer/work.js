/* global address, storage */
/* exported Work */
"use strict";

/** What a student has put into one exercise. It is kept in the address and in the browser. */
class Work {
  static isReloaded = performance.getEntriesByType("navigation").some((entry) => "type" in entry && entry.type === "reload");

  /** @param {HomeworkFile & {seed: string}} sitting */
  constructor({ exercise, seed, file }) {
    // Two files may have the same id. Earlier releases did not tell them apart.
    const shortKey = `${exercise}/${seed}`;
    this.storageKey = file ? `${shortKey}/${file}` : shortKey;
    /** By the key of each box, pick and field. @type {Record<string, string>} */
    this.typed = {};
    /** @type {Record<string, string>} */
    this.triedFirst = {};
    /** @type {Set<string>} */
    this.revealed = new Set();
    this.isOnShow = true;
    /** Those that were finished since the last marking. @type {Set<string>} */
    this.committed = new Set();

    const kept = storage.get(this.storageKey) ?? storage.get(shortKey);
    // The address lags a moment behind the typing, so on a reload the browser's copy is the newer.
    if (Work.isReloaded && kept !== null) address.set({ work: null });
    Work.isReloaded = false;
    for (const [key, text] of new URLSearchParams(address.get("work") ?? kept ?? "")) {
      if (key.startsWith("first:")) this.triedFirst[key.slice("first:".length)] = text;
      else if (key === "revealed") this.revealed.add(text);
      else this.typed[key] = text;
    }
  }

  save() {
    const saved = new URLSearchParams(Object.entries(this.typed).filter(([, text]) => text));
    for (const [key, text] of Object.entries(this.triedFirst)) saved.append(`first:${key}`, text);
    for (const key of this.revealed) saved.append("revealed", key);
    if (this.isOnShow) address.set({ work: String(saved) });
    storage.set(this.storageKey, String(saved));
  }

  /**
   * @param {string} key
   * @param {string} text
   */
  type(key, text) {
    this.typed[key] = text;
    this.save();
  }

  /** @param {string} key */
  reveal(key) {
    this.revealed.add(key);
    this.save();
  }

  /** Takes out everything but the student's name. */
  clear() {
    Object.assign(this, { typed: { name: this.typed.name ?? "" }, triedFirst: {}, revealed: new Set() });
    this.save();
  }

  /**
   * Remembers the first wrong try at each thing that was just finished.
   * @param {Record<string, string>} marked the texts that the marks are for
   * @param {Record<string, Mark>} marks
   */
  noteSlips(marked, marks) {
    for (const key of this.committed) {
      if (marks[key]?.verdict === "wrong") this.triedFirst[key] ??= marked[key];
    }
    if (this.committed.size > 0) this.save();
    this.committed.clear();
  }

  question() {
    return { typed: { ...this.typed }, triedFirst: this.triedFirst, revealed: [...this.revealed] };
  }
}
