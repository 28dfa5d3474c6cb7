/* global byId */
/* exported homeworkCopy, identityOf, withIdentity */
"use strict";

/**
 * What stays the same when a homework gets a new title, file name or question; "" if it has none.
 * It stands in a comment, which every release of the program passes over.
 * @param {HomeworkFile} homework
 */
function identityOf({ file }) {
  return /^# identity: (\w+)/m.exec(file)?.[1] ?? "";
}

/** @type {(file: string, identity: string) => string} */
function withIdentity(file, identity) {
  return `${file}\n# identity: ${identity}\n`;
}

/** A copy of this page that holds one homework, and takes answers down without judging them. */
const homeworkCopy = {
  /** The page as it came. No script may change it before this one has run. */
  original: /** @type {HTMLElement} */ (document.documentElement.cloneNode(true)),

  /** @returns {HomeworkFile | null} the homework, if this page is such a copy */
  held() {
    return JSON.parse(byId("homework", HTMLScriptElement).text);
  },

  /**
   * @param {ComposedSet} homework
   * @returns {Download}
   */
  holding({ exercise, fileForStudents, identity, title, stem }) {
    const file = withIdentity(fileForStudents, identity);
    const copy = /** @type {HTMLElement} */ (this.original.cloneNode(true));
    for (const unused of copy.querySelectorAll(".for-marking")) unused.remove();
    copy.querySelector("title")?.replaceChildren(title);
    copy.querySelector("body")?.classList.add("homework");
    // Inside a script element only "<" could end it, and JSON can spell that another way.
    copy.querySelector("#homework")?.replaceChildren(JSON.stringify({ exercise, file, title }).replaceAll("<", "\\u003c"));
    return { name: `${stem}.html`, blob: new Blob(["<!doctype html>\n", copy.outerHTML], { type: "text/html" }) };
  },
};
