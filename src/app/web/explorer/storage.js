/* exported storage, fileStore */
"use strict";

/** Texts that this browser keeps from one visit to the next, unless that is switched off. */
const storage = {
  /** @param {string} key */
  get(key) {
    try {
      return localStorage.getItem(`fftrace/${key}`);
    } catch {
      return null;
    }
  },

  /**
   * @param {string} key
   * @param {string | null} text null removes it
   * @returns {boolean} whether the browser has done so
   */
  set(key, text) {
    try {
      if (text === null) localStorage.removeItem(`fftrace/${key}`);
      else localStorage.setItem(`fftrace/${key}`, text);
      return true;
    } catch {
      return false;
    }
  },
};

/** The same for what holds files. Where it fails, the reader has only to choose them again. */
const fileStore = {
  /** @param {(store: IDBObjectStore) => IDBRequest} use */
  async request(use) {
    /** @param {IDBRequest} request */
    const result = (request) =>
      new Promise((done, fail) => {
        request.onsuccess = () => done(request.result);
        request.onerror = () => fail(request.error);
      });
    try {
      const opening = indexedDB.open("fftrace");
      opening.onupgradeneeded = () => opening.result.createObjectStore("files");
      const database = await result(opening);
      return await result(use(database.transaction("files", "readwrite").objectStore("files")));
    } catch {
      return undefined;
    }
  },

  /** @param {string} key */
  get(key) {
    return this.request((store) => store.get(key));
  },

  /**
   * @param {string} key
   * @param {object | null} value null removes it
   */
  async set(key, value) {
    // If the new value does not fit, the old one must not pass for it.
    await this.request((store) => store.delete(key));
    if (value) await this.request((store) => store.put(value, key));
  },
};
