/* global byId */
/* exported homeworkCopy */
"use strict";

/** A copy of this page that holds one homework, and takes answers down without judging them. */
const homeworkCopy = {
  /** The page as it came. No script may change it before this one has run. */
  original: /** @type {HTMLElement} */ (document.documentElement.cloneNode(true)),

  /** @returns {HomeworkFile | null} the homework, if this page is such a copy */
  held() {
    return JSON.parse(byId("homework", HTMLScriptElement).text);
  },

  /**
   * @param {HomeworkFile} homework
   * @returns {Download}
   */
  holding({ exercise, file, title = exercise }) {
    const copy = /** @type {HTMLElement} */ (this.original.cloneNode(true));
    for (const unused of copy.querySelectorAll(".for-pdf")) unused.remove();
    copy.querySelector("title")?.replaceChildren(title);
    copy.querySelector("body")?.classList.add("homework");
    // Inside a script element only "<" could end it, and JSON can spell that another way.
    copy.querySelector("#homework")?.replaceChildren(JSON.stringify({ exercise, file, title }).replaceAll("<", "\\u003c"));
    return { name: `${exercise}.html`, blob: new Blob(["<!doctype html>\n", copy.outerHTML], { type: "text/html" }) };
  },
};
