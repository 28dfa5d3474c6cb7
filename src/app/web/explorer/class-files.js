/* global byId, make, accepted, showFault, takeFiles, fileStore */
/* exported ClassFiles */
"use strict";

/** @typedef {{name: string, files: Incoming[]}} Chosen a file or a folder, whose paths start with its name */

/** The homework, the hand-ins and the roster, chosen or dropped. They are kept in the browser. */
class ClassFiles {
  /** Of all the hand-ins together, which the engine holds in memory. */
  static mostBytes = 2 ** 30;

  /**
   * @param {Engine} engine
   * @param {{id: string, title: string}[]} exercises
   * @param {() => void} onChange
   */
  constructor(engine, exercises, onChange) {
    this.engine = engine;
    this.onChange = onChange;
    this.root = byId("marking-panel", HTMLElement);
    /** @type {{homework: HomeworkFile | null, roster: File | null, work: Chosen[]}} */
    this.chosen = { homework: null, roster: null, work: [] };

    const builtIn = byId("class-built-in", HTMLSelectElement);
    builtIn.append(...exercises.map(({ id, title }) => make("option", { value: id }, title)));
    builtIn.addEventListener("change", () => this.use({ homework: builtIn.value ? { exercise: builtIn.value, file: "", title: builtIn.selectedOptions[0].text } : null }));
    takeFiles("class-homework", async ([file]) => {
      const homework = await this.opened(file);
      if (homework) this.use({ homework });
    });
    takeFiles("class-work", (files) => this.use({ work: files.map((file) => ClassFiles.single(file)) }));
    takeFiles("class-folder", (files) => {
      const name = files[0].webkitRelativePath.split("/")[0];
      this.use({ work: [{ name, files: files.map((blob) => ({ path: blob.webkitRelativePath, blob })) }] });
    });
    takeFiles("class-roster", ([roster]) => this.use({ roster }));
    byId("class-no-roster", HTMLElement).addEventListener("click", () => this.use({ roster: null }));
  }

  /** @param {File} blob */
  static single(blob) {
    return { name: blob.name, files: [{ path: blob.name, blob }] };
  }

  /**
   * @param {FileSystemEntry} entry
   * @returns {Promise<Incoming[]>}
   */
  static async filesUnder(entry) {
    if (entry.isFile) {
      const blob = await new Promise((done, fail) => /** @type {FileSystemFileEntry} */ (entry).file(done, fail));
      return [{ path: entry.fullPath.slice(1), blob }];
    }
    const reader = /** @type {FileSystemDirectoryEntry} */ (entry).createReader();
    const files = [];
    for (;;) {
      const batch = await new Promise((done, fail) => reader.readEntries(done, fail));
      if (batch.length === 0) return files;
      for (const inner of batch) files.push(...(await ClassFiles.filesUnder(inner)));
    }
  }

  /** @param {File} file */
  async opened(file) {
    const path = `exercise/${file.name}`;
    return accepted(this.root, await this.engine.ask("open", { path }, [{ path, blob: file }]));
  }

  /**
   * The engine tells which of the dropped files is the homework, and which the roster.
   * @param {DataTransfer} dropped
   */
  async drop(dropped) {
    const items = [...dropped.items].filter(({ kind }) => kind === "file").map((item) => ({ file: item.getAsFile(), entry: item.webkitGetAsEntry() }));
    /** @type {Partial<typeof this.chosen>} */
    const changes = {};
    const work = [];
    const hasZip = items.some(({ file }) => /\.zip$/i.test(file?.name ?? ""));
    for (const { file, entry } of items) {
      if (entry?.isDirectory) {
        const files = await ClassFiles.filesUnder(entry).catch(() => null);
        if (!files) return this.refuse("This browser cannot read a dropped folder. Choose it under “Or a folder of them”.");
        work.push({ name: entry.name, files });
      } else if (file) {
        // Beside a zip, a table is meant as the roster even if it cannot be read as one.
        const role = hasZip && /\.(csv|tsv|xlsx?)$/i.test(file.name) ? "roster" : await this.roleOf(file);
        if (role === "work") work.push(ClassFiles.single(file));
        else if (role in changes) return this.refuse(`Two of these files look like the ${role}. Choose each under its own heading.`);
        else if (role === "roster") changes.roster = file;
        else if (!(changes.homework = await this.opened(file))) return;
      }
    }
    this.use(work.length > 0 ? { ...changes, work } : changes);
  }

  /** @param {File} blob */
  async roleOf(blob) {
    if (/\.zip$/i.test(blob.name)) return "work";
    const path = `dropped/${blob.name}`;
    const sorted = await this.engine.ask("sort", { paths: [path] }, [{ path, blob }]);
    return sorted && "roles" in sorted ? sorted.roles[0] : "work";
  }

  /** @param {string} message */
  refuse(message) {
    showFault(this.root, { field: "", message, pointer: "" });
  }

  /** @param {Partial<typeof this.chosen>} changes */
  use(changes) {
    const bytes = (changes.work ?? []).flatMap(({ files }) => files).reduce((sum, { blob }) => sum + blob.size, 0);
    if (bytes > ClassFiles.mostBytes) return this.refuse("These hand-ins pass the page's limit of 1 GB. Mark them in parts, or with the program.");
    Object.assign(this.chosen, changes);
    fileStore.set("class", this.chosen.homework || this.chosen.roster || this.chosen.work.length > 0 ? this.chosen : null);
    this.draw();
  }

  async restore() {
    const kept = await fileStore.get("class");
    if (!kept || this.chosen.homework || this.chosen.roster || this.chosen.work.length > 0) return;
    this.chosen = kept;
    this.draw();
  }

  draw() {
    const { homework, roster, work } = this.chosen;
    byId("class-built-in", HTMLSelectElement).value = homework && !homework.file ? homework.exercise : "";
    byId("chosen-homework", HTMLElement).textContent = homework?.title ?? "None yet.";
    byId("chosen-work", HTMLElement).textContent = work.length > 3 ? `${work.length} files` : work.map(({ name }) => name).join(", ") || "None yet.";
    byId("chosen-roster", HTMLElement).textContent = roster?.name ?? "None.";
    byId("class-no-roster", HTMLElement).hidden = !roster;
    this.onChange();
  }

  /** What the engine needs to mark the class; null while something is lacking. */
  question() {
    const { homework, roster, work } = this.chosen;
    if (!homework || work.length === 0) return null;
    // Two that were chosen together may have the same name.
    const isShared = new Set(work.map(({ name }) => name)).size < work.length;
    const folder = (/** @type {number} */ index) => (isShared ? `hand-ins/${index + 1}` : "hand-ins");
    const files = work.flatMap((one, index) => one.files.map(({ path, blob }) => ({ path: `${folder(index)}/${path}`, blob })));
    if (roster) files.push({ path: `roster/${roster.name}`, blob: roster });
    return { homework, paths: work.map(({ name }, index) => `${folder(index)}/${name}`), roster: roster ? { roster: `roster/${roster.name}` } : {}, files };
  }
}
