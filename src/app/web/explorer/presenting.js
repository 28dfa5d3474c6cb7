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
   * @param {Record<string, () => unknown>} ownKeys
   */
  begin(stage, moves, onEnd = () => {}, ownKeys = {}) {
    if (this.end) return;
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
      ...ownKeys,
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
    // The show before this one may still be leaving the full screen.
    let isFull = false;
    const followScreen = () => (isFull && !document.fullscreenElement ? end() : (isFull = document.fullscreenElement !== null));
    document.addEventListener("fullscreenchange", followScreen, { signal });
    // The second half of a double click on Present lands on the stage, and means nothing there.
    let hasOwnClick = false;
    /** @param {MouseEvent} event */
    const click = (event) => (hasOwnClick ||= event.detail < 2) || event.stopPropagation();
    stage.addEventListener("click", click, { capture: true, signal });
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

/**
 * @param {Download[]} slides as SVG files
 * @param {Html[]} speakerNotes one for each slide, or none
 * @param {{at: number}} place the slide to begin at, which then follows the show
 */
function presentSlides(slides, speakerNotes, place) {
  const stage = byId("slideshow", HTMLElement);
  const picture = byId("slide", HTMLImageElement);
  const addresses = slides.map(({ blob }) => asPicture(blob));
  const notes = byId("speaker-notes", HTMLElement);
  const notesButton = byId("show-notes", HTMLButtonElement);
  /** @param {number} index */
  const go = (index) => {
    place.at = Math.max(0, Math.min(index, slides.length - 1));
    picture.src = addresses[place.at];
    picture.alt = byId("slide-number", HTMLElement).textContent = `Slide ${place.at + 1} of ${slides.length}`;
    notes.innerHTML = speakerNotes[place.at] || "This slide has no notes.";
  };
  /** @param {boolean} isShown */
  const showNotes = (isShown) => {
    notes.hidden = !isShown || notesButton.hidden;
    notesButton.ariaPressed = String(!notes.hidden);
  };
  const toggleNotes = () => showNotes(Boolean(notes.hidden));
  const moves = { first: () => go(0), back: () => go(place.at - 1), forward: () => go(place.at + 1), last: () => go(Infinity) };
  picture.onclick = ({ clientX }) => (clientX < innerWidth / 4 ? moves.back() : moves.forward());
  notesButton.onclick = toggleNotes;
  notesButton.hidden = speakerNotes.length === 0;
  showNotes(false);
  go(place.at);
  stage.hidden = false;
  const onEnd = () => {
    stage.hidden = true;
    addresses.forEach((address) => URL.revokeObjectURL(address));
  };
  presenting.begin(stage, moves, onEnd, { n: toggleNotes, N: toggleNotes });
}
