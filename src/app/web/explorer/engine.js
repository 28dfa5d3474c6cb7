/* global byId */
/* exported Engine */
"use strict";

/** @typedef {{kind: string, question: object, files: Incoming[], settle: (answer: any) => void}} Asked */

/** Puts questions to the C++ engine, one at a time. */
class Engine {
  /** Those that follow the typing. Only the newest of them is of use, and it need not wait. */
  static passing = ["trace", "worked", "check", "predict"];
  /** Those whose answer a newer one of the same kind makes useless. */
  static replaceable = [...Engine.passing, "probed", "lesson", "reply", "exercise", "mark", "recompose", "preview"];

  /** @param {(progress: {doing: string, done: number, total: number}) => void} onProgress */
  constructor(onProgress = () => {}) {
    const scripts = ["compiled.js", "engine"].map((id) => byId(id, HTMLScriptElement).text);
    const source = new Blob(scripts, { type: "text/javascript" });
    this.url = URL.createObjectURL(source);
    this.onProgress = onProgress;
    /** @type {Asked[]} */
    this.queue = [];
    /** The class that the worker has marked, which a new one must mark again. @type {Asked | null} */
    this.markedClass = null;
    /** What the worker is doing for one hand-in, if anything, and the time that it has left. */
    this.watch = { task: "", seconds: 0 };
    /** By their tasks. @type {Record<string, "crash" | "overtime">} */
    this.givenUp = {};
    // Seconds are counted as they pass, so that a computer's sleep is not among them.
    this.clock = setInterval(() => this.watch.task && --this.watch.seconds < 0 && this.fail("overtime", "it ran out of time"), 1000);
    this.worker = this.startWorker();
  }

  startWorker() {
    const worker = new Worker(this.url);
    worker.postMessage(byId("compiled.wasm", HTMLScriptElement).text);
    this.watch = { task: "", seconds: 0 };
    worker.onmessage = ({ data }) => {
      if (worker !== this.worker) return;
      if (data.progress) this.onProgress(data.progress);
      else if (data.watch) this.watch = data.watch;
      else if (data.answered && !this.watch.task) this.finish(data.answered);
      else this.fail("crash", data.broken ?? data.answered.error?.message);
    };
    worker.onerror = (event) => {
      event.preventDefault();
      if (worker === this.worker) this.fail("crash", event.message);
    };
    return worker;
  }

  /**
   * If one hand-in is to blame, a new worker does the same work without it.
   * @param {"crash" | "overtime"} mishap
   * @param {string} cause
   */
  fail(mishap, cause) {
    const { task } = this.watch;
    if (!task || task in this.givenUp) return this.restart({ error: { field: "", message: `The engine stopped: ${cause}`, pointer: "" } });
    this.givenUp[task] = mishap;
    this.worker.terminate();
    this.worker = this.startWorker();
    if (this.markedClass && this.queue[0].kind !== "class") this.queue.unshift(this.markedClass);
    this.send();
  }

  /** For good. Every open question is answered with null. */
  stop() {
    clearInterval(this.clock);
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
    if (this.queue.length === 0) return;
    const { kind, question, files } = this.queue[0];
    if (kind === "class") this.markedClass = this.queue[0];
    this.worker.postMessage({ text: JSON.stringify({ kind, ...question, givenUp: this.givenUp }), files });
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
      this.queue.push({ kind, question: JSON.parse(JSON.stringify(question)), files, settle });
      if (this.queue.length === 1) this.send();
    });
  }
}
