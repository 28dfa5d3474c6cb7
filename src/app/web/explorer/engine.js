/* global byId */
/* exported Engine */
"use strict";

/** Puts questions to the C++ engine, one at a time. */
class Engine {
  /** Those that follow the typing. Only the newest of them is of use, and it need not wait. */
  static passing = ["trace", "worked", "check", "predict"];
  /** Those whose answer a newer one of the same kind makes useless. */
  static replaceable = [...Engine.passing, "probed", "exercise", "mark", "desk"];

  /** @param {(progress: {doing: string, done: number, total: number}) => void} onProgress */
  constructor(onProgress = () => {}) {
    const scripts = ["compiled.js", "engine"].map((id) => byId(id, HTMLScriptElement).text);
    const source = new Blob(scripts, { type: "text/javascript" });
    this.url = URL.createObjectURL(source);
    this.onProgress = onProgress;
    /** @type {{kind: string, text: string, files: Incoming[], settle: (answer: any) => void}[]} */
    this.queue = [];
    this.worker = this.startWorker();
  }

  startWorker() {
    const worker = new Worker(this.url);
    worker.postMessage(byId("compiled.wasm", HTMLScriptElement).text);
    /** @param {string} cause */
    const fail = (cause) => this.restart({ error: { field: "", message: `The engine stopped: ${cause}`, pointer: "" } });
    worker.onmessage = ({ data }) => {
      if (worker !== this.worker) return;
      if (data.progress) this.onProgress(data.progress);
      else if (data.answered) this.finish(data.answered);
      else fail(data.broken);
    };
    worker.onerror = (event) => {
      event.preventDefault();
      fail(event.message);
    };
    return worker;
  }

  /** For good. Every open question is answered with null. */
  stop() {
    this.worker.onmessage = null;
    this.worker.terminate();
    for (const { settle } of this.queue.splice(0)) settle(null);
    this.send();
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
    this.queue.shift()?.settle(answer);
    this.send();
  }

  send() {
    document.body.classList.toggle("busy", this.queue.length > 0);
    if (this.queue.length > 0) this.worker.postMessage({ text: this.queue[0].text, files: this.queue[0].files });
  }

  /** @param {string} kind of a new question */
  dropOutdated(kind) {
    const [inHand] = this.queue;
    for (const old of this.queue.filter((one) => one.kind === kind && Engine.replaceable.includes(kind))) {
      old.settle(null);
      if (old !== inHand) this.queue.splice(this.queue.indexOf(old), 1);
    }
    // Work that holds up the typing gets a moment to finish, and is then abandoned.
    if (inHand && Engine.passing.includes(inHand.kind) && kind !== "worked") {
      setTimeout(() => this.queue[0] === inHand && this.restart(null), 500);
    }
  }

  /**
   * @template {keyof Answers} Kind
   * @param {Kind} kind
   * @param {object} question
   * @param {Incoming[]} files
   * @returns {Promise<Answers[Kind] | {error: Fault} | null>} null if a newer question replaced it
   */
  ask(kind, question = {}, files = []) {
    return new Promise((settle) => {
      this.dropOutdated(kind);
      this.queue.push({ kind, text: JSON.stringify({ kind, ...question }), files, settle });
      if (this.queue.length === 1) this.send();
    });
  }
}
