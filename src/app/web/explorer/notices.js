/* global byId, make, store, linkButton */
/* exported notify, choose, watchStore */
"use strict";

/**
 * Says what has just been done, until the reader closes it or something else is.
 * @param {string} words none to close it
 * @param {Record<string, () => unknown>} actions by their labels, such as "Undo"
 */
function notify(words, actions = {}) {
  const notice = byId("notice", HTMLElement);
  const buttons = Object.entries({ ...actions, Close: () => {} }).map(([label, action]) =>
    linkButton(label, () => {
      notice.replaceChildren();
      action();
    }),
  );
  notice.replaceChildren(...(words ? [make("p", {}, words), make("p", {}, ...buttons)] : []));
}

/**
 * Asks where a guess could mix up two people's work, or two weeks'.
 * @template {string} Choice
 * @param {string} question
 * @param {Choice[]} choices
 * @returns {Promise<Choice | undefined>} nothing if it is cancelled
 */
function choose(question, choices) {
  const buttons = [...choices, "Cancel"].map((value) => make("button", { value }, value));
  const form = make("form", { method: "dialog" }, make("p", { id: "choosing-words" }, question), make("div", { className: "buttons" }, ...buttons));
  const dialog = make("dialog", { className: "prose choosing" }, form);
  dialog.setAttribute("aria-labelledby", "choosing-words");
  document.body.append(dialog);
  dialog.showModal();
  return new Promise((done) => {
    dialog.addEventListener("close", () => {
      dialog.remove();
      done(choices.find((choice) => choice === dialog.returnValue));
    });
  });
}

/** Says so for as long as something is not saved. */
function watchStore() {
  const causes = { "": "", full: "This browser's storage is full", off: "This browser's storage is switched off or has failed" };
  const draw = () => {
    const words = store.trouble && `${causes[store.trouble]}, so your work is not being kept. Before you close this page, download it, or choose “Save as a file” in its list.`;
    const banner = byId("not-kept", HTMLElement);
    if (banner.textContent !== words) banner.textContent = words;
  };
  store.onChange(draw);
  draw();
  window.addEventListener("beforeunload", (event) => {
    const unsaved = [...store.unsaved.values()].filter(({ document }) => document && document !== "progress");
    if (unsaved.some(({ key }) => store.trouble || key.startsWith("files/work/"))) event.preventDefault();
  });
}
