/* global byId, make */
/* exported showFault, accepted, showNotes, onClick, takeFiles, valuesIn, plainInput, nameOptionsInForce, linkButton, showValue, showRejection, hashOf */
"use strict";

/** For a field that takes numbers and names, which a browser must not correct. */
const plainInput = { spellcheck: false, autocomplete: /** @type {AutoFill} */ ("off"), autocapitalize: "off" };

/**
 * The engine's advice names a field by its label, in quotes. Each such name leads to that field,
 * which may be folded away.
 * @param {string} message
 * @returns {(Node | string)[]}
 */
function linkedToFields(message) {
  const labels = [...document.querySelectorAll("label")].filter((label) => !label.closest("[hidden]"));
  return message.split(/(“[^”]+”)/).map((part) => {
    const control = labels.find((label) => `“${label.textContent.trim()}”` === part)?.control;
    if (!control) return part;
    const link = make("button", { type: "button", className: "link to-field" }, part);
    link.addEventListener("click", () => {
      control.closest("details")?.setAttribute("open", "");
      control.focus();
    });
    return link;
  });
}

/**
 * Lists the fields that are set in the `.in-force` of a fold's summary, so that none acts unseen.
 * @param {HTMLElement} fold
 */
function nameOptionsInForce(fold) {
  const named = [...fold.querySelectorAll("label")].flatMap(({ control, textContent }) => {
    const name = textContent.trim();
    if (control instanceof HTMLSelectElement) return control.selectedIndex > 0 ? [`${name}: ${control.selectedOptions[0].text}`] : [];
    if (!(control instanceof HTMLInputElement)) return [];
    if (control.type === "checkbox") return control.checked ? [name] : [];
    return control.value.trim() ? [`${name}: ${control.value}`] : [];
  });
  fold.querySelector(".in-force")?.replaceChildren(named.join("; "));
}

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
  const message = make("div", { className: "fault", role: "alert" }, ...linkedToFields(fault.message));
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
  byId(id, HTMLElement).replaceChildren(...notes.map((note) => make("p", {}, ...linkedToFields(note))));
}

/**
 * @param {string} id
 * @param {() => unknown} action
 */
function onClick(id, action) {
  byId(id, HTMLButtonElement).addEventListener("click", action);
}

/**
 * The second click of a double click is passed over: by then another item's button may lie there.
 * @param {string} words
 * @param {() => unknown} action
 * @param {string | null} ariaLabel
 */
function linkButton(words, action, ariaLabel = null) {
  return make("button", { type: "button", className: "link", ariaLabel, onclick: ({ detail }) => void (detail < 2 && action()) }, words);
}

/**
 * Leaves the cursor alone where the text is there already.
 * @param {HTMLInputElement | HTMLTextAreaElement} input
 * @param {string} text
 */
function showValue(input, text) {
  if (input.value !== text) input.value = text;
}

/**
 * Marks a value where it stands, for as long as it is rejected. Several may be marked at once.
 * @param {HTMLInputElement | HTMLTextAreaElement} input
 * @param {string} reason none once it is mended
 */
function showRejection(input, reason) {
  const place = input.parentElement;
  const old = place?.querySelector(".rejection");
  if ((old?.textContent ?? "") === reason) return;
  old?.remove();
  input.ariaInvalid = reason ? "true" : null;
  if (reason) place?.append(make("div", { className: "rejection", role: "alert" }, reason));
  if (reason) input.closest("details")?.setAttribute("open", "");
}

/**
 * FNV-1a, to know a text again.
 * @param {string} text
 */
function hashOf(text) {
  let hash = 0xcbf29ce484222325n;
  for (const byte of new TextEncoder().encode(text)) hash = BigInt.asUintN(64, (hash ^ BigInt(byte)) * 0x100000001b3n);
  return hash.toString(36);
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
