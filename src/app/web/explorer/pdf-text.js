/* global pdfLibrary */
/* exported pdfTexts */
"use strict";

/** @typedef {{str: string, transform: number[], width: number}} PdfWords a run of text, and where it stands */

/** Takes the text out of PDFs, for the engine to mark. */
const pdfTexts = {
  mostSeconds: 10,

  /**
   * As the program's pdftotext lays it out: a line for each baseline, with wide gaps kept wide.
   * @param {PdfWords[]} runs of one page
   */
  laidOut(runs) {
    const placed = runs.filter(({ str }) => str.trim()).map(({ str, width, transform: [a, b, , , x, y] }) => ({ str, width, x, y, size: Math.hypot(a, b) || 1 }));
    /** @type {(typeof placed)[]} */
    const lines = [];
    // The largest come first, so that a script joins the line of its letter.
    for (const run of placed.sort((one, other) => other.size - one.size)) {
      const line = lines.find(([first]) => Math.abs(first.y - run.y) < 0.5 * first.size);
      if (line) line.push(run);
      else lines.push([run]);
    }
    const text = lines.sort((one, other) => other[0].y - one[0].y).map((line) => {
      const { size } = line[0];
      return line.sort((one, other) => one.x - other.x).map((run, index) => {
        const gap = index === 0 ? 0 : (run.x - line[index - 1].x - line[index - 1].width) / size;
        return " ".repeat(gap > 0.9 ? Math.min(Math.ceil(2 * gap), 40) : gap > 0.15 ? 1 : 0) + run.str;
      }).join("");
    });
    return `${text.join("\n")}\n`;
  },

  /** @type {(blob: Blob, worker: any) => Promise<string>} */
  async of(blob, worker) {
    const opening = await pdfLibrary.open(blob, worker);
    try {
      const pdf = await opening.promise;
      if (pdf.numPages > pdfLibrary.mostPages) throw new Error(`it has more than ${pdfLibrary.mostPages} pages`);
      let text = "";
      for (let number = 1; number <= pdf.numPages; number++) text += this.laidOut((await (await pdf.getPage(number)).getTextContent()).items);
      return text;
    } finally {
      await opening.destroy();
    }
  },

  /**
   * @param {Download[]} pdfs each named by the path at which the engine wants its text
   * @param {(done: number) => boolean} goesOn is told of the progress
   * @returns {Promise<Incoming[]>} with "=" and the text, or "!" and why there is none
   */
  async ofAll(pdfs, goesOn) {
    const texts = [];
    let reader = await pdfLibrary.startReader();
    for (const { name, blob } of pdfs) {
      if (!goesOn(texts.length)) break;
      const overtime = new Promise((done) => setTimeout(done, 1000 * this.mostSeconds));
      const text = await Promise.race([overtime, this.of(blob, reader.worker).then((words) => `=${words}`, (error) => `!${error.message.replace(/\.$/, "")}`)]);
      texts.push({ path: name, blob: new Blob([text ?? `!reading it passed the limit of ${this.mostSeconds} seconds`]) });
      if (text) continue;
      reader.port.terminate();
      reader = await pdfLibrary.startReader();
    }
    reader.port.terminate();
    return texts;
  },
};
