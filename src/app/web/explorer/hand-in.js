/* global make, download, linkButton, hashOf, drawPdf, isHeic, decodeHeic */
/* exported HandIn */
"use strict";

/** A picture, or a page of a PDF, which keeps how it was turned and enlarged. */
class HandInPage {
  static zooms = [0.5, 0.75, 1, 1.5, 2, 3, 4];

  /**
   * @param {HTMLImageElement | HTMLCanvasElement} picture
   * @param {string} name
   * @param {KeptDocument} marking
   * @param {`view/${string}`} key
   * @param {() => unknown} sharpen paints it again, with more detail
   */
  constructor(picture, name, marking, key, sharpen = () => {}) {
    this.shape = picture instanceof HTMLImageElement ? picture.naturalWidth / picture.naturalHeight : picture.width / picture.height;
    this.marking = marking;
    this.key = key;
    this.sharpen = sharpen;
    this.frame = make("div", { className: "frame" }, picture);
    /** @type {(words: string, action: () => void) => HTMLElement} */
    const tool = (words, action) => make("button", { type: "button", className: "link", ariaLabel: `${words}: ${name}`, onclick: action }, words);
    const tools = make("p", { className: "tools" }, tool("Turn", () => this.turn()), tool("Larger", () => this.zoom(1)), tool("Smaller", () => this.zoom(-1)));
    this.root = make("div", {}, tools, this.frame);
    this.draw();
  }

  view() {
    return this.marking.get(this.key) ?? { quarters: 0, zoom: 1 };
  }

  turn() {
    this.change({ quarters: (this.view().quarters + 1) % 4 });
  }

  /** @param {number} steps */
  zoom(steps) {
    const { zooms } = HandInPage;
    this.change({ zoom: zooms[zooms.indexOf(this.view().zoom) + steps] ?? this.view().zoom });
  }

  /** @param {{quarters?: number, zoom?: number}} changes */
  change(changes) {
    this.marking.set({ [this.key]: { ...this.view(), ...changes } });
    this.draw();
  }

  draw() {
    const { quarters, zoom } = this.view();
    const isOnSide = quarters % 2 === 1;
    Object.assign(this.frame.style, { width: `${100 * zoom}%`, aspectRatio: String(isOnSide ? 1 / this.shape : this.shape) });
    this.frame.style.setProperty("--turn", `${90 * quarters}deg`);
    this.frame.classList.toggle("on-its-side", isOnSide);
    if (zoom > 1.5) this.sharpen();
  }
}

/**
 * A student's files. They are a stranger's, so text is set as text, and pictures and pages are only
 * painted: nothing in them can run or load anything.
 */
class HandIn {
  /**
   * @param {ShownFile[]} files
   * @param {KeptDocument} marking
   * @param {string} owner stands for this student's work
   */
  constructor(files, marking, owner) {
    this.marking = marking;
    this.owner = owner;
    this.showing = new AbortController();
    /** @type {{root: HTMLElement, pages: HandInPage[]}[]} */
    this.files = [];
    // Work on paper comes first, since the program has read what was typed.
    const inOrder = [...files].sort((a, b) => Number(a.pictures.length === 0 && !a.isPdf) - Number(b.pictures.length === 0 && !b.isPdf));
    for (const file of inOrder) this.add(file);
    this.root = make("div", {}, ...(files.length > 0 ? this.files.map(({ root }) => root) : [make("p", {}, "Nothing was handed in.")]));
  }

  /** @param {ShownFile} file */
  async add({ name, original, text, pictures, isPdf, note }) {
    const { signal } = this.showing;
    const save = Object.assign(linkButton("Save", () => download(original), `Save ${name}`), { hidden: original.blob.size === 0 });
    const root = make("div", { className: "handed-file" }, make("p", {}, make("strong", {}, name), " ", save));
    /** @type {HandInPage[]} */
    const pages = [];
    const place = this.files.push({ root, pages });
    /** @param {string} words */
    const remark = (words) => root.append(make("p", { className: "bad" }, `${words}.`));
    /** @type {(picture: HTMLImageElement | HTMLCanvasElement, sharpen?: () => unknown) => void} */
    const addPage = (picture, sharpen) => {
      const page = new HandInPage(picture, `page ${pages.length + 1} of ${name}`, this.marking, `view/${hashOf(`${this.owner}/${place}/${pages.length}`)}`, sharpen);
      pages.push(page);
      root.append(page.root);
    };
    if (note) remark(note);
    if (text.trim()) root.append(make("pre", {}, text));
    for (const { blob } of pictures) await this.picture(blob, `A picture in ${name}`, root).then(addPage, (error) => remark(error.message));
    if (!isPdf) return;
    await drawPdf(original.blob, name, addPage, signal).catch((error) => signal.aborted || remark(`Not all of this PDF can be shown: ${error.message.replace(/\.$/, "")}`));
  }

  /**
   * @param {Blob} blob
   * @param {string} alt
   * @param {HTMLElement} root says so while it is being converted
   * @returns {Promise<HTMLImageElement>}
   */
  async picture(blob, alt, root) {
    const { signal } = this.showing;
    const picture = make("img", { src: URL.createObjectURL(blob), alt });
    signal.addEventListener("abort", () => URL.revokeObjectURL(picture.src));
    const isLoaded = await new Promise((done) => Object.assign(picture, { onload: () => done(true), onerror: () => done(false) }));
    if (isLoaded) picture.decode().catch(() => {}); // ahead of its turn; it is painted all the same if this fails
    if (isLoaded) return picture;
    if (!(await isHeic(blob))) throw new Error("This browser cannot show this picture; save it, and open it in a viewer");
    const waiting = root.appendChild(make("p", { role: "status" }, "Opening a HEIC photo…"));
    const jpeg = await decodeHeic(blob, signal).catch((error) => error);
    waiting.remove();
    if (jpeg instanceof Blob) return this.picture(jpeg, alt, root);
    throw new Error(`This HEIC photo cannot be shown: ${jpeg.message}. Save it, open it in Preview or Photos, and export it as a JPEG; or ask the student for one`);
  }

  /** The pages of the first file that has any in view. */
  pagesInView() {
    const top = this.root.parentElement?.getBoundingClientRect().top ?? 0;
    const pictured = this.files.filter(({ pages }) => pages.length > 0);
    return (pictured.find(({ root }) => root.getBoundingClientRect().bottom > top + 80) ?? pictured.at(-1))?.pages ?? [];
  }

  discard() {
    this.showing.abort();
  }
}
