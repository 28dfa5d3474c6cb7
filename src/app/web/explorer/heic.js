/* global byId */
/* exported decodeHeic, isHeic */
"use strict";

/** @param {Blob} blob */
async function isHeic(blob) {
  return /^ftyp(hei|hev|mif|msf)/.test(await blob.slice(4, 12).text());
}

/**
 * An iPhone's photo as a JPEG, for the browsers that cannot show it. The page carries libheif, which
 * runs in a worker of its own so that no file can stall the page.
 * @param {Blob} blob
 * @param {AbortSignal} signal
 * @returns {Promise<Blob>}
 */
async function decodeHeic(blob, signal) {
  const mostSeconds = 30;
  const source = ["libheif.js", "heic-worker"].map((id) => byId(id, HTMLScriptElement).text);
  const url = URL.createObjectURL(new Blob(source, { type: "text/javascript" }));
  const worker = new Worker(url);
  try {
    return await new Promise((done, fail) => {
      worker.onmessage = ({ data }) => (data instanceof Blob ? done(data) : fail(new Error(data)));
      worker.onerror = (event) => {
        event.preventDefault();
        fail(new Error("its decoder stopped"));
      };
      signal.addEventListener("abort", fail);
      setTimeout(() => fail(new Error(`it took more than ${mostSeconds} seconds`)), 1000 * mostSeconds);
      worker.postMessage({ decoder: byId("libheif.wasm", HTMLScriptElement).text, blob });
    });
  } finally {
    worker.terminate();
    URL.revokeObjectURL(url);
  }
}
