/* global byId, make, asPicture */
/* exported presenting, presentSlides */
"use strict";

/** Fills the screen with one element, and moves it on by the keys that a clicker sends. */
const presenting = {
  /** @type {(() => void) | null} */
  end: null,

  /**
   * @param {HTMLElement} stage
   * @param {Record<"first" | "back" | "forward" | "last", () => void>} moves
   * @param {() => void} onEnd
   */
  begin(stage, moves, onEnd = () => {}) {
    this.end?.();
    const opener = document.activeElement;
    const listening = new AbortController();
    const leave = make("button", { type: "button", className: "leave" }, "Leave");
    const end = () => {
      listening.abort();
      leave.remove();
      this.end = null;
      stage.classList.remove("stage", "dimmed");
      document.body.classList.remove("presenting");
      if (document.fullscreenElement) document.exitFullscreen();
      onEnd();
      if (opener instanceof HTMLElement) opener.focus();
    };
    const dim = () => stage.classList.toggle("dimmed");
    // A clicker's "start" button sends F5, which would load the page again.
    const fill = () => document.documentElement.requestFullscreen?.().catch(() => {});
    /** @type {Record<string, () => unknown>} */
    const always = { PageUp: moves.back, PageDown: moves.forward, F5: fill, Escape: end };
    /** @type {Record<string, () => unknown>} */
    const unlessTyping = {
      ArrowLeft: moves.back,
      ArrowUp: moves.back,
      ArrowRight: moves.forward,
      ArrowDown: moves.forward,
      Home: moves.first,
      End: moves.last,
      ".": dim,
      b: dim,
    };

    /** @param {KeyboardEvent} event */
    const press = (event) => {
      const space = event.key === " " && !(event.target instanceof HTMLButtonElement) ? moves.forward : undefined;
      const action = always[event.key] ?? (event.target instanceof HTMLInputElement ? undefined : (unlessTyping[event.key] ?? space));
      if (!action || event.altKey || event.ctrlKey || event.metaKey) return;
      event.preventDefault();
      event.stopPropagation();
      if (action !== dim) stage.classList.remove("dimmed");
      action();
    };
    const { signal } = listening;
    document.addEventListener("keydown", press, { capture: true, signal });
    document.addEventListener("fullscreenchange", () => document.fullscreenElement || end(), { signal });
    leave.addEventListener("click", end);

    this.end = end;
    stage.append(leave);
    stage.classList.add("stage");
    document.body.classList.add("presenting");
    stage.tabIndex = -1;
    stage.focus();
    fill();
  },
};

/** @param {Download[]} slides as SVG files */
function presentSlides(slides) {
  const stage = byId("slideshow", HTMLElement);
  const picture = byId("slide", HTMLImageElement);
  const addresses = slides.map(({ blob }) => asPicture(blob));
  let at = 0;
  /** @param {number} index */
  const go = (index) => {
    at = Math.max(0, Math.min(index, slides.length - 1));
    picture.src = addresses[at];
    picture.alt = byId("slide-number", HTMLElement).textContent = `Slide ${at + 1} of ${slides.length}`;
  };
  const moves = { first: () => go(0), back: () => go(at - 1), forward: () => go(at + 1), last: () => go(Infinity) };
  picture.onclick = ({ clientX }) => (clientX < innerWidth / 4 ? moves.back() : moves.forward());
  go(0);
  stage.hidden = false;
  presenting.begin(stage, moves, () => {
    stage.hidden = true;
    addresses.forEach((address) => URL.revokeObjectURL(address));
  });
}
