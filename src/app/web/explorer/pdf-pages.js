/* global byId, make, unpack */
/* exported drawPdf, pdfLibrary */
"use strict";

/** PDF.js, which the page carries. The browser's own viewer would run a PDF's scripts. */
const pdfLibrary = {
  mostPages: 40,
  /** @type {Promise<any> | null} */
  loading: null,

  /** @param {string} name */
  part(name) {
    return unpack(byId(name, HTMLScriptElement).text);
  },

  load() {
    return (this.loading ??= this.part("pdf.mjs").then((code) => import(URL.createObjectURL(new Blob([code], { type: "text/javascript" })))));
  },

  /** A page from disk may not start a worker that is a module, so a plain one imports it. */
  async startWorker() {
    const starter = `onmessage = async ({ data }) => {
      onmessage = null;
      await import(URL.createObjectURL(new Blob([data], { type: "text/javascript" })));
      postMessage("imported");
    };`;
    const worker = new Worker(URL.createObjectURL(new Blob([starter], { type: "text/javascript" })));
    worker.postMessage(await this.part("pdf.worker.mjs"));
    await new Promise((done, fail) => {
      worker.onmessage = ({ data }) => data === "imported" && done(null);
      worker.onerror = fail;
    });
    return worker;
  },

  /** Terminating its `port` stops whatever it is doing. */
  async startReader() {
    const [pdfjs, port] = await Promise.all([this.load(), this.startWorker()]);
    return { port, worker: new pdfjs.PDFWorker({ port }) };
  },

  /** @type {(blob: Blob, worker: any) => Promise<any>} */
  async open(blob, worker) {
    const [pdfjs, data] = await Promise.all([this.load(), blob.arrayBuffer()]);
    return pdfjs.getDocument({ data, worker, useWorkerFetch: false, BinaryDataFactory: CarriedPdfParts, verbosity: 0 });
  },
};

/** Where PDF.js asks for its decoders of scans. It would otherwise fetch them. */
class CarriedPdfParts {
  /** @param {{filename: string}} wanted */
  async fetch({ filename }) {
    if (!["jbig2.wasm", "openjpeg.wasm"].includes(filename)) throw new Error(`the page does not carry ${filename}`);
    return new Uint8Array(await pdfLibrary.part(filename));
  }
}

/**
 * Paints the pages of a PDF.
 * @param {Blob} blob
 * @param {string} name
 * @param {(page: HTMLCanvasElement, sharpen: () => unknown) => void} add
 * @param {AbortSignal} signal
 */
async function drawPdf(blob, name, add, signal) {
  const { port, worker } = await pdfLibrary.startReader();
  if (signal.aborted) return port.terminate();
  signal.addEventListener("abort", () => port.terminate());
  const pdf = await (await pdfLibrary.open(blob, worker)).promise;
  for (let number = 1; number <= pdf.numPages; number++) {
    if (number > pdfLibrary.mostPages) throw new Error(`it has more than ${pdfLibrary.mostPages} pages; save it to see the rest`);
    const page = await pdf.getPage(number);
    /** @param {number} pixels across */
    const painted = async (pixels) => {
      const { width, height } = page.getViewport({ scale: 1 });
      const viewport = page.getViewport({ scale: Math.min(pixels / width, (3 * pixels) / height) });
      const canvas = make("canvas", { width: viewport.width, height: viewport.height, role: "img", ariaLabel: `Page ${number} of ${name}` });
      await page.render({ canvas, viewport }).promise;
      return canvas;
    };
    const canvas = await painted(1400);
    /** @type {Promise<void> | undefined} */
    let sharper;
    add(canvas, () => (sharper ??= painted(2800).then((sharp) => canvas.replaceWith(sharp))));
  }
}
