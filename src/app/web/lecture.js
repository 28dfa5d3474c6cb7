"use strict";

// Shows one slide of a lecture at a time. The address keeps its number, as in #slide-5.
{
  const slides = [...document.querySelectorAll("section")];
  let at = 0;

  /** @param {number} index */
  const go = (index) => {
    at = Math.max(0, Math.min(index, slides.length - 1));
    slides.forEach((slide, k) => (slide.hidden = k !== at));
    document.getElementById("position")?.replaceChildren(`${at + 1} of ${slides.length}`);
    history.replaceState(null, "", `#${slides[at].id}`);
  };
  const goToAddress = () => go(slides.findIndex((slide) => `#${slide.id}` === location.hash));

  const actions = {
    back: () => go(at - 1),
    forward: () => go(at + 1),
    notes: () => {
      const isShown = document.body.classList.toggle("shows-notes");
      document.getElementById("notes")?.setAttribute("aria-pressed", String(isShown));
    },
    screen: () => (document.fullscreenElement ? document.exitFullscreen() : document.documentElement.requestFullscreen()),
  };
  for (const [id, action] of Object.entries(actions)) document.getElementById(id)?.addEventListener("click", action);

  /** A clicker sends the page keys. @type {Record<string, () => unknown>} */
  const keys = {
    ArrowLeft: actions.back,
    ArrowUp: actions.back,
    PageUp: actions.back,
    ArrowRight: actions.forward,
    ArrowDown: actions.forward,
    PageDown: actions.forward,
    " ": actions.forward,
    Home: () => go(0),
    End: () => go(slides.length),
    n: actions.notes,
    f: actions.screen,
  };
  document.addEventListener("keydown", (event) => {
    const key = event.key.length === 1 ? event.key.toLowerCase() : event.key;
    const pressesButton = key === " " && event.target instanceof HTMLButtonElement;
    if (pressesButton || event.altKey || event.ctrlKey || event.metaKey || !(key in keys)) return;
    event.preventDefault();
    keys[key]();
  });
  window.addEventListener("hashchange", goToAddress);
  goToAddress();
}
