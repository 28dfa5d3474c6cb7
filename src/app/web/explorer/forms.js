/* global byId, make */
/* exported showFault, accepted, showNotes, onClick, takeFiles, valuesIn, plainInput */
"use strict";

/** For a field that takes numbers and names, which a browser must not correct. */
const plainInput = { spellcheck: false, autocomplete: /** @type {AutoFill} */ ("off"), autocapitalize: "off" };

/**
 * Shows an error under the field that it is about, or else in the `.faults` of `scope`. Any earlier
 * error is cleared.
 * @param {HTMLElement} scope
 * @param {Fault | null} fault
 */
function showFault(scope, fault) {
  for (const old of document.querySelectorAll(".fault")) old.remove();
  for (const input of document.querySelectorAll("[aria-errormessage]")) {
    for (const name of ["aria-invalid", "aria-errormessage"]) input.removeAttribute(name);
  }
  if (!fault) return;
  const message = make("div", { className: "fault", role: "alert" }, fault.message);
  if (fault.pointer) message.append(make("pre", {}, fault.pointer));
  const named = [...document.getElementsByName(fault.field)];
  const input = named.find((one) => scope.contains(one)) ?? named.find((one) => one.closest("#task:not([hidden])"));
  if (!input) return void scope.querySelector(".faults")?.append(message);
  message.id = `fault-${input.id}`;
  input.setAttribute("aria-invalid", "true");
  input.setAttribute("aria-errormessage", message.id);
  input.closest(".field")?.append(message);
  input.closest("details")?.setAttribute("open", "");
}

/**
 * The engine's answer, unless it was replaced or is an error, which is then shown.
 * @template {object} Answer
 * @param {HTMLElement} scope
 * @param {Answer | {error: Fault} | null} answer
 * @returns {Answer | null}
 */
function accepted(scope, answer) {
  if (!answer) return null;
  showFault(scope, "error" in answer ? answer.error : null);
  return "error" in answer ? null : answer;
}

/**
 * @param {string} id
 * @param {string[]} notes
 */
function showNotes(id, notes) {
  byId(id, HTMLElement).replaceChildren(...notes.map((note) => make("p", {}, note)));
}

/**
 * @param {string} id
 * @param {() => unknown} action
 */
function onClick(id, action) {
  byId(id, HTMLButtonElement).addEventListener("click", action);
}

/**
 * Hands on the files of each choice. The field is emptied, so that the same can be chosen again.
 * @param {string} id
 * @param {(files: File[]) => unknown} use
 */
function takeFiles(id, use) {
  const picker = byId(id, HTMLInputElement);
  picker.addEventListener("change", () => {
    const files = [...(picker.files ?? [])];
    picker.value = "";
    if (files.length > 0) use(files);
  });
}

/**
 * The fields of a form that are filled in, by name.
 * @param {HTMLFormElement} form
 * @returns {Record<string, string>}
 */
function valuesIn(form) {
  return Object.fromEntries([...new FormData(form)].map(([name, value]) => [name, String(value)]).filter(([, value]) => value.trim()));
}
