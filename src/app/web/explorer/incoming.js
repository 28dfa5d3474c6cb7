/* global documentFile */
/* exported incoming */
"use strict";

/**
 * @typedef {object} Sorted files by what they are
 * @property {HomeworkFile} [homework]
 * @property {KeptRoster} [roster]
 * @property {Chosen[]} work
 * @property {{name: string, marks: HandMark[]}[]} marks
 * @property {Changes[]} documents
 * @property {string[]} refusals a sentence on each file that is of no use
 */

/** Files that the reader has dropped or chosen. */
const incoming = {
  /** Of all of a class's hand-ins together, which the engine holds in memory. */
  mostBytes: 2 ** 30,

  /** @param {Chosen[]} chosen */
  bytesIn(chosen) {
    return chosen.flatMap(({ files }) => files).reduce((sum, { blob }) => sum + blob.size, 0);
  },

  /**
   * @param {File[]} files from a field, which may be one for a folder
   * @returns {Chosen[]}
   */
  fromField(files) {
    const folder = files[0].webkitRelativePath.split("/")[0];
    if (folder) return [{ name: folder, files: files.map((blob) => ({ path: blob.webkitRelativePath, blob })) }];
    return files.map((blob) => ({ name: blob.name, files: [{ path: blob.name, blob }] }));
  },

  /**
   * @param {DataTransfer} dropped
   * @returns {Promise<Chosen[]>}
   */
  async fromDrop(dropped) {
    const items = [...dropped.items].filter(({ kind }) => kind === "file").map((item) => ({ file: item.getAsFile(), entry: item.webkitGetAsEntry() }));
    const chosen = [];
    for (const { file, entry } of items) {
      if (entry?.isDirectory) chosen.push({ name: entry.name, files: await this.filesUnder(entry) });
      else if (file) chosen.push(...this.fromField([file]));
    }
    return chosen;
  },

  /**
   * @param {FileSystemEntry} entry
   * @returns {Promise<Incoming[]>}
   */
  async filesUnder(entry) {
    if (entry.isFile) {
      const blob = await new Promise((done, fail) => /** @type {FileSystemFileEntry} */ (entry).file(done, fail));
      return [{ path: entry.fullPath.slice(1), blob }];
    }
    const reader = /** @type {FileSystemDirectoryEntry} */ (entry).createReader();
    const files = [];
    for (;;) {
      const batch = await new Promise((done, fail) => reader.readEntries(done, fail));
      if (batch.length === 0) return files;
      for (const inner of batch) files.push(...(await this.filesUnder(inner)));
    }
  },

  /** @type {(one: Chosen, other: Chosen) => Promise<boolean>} */
  async haveSameBytes(one, other) {
    const [ours, theirs] = [one, other].map(({ files }) => new Blob(files.map(({ blob }) => blob)));
    if (ours.size !== theirs.size) return false;
    const [a, b] = [new Uint8Array(await ours.arrayBuffer()), new Uint8Array(await theirs.arrayBuffer())];
    return a.every((byte, index) => byte === b[index]);
  },

  /**
   * A file that is kept must not change or go with the one on the disk.
   * @param {Chosen} chosen
   */
  async copied({ name, files }) {
    const copies = [];
    // As a stream, for Chromium cannot make blobs of more than 500 MB in all from memory.
    for (const { path, blob } of files) copies.push({ path, blob: await new Response(blob.stream().pipeThrough(new TransformStream())).blob() });
    return { name, files: copies };
  },

  /**
   * Each is taken for what it is, whichever field it came by.
   * @param {Engine} engine
   * @param {Chosen[]} chosen
   * @param {"" | "homework" | "roster" | "work"} meantAs what that field is for, which settles a doubt
   */
  async sort(engine, chosen, meantAs) {
    /** @type {Sorted} */
    const sorted = { work: [], marks: [], documents: [], refusals: [] };
    if (this.bytesIn(chosen) > this.mostBytes) return { ...sorted, refusals: ["These files pass the page's limit of 1 GB. Mark them with the program."] };
    const hasZip = chosen.some(({ name }) => /\.zip$/i.test(name));
    for (const one of chosen) {
      // Beside a zip, a table is meant as the roster even if it cannot be read as one.
      const isBesideZip = !meantAs && hasZip && /\.(csv|tsv|xlsx?)$/i.test(one.name);
      try {
        await this.add(engine, await this.copied(one), isBesideZip ? "roster" : meantAs, sorted);
      } catch (error) {
        const { message } = /** @type {Error} */ (error);
        sorted.refusals.push(message.toLowerCase().includes(one.name.toLowerCase()) ? `${message}.` : `“${one.name}” was not used: ${message}.`);
      }
    }
    return sorted;
  },

  /** @type {(engine: Engine, one: Chosen, meantAs: string, sorted: Sorted) => Promise<unknown>} */
  async add(engine, one, meantAs, sorted) {
    if (one.files.length === 0) throw new Error("it is empty");
    const [{ path, blob }] = one.files;
    if (path === one.name && (await documentFile.isOne(blob))) return sorted.documents.push(await documentFile.read(blob));
    const files = one.files.map((file) => ({ ...file, path: `dropped/${file.path}` }));
    const found = await engine.ask("sort", { path: `dropped/${one.name}`, meantAs }, files);
    if (!found || "error" in found) throw new Error(found?.error.message);
    if (found.role === "output") throw new Error(`it is ${found.what}`);
    if (found.role === "work") return sorted.work.push(one);
    if (found.role === "marks") return sorted.marks.push({ name: one.name, marks: found.marks });
    if (sorted[found.role]) throw new Error(`it is a second ${found.role}`);
    if (found.role === "homework") return (sorted.homework = found.homework);
    return (sorted.roster = { ...one, students: found.students, notes: found.notes });
  },
};
