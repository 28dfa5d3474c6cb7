/* exported documentFile */
"use strict";

/**
 * A document as one file: a line of JSON, and then the bytes of each file that it holds. So even a
 * class of scans is saved and loaded without being read into memory.
 */
const documentFile = {
  opening: '{"fftrace":"document"',
  version: 1,
  mostJsonBytes: 2 ** 26,

  /** A value of each key, or of each that starts so. A loaded file must have the same shapes. */
  get shapes() {
    const chosen = { name: "", files: [{ path: "", blob: new Blob() }] };
    const mark = { student: "", id: "", score: "", comment: "", markedOn: "" };
    const file = { exercise: "", file: "", title: "" };
    return /** @type {Record<string, unknown>} */ ({
      ...Object.fromEntries(["kind", "name", "identity", "title", "id", "text", "prose", "format", "formerKey", "student"].map((key) => [key, ""])),
      ...Object.fromEntries(["question/", "rule/", "stamp/", "typed/", "first/", "revealed/"].map((key) => [key, ""])),
      ...Object.fromEntries(["deleted", "isNumbered", "keepsOnlyMarks", "isFromLink", "confirmed/", "replaced/", "made/"].map((key) => [key, true])),
      "files/roster": { ...chosen, students: [{ name: "", id: "", seed: "" }], notes: [""] },
      "files/names": [""],
      "files/work/": { chosen: [chosen], before: {} },
      handedOut: { exercise: "", stamp: "" },
      homework: { ...file, questions: "", formerKey: "" },
      part: { name: "", others: [""] },
      "mark/": mark,
      "view/": { quarters: 0, zoom: 0 },
      "merged/": { name: "", marks: [mark] },
      task: { ...file, seed: "", spellings: [""] },
    });
  },

  /** @type {(value: any, shape: any) => boolean} */
  fits(value, shape) {
    if (shape instanceof Blob) return value instanceof Blob;
    if (Array.isArray(shape)) return Array.isArray(value) && value.every((one) => this.fits(one, shape[0]));
    if (typeof value !== typeof shape || value === null) return false;
    if (!Object.values(value.columns ?? {}).every((text) => typeof text === "string")) return false;
    return typeof shape !== "object" || Object.keys(shape).every((key) => this.fits(value[key], shape[key]));
  },

  /** @param {Changes} values */
  write(values) {
    /** @type {Blob[]} */
    const blobs = [];
    const json = JSON.stringify({ fftrace: "document", version: this.version, values }, (_, value) => {
      if (!(value instanceof Blob)) return value;
      blobs.push(value);
      return { bytes: value.size };
    });
    return new Blob([json, "\n", ...blobs], { type: "application/octet-stream" });
  },

  /** @param {Blob} file */
  async isOne(file) {
    return (await file.slice(0, this.opening.length).text()) === this.opening;
  },

  /**
   * @param {Blob} file
   * @returns {Promise<Changes>} or throws an Error that says what is wrong with it
   */
  async read(file) {
    const start = new Uint8Array(await file.slice(0, this.mostJsonBytes).arrayBuffer());
    let at = start.indexOf(10) + 1;
    if (at === 0) throw new Error(file.size > start.length ? "its text passes the limit of 64 MB" : "it is cut short");
    let saved;
    try {
      const json = new TextDecoder("utf-8", { fatal: true }).decode(start.subarray(0, at));
      saved = JSON.parse(json, (key, value) => (key === "blob" ? file.slice(at, (at += value.bytes)) : value));
    } catch {
      throw new Error("it is damaged");
    }
    if (saved.version !== this.version) throw new Error("it was saved by a later fftrace; open it in that one");
    if (at !== file.size) throw new Error("it is cut short, or has been edited");
    const { shapes } = this;
    for (const [key, value] of Object.entries(saved.values ?? {})) {
      const known = Object.keys(shapes).find((one) => key === one || (one.endsWith("/") && key.startsWith(one)));
      if (!known || !this.fits(value, shapes[known])) throw new Error(`it is damaged at “${key.slice(0, 60)}”`);
    }
    const { kind, task } = saved.values ?? {};
    if (!["homework", "marking", "attempt"].includes(kind) || (kind === "attempt" && !task)) throw new Error("it is damaged");
    return saved.values;
  },
};
