/* global store, Store */
/* exported KeptDocument */
"use strict";

/**
 * A homework, a class's marking of one, or a student's attempt: values by key, under an id that
 * never changes. documents.d.ts lists the keys of each kind.
 */
class KeptDocument {
  /** @param {string} key */
  static isFile(key) {
    return key.startsWith("files/");
  }

  /** @param {string} id */
  constructor(id) {
    this.id = id;
    /** @type {Map<string, Entry>} */
    this.entries = new Map();
    /** What it starts with. That is saved only with the first change. @type {Changes} */
    this.beginning = {};
    this.changed = 0;
  }

  isSaved() {
    return this.entries.has("kind");
  }

  isDeleted() {
    return Boolean(this.get("deleted") ?? this.get("erased"));
  }

  /**
   * @template {keyof Values} Key
   * @param {Key} key
   * @returns {Values[Key] | undefined}
   */
  get(key) {
    return (this.entries.has(key) ? this.entries.get(key)?.value : this.beginning[key]) ?? undefined;
  }

  /**
   * The values whose keys start so, by the rest of their keys and in the order of those.
   * @template {string} Start
   * @param {Start} start
   * @returns {[string, Values[`${Start}x` & keyof Values]][]}
   */
  under(start) {
    const found = [...this.entries.values()].filter(({ key, value }) => key.startsWith(start) && value !== null);
    return found.sort((a, b) => (a.key < b.key ? -1 : 1)).map(({ key, value }) => [key.slice(start.length), value]);
  }

  /** @returns {Changes} */
  values() {
    return Object.fromEntries(this.under(""));
  }

  /**
   * @param {Changes} changes null removes a value
   * @returns {Promise<boolean>} whether the browser has kept them
   */
  set(changes) {
    const all = this.isSaved() ? changes : { ...this.beginning, ...changes };
    const entries = Object.entries(all).map(([key, value]) => {
      const time = Math.max(Date.now(), (this.entries.get(key)?.time ?? 0) + 1);
      return { document: this.id, key, value: value ?? null, time };
    });
    return store.write(entries);
  }

  /**
   * The same, with a way back.
   * @param {Changes} changes
   */
  setUndoably(changes) {
    const before = Object.fromEntries(Object.keys(changes).map((key) => [key, this.entries.get(key)?.value ?? null]));
    this.set(changes);
    return () => this.set(before);
  }

  /** @param {Changes} changes to the copy */
  copy(changes = {}) {
    const copy = store.document(Store.newId());
    copy.set({ ...this.values(), deleted: null, ...changes });
    return copy;
  }

  /** Only its id stays, so that no other tab can bring back a part of it. */
  erase() {
    this.beginning = {};
    return this.set({ erased: true });
  }

  /** @param {Entry} entry */
  holds({ key, time }) {
    return this.entries.get(key)?.time === time;
  }

  /**
   * @param {Entry} entry from this tab, another, or the database
   * @returns {boolean} whether it is news
   */
  take(entry) {
    if (this.entries.has("erased") || (this.entries.get(entry.key)?.time ?? 0) >= entry.time) return false;
    if (entry.key === "erased") this.entries.clear();
    this.entries.set(entry.key, entry);
    this.changed = Math.max(this.changed, entry.time);
    return true;
  }

  /** @param {Entry} entry */
  mayKeep({ key, value }) {
    if (this.entries.has("erased")) return key === "erased";
    return !KeptDocument.isFile(key) || value === null || !this.get("keepsOnlyMarks");
  }
}
