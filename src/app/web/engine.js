/* global byId, make */
/* exported Engine, download, showFault */
"use strict";

/** Puts questions to the C++ engine, one at a time. */
class Engine {
  constructor() {
    const source = new Blob([byId("engine", HTMLScriptElement).text], { type: "text/javascript" });
    this.url = URL.createObjectURL(source);
    /** @type {{kind: string, text: string, settle: (answer: any) => void}[]} */
    this.queue = [];
    this.worker = this.startWorker();
  }

  startWorker() {
    const worker = new Worker(this.url);
    worker.onmessage = ({ data }) => this.finish(JSON.parse(data));
    worker.onerror = (event) => {
      event.preventDefault();
      this.restart({ error: { field: "a", message: event.message, pointer: "" } });
    };
    return worker;
  }

  /** @param {object | null} answer for the question in hand */
  restart(answer) {
    if (this.queue.length === 0) return;
    this.worker.terminate();
    this.worker = this.startWorker();
    this.finish(answer);
  }

  /** @param {object | null} answer */
  finish(answer) {
    const done = this.queue.shift();
    done?.settle(this.queue.some(({ kind }) => kind === done.kind && kind !== "export") ? null : answer);
    this.send();
  }

  send() {
    document.body.classList.toggle("busy", this.queue.length > 0);
    if (this.queue.length > 0) this.worker.postMessage(this.queue[0].text);
  }

  /**
   * @template {keyof Answers} Kind
   * @param {Kind} kind
   * @param {object} question
   * @returns {Promise<Answers[Kind] | {error: Fault} | null>} null if a newer question replaced it
   */
  ask(kind, question = {}) {
    return new Promise((settle) => {
      this.queue.push({ kind, text: JSON.stringify({ kind, ...question }), settle });
      if (this.queue.length === 1) this.send();
      // Work on an outdated question gets a moment to finish, and is then abandoned.
      const outdated = this.queue.length > 1 && this.queue[0].kind === kind && kind !== "export" && this.queue[0];
      if (outdated) setTimeout(() => this.queue[0] === outdated && this.restart(null), 500);
    });
  }
}

/** @param {Download} file */
function download({ name, text }) {
  const href = URL.createObjectURL(new Blob([text], { type: "application/octet-stream" }));
  make("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 10000);
}

/**
 * Shows an error under the field that it is about, after clearing those within `scope`.
 * @param {HTMLElement} scope
 * @param {Fault | null} fault
 */
function showFault(scope, fault) {
  for (const old of scope.querySelectorAll(".fault")) old.remove();
  for (const input of scope.querySelectorAll("[aria-errormessage]")) {
    for (const name of ["aria-invalid", "aria-errormessage"]) input.removeAttribute(name);
  }
  const input = fault && (document.getElementById(`field-${fault.field}`) ?? scope.querySelector("input"));
  if (!fault || !input) return;
  const message = make("div", { className: "fault", id: `fault-${input.id}`, role: "alert" }, fault.message);
  if (fault.pointer) message.append(make("pre", {}, fault.pointer));
  input.setAttribute("aria-invalid", "true");
  input.setAttribute("aria-errormessage", message.id);
  input.closest(".field")?.append(message);
  input.closest("details")?.setAttribute("open", "");
}
