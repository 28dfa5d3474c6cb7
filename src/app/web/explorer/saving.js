/* global make */
/* exported download, printPages, asPng, asPicture */
"use strict";

/** @param {Download} file */
function download({ name, blob }) {
  const href = URL.createObjectURL(blob);
  make("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60000);
}

/**
 * Opens the browser's print dialog, which can also save a PDF, on pages that the engine laid out.
 * @param {Download} file
 */
async function printPages({ name, blob }) {
  document.getElementById("printing")?.remove();
  const frame = make("iframe", { id: "printing", title: "Pages to print", tabIndex: -1, ariaHidden: "true" });
  frame.sandbox.add("allow-same-origin", "allow-modals");
  frame.srcdoc = await blob.text();
  frame.addEventListener("load", () => {
    // The dialog offers the title as the file's name.
    if (frame.contentDocument) frame.contentDocument.title = name.replace(/\.pdf$/, "");
    frame.contentWindow?.print();
  });
  document.body.append(frame);
}

/**
 * An address for an <img> of one of the engine's SVG files.
 * @param {Blob} svg
 */
function asPicture(svg) {
  return URL.createObjectURL(new Blob([svg], { type: "image/svg+xml" }));
}

/**
 * Paints an SVG at the program's scale, at which a slide is 1920 × 1080.
 * @param {Download} file
 * @returns {Promise<Download>}
 */
async function asPng({ name, blob }) {
  const picture = make("img", { src: asPicture(blob) });
  await picture.decode();
  const scale = Math.min(2, 4096 / Math.max(picture.width, picture.height));
  const canvas = make("canvas", { width: picture.width * scale, height: picture.height * scale });
  canvas.getContext("2d")?.drawImage(picture, 0, 0, canvas.width, canvas.height);
  URL.revokeObjectURL(picture.src);
  return new Promise((done, fail) => canvas.toBlob((png) => (png ? done({ name, blob: png }) : fail(new Error("no PNG")))));
}
