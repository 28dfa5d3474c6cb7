/* global Dexie, KeptDocument */
/* exported store, local */
"use strict";

/** The browser's small store, which writes at once. It may be switched off. */
const local = {
  /** @param {string} key */
  get(key) {
    try {
      return localStorage.getItem(`fftrace/${key}`);
    } catch {
      return null;
    }
  },

  all() {
    try {
      const keys = Object.keys(localStorage).filter((key) => key.startsWith("fftrace/"));
      return new Map(keys.map((key) => [key.slice("fftrace/".length), localStorage.getItem(key) ?? ""]));
    } catch {
      return /** @type {Map<string, string>} */ (new Map());
    }
  },

  /**
   * @param {string} key
   * @param {string | null} text null removes it
   */
  set(key, text) {
    try {
      if (text === null) localStorage.removeItem(`fftrace/${key}`);
      else localStorage.setItem(`fftrace/${key}`, text);
    } catch {
      // Nothing rests on it alone, and the database says when it fails.
    }
  },
};

/**
 * All the documents that this browser keeps. The database has a row for each key of each document,
 * so two tabs can only ever disagree about one value, and then the later one wins.
 */
class Store {
  constructor() {
    this.database = new Dexie("fftrace-documents");
    this.database.version(1).stores({ entries: "[document+key], document" });
    /** @type {import("dexie").Table<Entry>} */
    this.entries = this.database.table("entries");
    /** @type {Map<string, KeptDocument>} */
    this.documents = new Map();
    /** By document and key. @type {Map<string, Entry>} */
    this.unsaved = new Map();
    this.journalKey = `unsaved/${Store.newId()}`;
    /** Why something could not be saved. @type {"" | "full" | "off"} */
    this.trouble = "";
    /** @type {((isFromOtherTab: boolean) => void)[]} */
    this.listeners = [];
    this.otherTabs = new BroadcastChannel("fftrace-documents");
    this.otherTabs.onmessage = ({ data }) => this.take(data, true);
    document.addEventListener("visibilitychange", () => document.hidden || this.reread());
  }

  /** Later ones sort after earlier ones. */
  static newId() {
    return Date.now().toString(36) + crypto.getRandomValues(new Uint32Array(1))[0].toString(36).padStart(7, "0");
  }

  /** A database that is blocked never answers, and the page must start without it. */
  async open() {
    const tooLong = new Promise((done) => setTimeout(done, 5000, "off"));
    if (await Promise.race([this.load(), tooLong])) this.trouble = "off";
  }

  /** Also saves what a tab had typed in the moment before it was closed or reloaded. */
  async load() {
    const journals = [...local.all()].filter(([key]) => key.startsWith("unsaved/"));
    await this.reread();
    const rescued = journals.flatMap(([, text]) => /** @type {Entry[]} */ (JSON.parse(text)));
    this.take(rescued, false);
    const trial = { document: "", key: "opened", value: true, time: Date.now() };
    await this.save([trial, ...rescued.filter((entry) => this.document(entry.document).holds(entry))]);
    for (const [key] of journals) local.set(key, null);
  }

  async reread() {
    if (this.trouble !== "off") this.take(await this.entries.toArray().catch(() => []), true);
  }

  /** @param {(isFromOtherTab: boolean) => void} listener */
  onChange(listener) {
    this.listeners.push(listener);
  }

  /**
   * The document with this id. It is in no list until something is set in it.
   * @param {string} id
   */
  document(id = Store.newId()) {
    const found = this.documents.get(id) ?? new KeptDocument(id);
    this.documents.set(id, found);
    return found;
  }

  /**
   * The one that was changed last comes first.
   * @param {Kind} kind
   */
  list(kind, areDeleted = false) {
    const wanted = [...this.documents.values()].filter((one) => one.isSaved() && one.get("kind") === kind && one.isDeleted() === areDeleted);
    return wanted.sort((a, b) => b.changed - a.changed);
  }

  /**
   * @param {Entry[]} entries
   * @param {boolean} isFromOtherTab
   */
  take(entries, isFromOtherTab) {
    const news = entries.filter((entry) => this.document(entry.document).take(entry));
    if (news.length > 0) for (const listener of this.listeners) listener(isFromOtherTab);
  }

  /**
   * @param {Entry[]} entries
   * @returns {Promise<boolean>} whether the browser has kept them
   */
  write(entries) {
    const saving = this.save(entries);
    this.otherTabs.postMessage(entries);
    this.take(entries, false);
    return saving;
  }

  /** @param {Entry[]} entries */
  async save(entries) {
    const nameOf = (/** @type {Entry} */ entry) => `${entry.document} ${entry.key}`;
    // After a failure, texts are tried again with each change, and files when room has been made.
    const makesRoom = entries.some(({ key, value }) => key === "erased" || key === "keepsOnlyMarks" || value === null);
    const failed = this.trouble ? [...this.unsaved.values()].filter((entry) => makesRoom || !KeptDocument.isFile(entry.key)) : [];
    const all = [...failed, ...entries];
    for (const entry of all) this.unsaved.set(nameOf(entry), entry);
    this.writeJournal();
    const trouble = await this.put(all).then(
      () => /** @type {const} */ (""),
      (error) => (/quota/i.test(`${error.name} ${error.inner?.name}`) ? "full" : "off"),
    );
    for (const entry of all) if (!trouble && this.unsaved.get(nameOf(entry)) === entry) this.unsaved.delete(nameOf(entry));
    this.writeJournal();
    const before = this.trouble;
    if (trouble || this.unsaved.size === 0) this.trouble = trouble;
    if (this.trouble !== before) for (const listener of this.listeners) listener(false);
    return !trouble;
  }

  /** The database takes a moment, which a reload does not wait for. */
  writeJournal() {
    const texts = [...this.unsaved.values()].filter(({ document, key, value }) => document && (!KeptDocument.isFile(key) || value === null));
    local.set(this.journalKey, texts.length > 0 ? JSON.stringify(texts) : null);
  }

  /** @param {Entry[]} entries */
  put(entries) {
    return this.database.transaction("rw", this.entries, async () => {
      for (const { document, key, value } of entries) {
        const rows = this.entries.where({ document });
        if (key === "erased") await rows.delete();
        if (key === "keepsOnlyMarks" && value) await rows.filter((row) => KeptDocument.isFile(row.key)).delete();
      }
      await this.entries.bulkPut(entries.filter((entry) => this.document(entry.document).mayKeep(entry)));
    });
  }
}

const store = new Store();
