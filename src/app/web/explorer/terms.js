/* global byId, make, address, onClick */
/* exported Terms */
"use strict";

/** Lets each of the glossary's terms be looked up where it stands. */
class Terms {
  /** The texts in which a term is marked, the first time that it comes. */
  static places = [
    "#lesson-text, #lesson-prompt, #lesson-remark, #lesson-moral",
    "#title, #subtitle, #sentence, figcaption, #worked, #prediction-prompt, #prediction-remarks",
    "#verdict, #program-verdict, .statement, #coach-verdict, #coach-prompt, #coach-hints, .remarks",
  ].join(",");

  /** @param {Answers["catalogue"]["terms"]} byTrack */
  constructor(byTrack) {
    this.bubble = byId("meaning", HTMLElement);
    this.byTrack = byTrack;
    const words = byTrack.algorithms.flatMap(({ forms }) => forms.filter((form) => form.length > 1)).sort((a, b) => b.length - a.length);
    this.pattern = new RegExp(`\\b(${words.join("|")})s?\\b`, "gi");
    onClick("show-help", () => {
      const sorted = [...this.terms()].sort((a, b) => a.forms[0].localeCompare(b.forms[0]));
      byId("glossary", HTMLElement).replaceChildren(...sorted.flatMap(({ forms, meaning }) => [make("dt", {}, forms[0]), make("dd", { innerHTML: meaning })]));
    });

    const observer = new MutationObserver((changes) => {
      const changed = changes.flatMap(({ target, addedNodes }) => [target, ...addedNodes]).filter((node) => node instanceof Element);
      const around = changed.flatMap((element) => element.closest(Terms.places) ?? []);
      const within = changes.flatMap(({ addedNodes }) => [...addedNodes]).flatMap((node) => (node instanceof Element ? [...node.querySelectorAll(Terms.places)] : []));
      const places = new Set([...around, ...within]);
      const terms = places.size > 0 ? this.terms() : [];
      for (const place of places) this.mark(place, terms);
      observer.takeRecords();
      if (!this.opener?.isConnected) this.close();
    });
    observer.observe(document.body, { childList: true, subtree: true });

    /** The term whose meaning is on show. @type {Element | null} */
    this.opener = null;
    document.addEventListener("click", ({ target }) => this.toggle(target));
    document.addEventListener("scroll", () => this.close(), true);
    document.addEventListener("focusin", ({ target }) => target === this.opener || this.close());
    document.addEventListener("keydown", (event) => this.takeKey(event), true);
  }

  /** In the symbols that are on show. */
  terms() {
    const hasW = () => [...document.querySelectorAll("main i")].some((symbol) => symbol.textContent === "W" && !symbol.closest("[hidden]"));
    const isOfSignals = document.body.dataset.tab === "learn" ? address.get("track") === "signals" : hasW();
    return isOfSignals ? this.byTrack.signals : this.byTrack.algorithms;
  }

  /** @param {KeyboardEvent} event */
  takeKey(event) {
    if (event.key === "Escape") this.close();
    const isOnTerm = event.target instanceof Element && event.target.matches(".term");
    if (!isOnTerm || !["Enter", " "].includes(event.key)) return;
    event.preventDefault();
    event.stopPropagation();
    this.toggle(event.target);
  }

  /**
   * @param {Element} place
   * @param {GlossaryTerm[]} terms
   */
  mark(place, terms) {
    const asKey = (/** @type {string} */ form) => (form.length > 1 ? form.toLowerCase() : form);
    const names = new Map(terms.flatMap(({ forms }) => forms.map((form) => [asKey(form), forms[0]])));
    const seen = new Set([...place.querySelectorAll(".term")].map((marked) => marked.getAttribute("data-term")));
    const explainedHere = place.getAttribute("data-explains")?.split("|") ?? [];
    const walker = document.createTreeWalker(place, NodeFilter.SHOW_TEXT);
    const texts = [];
    while (walker.nextNode()) texts.push(walker.currentNode);
    for (const text of texts) {
      if (text.parentElement?.closest(".term, button, label, code, sub, sup")) continue;
      const words = text.textContent ?? "";
      // A symbol is a term only where it stands alone, in italics.
      const found = text.parentElement?.matches("i") ? [...words.matchAll(/^(.)$/g)] : [...words.matchAll(this.pattern)];
      const ranges = found.flatMap(({ 0: whole, 1: form, index }) => {
        const name = names.get(asKey(form));
        if (!name || seen.has(name)) return [];
        seen.add(name);
        const range = new Range();
        range.setStart(text, index);
        range.setEnd(text, index + whole.length);
        return [{ name, range }];
      });
      for (const { name, range } of ranges.reverse()) {
        const term = make("span", { className: explainedHere.includes(name) ? "term new" : "term", role: "button", tabIndex: 0 });
        term.dataset.term = name;
        range.surroundContents(term);
      }
    }
  }

  /** @param {EventTarget | null} target */
  toggle(target) {
    const marked = target instanceof Element ? target.closest(".term") : null;
    const name = marked?.getAttribute("data-term") ?? "";
    const term = this.terms().find(({ forms }) => forms[0] === name);
    if (!marked || !term || marked === this.opener) return this.close();
    this.opener = marked;
    this.bubble.hidden = false;
    this.bubble.replaceChildren(make("strong", {}, `${name}: `), make("span", { innerHTML: term.meaning }));
    const { left, top, bottom } = marked.getBoundingClientRect();
    const { offsetWidth, offsetHeight } = this.bubble;
    this.bubble.style.left = `${Math.max(8, Math.min(left, document.documentElement.clientWidth - offsetWidth - 8))}px`;
    this.bubble.style.top = `${bottom + offsetHeight + 8 < innerHeight ? bottom + 4 : top - offsetHeight - 4}px`;
  }

  close() {
    this.opener = null;
    this.bubble.hidden = true;
  }
}
