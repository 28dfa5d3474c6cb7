/* exported byId, make, address, setUpTheme */
"use strict";

/**
 * @template {HTMLElement} T
 * @param {string} id
 * @param {new () => T} kind
 * @returns {T}
 */
function byId(id, kind) {
  const element = document.getElementById(id);
  if (!(element instanceof kind)) throw new Error(`the page has no #${id}`);
  return element;
}

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Partial<HTMLElementTagNameMap[Tag]>} properties
 * @param {(Node | string)[]} children
 * @returns {HTMLElementTagNameMap[Tag]}
 */
function make(tag, properties = {}, ...children) {
  const element = Object.assign(document.createElement(tag), properties);
  element.append(...children);
  return element;
}

/** The page's state, mirrored after the "#" of its address so that a link restores it. */
const address = {
  state: new URLSearchParams(location.hash.slice(1)),
  timer: 0,

  /** @param {string} name */
  get(name) {
    return this.state.get(name);
  },

  /** @param {Record<string, string | null>} changes null removes an entry */
  set(changes) {
    for (const [name, value] of Object.entries(changes)) {
      if (value === null) this.state.delete(name);
      else this.state.set(name, value);
    }
    // Browsers limit how often the address may change, so a burst is written once it ends.
    const write = () => history.replaceState(null, "", `#${this.state}`);
    if (this.timer === 0) write();
    clearTimeout(this.timer);
    this.timer = window.setTimeout(() => {
      this.timer = 0;
      write();
    }, 150);
  },

  /**
   * The same as `set`, but the browser's Back button undoes it.
   * @param {Record<string, string | null>} changes
   */
  visit(changes) {
    history.replaceState(null, "", `#${this.state}`);
    if (Object.entries(changes).some(([name, value]) => this.get(name) !== value)) history.pushState(null, "");
    clearTimeout(this.timer);
    this.timer = 0;
    this.set(changes);
  },

  /** @param {() => void} restore called when the reader puts in another link, or goes back */
  onChange(restore) {
    window.addEventListener("hashchange", ({ newURL }) => {
      this.state = new URLSearchParams(new URL(newURL).hash.slice(1));
      restore();
    });
  },
};

/** @param {{get(key: string): string | null, set(key: string, text: string): unknown}} [memory] of the last visit */
function setUpTheme(memory) {
  const root = document.documentElement;
  const button = byId("theme", HTMLButtonElement);
  /** @param {boolean} dark */
  const use = (dark) => {
    root.dataset.theme = dark ? "dark" : "light";
    button.setAttribute("aria-pressed", String(dark));
  };
  const chosen = address.get("theme") ?? memory?.get("theme") ?? root.dataset.theme;
  use(chosen ? chosen === "dark" : matchMedia("(prefers-color-scheme: dark)").matches);
  button.addEventListener("click", () => {
    use(root.dataset.theme !== "dark");
    const theme = String(root.dataset.theme);
    address.set({ theme });
    memory?.set("theme", theme);
  });
}
