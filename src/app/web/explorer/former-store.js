/* global Dexie, store, local, attempts, incoming, hashOf */
/* exported formerStore */
"use strict";

/**
 * Turns what the explorer kept before it had documents into documents. Each gets an id from its
 * content, so that it is made once, even by two tabs or after it has been deleted.
 */
const formerStore = {
  /**
   * @param {string} content
   * @param {() => Promise<Changes | null>} make
   * @returns {Promise<boolean>} whether the browser keeps it
   */
  async once(content, make) {
    const kept = store.document(`former-${hashOf(content)}`);
    if (kept.entries.size > 0) return !store.trouble;
    const values = await make().catch(() => null);
    const saving = values !== null && kept.set(values);
    return !store.trouble && saving;
  },

  /**
   * @template {keyof Answers} Question
   * @param {Engine} engine
   * @param {Question} kind
   * @param {object} question
   */
  async answer(engine, kind, question) {
    const reply = await engine.ask(kind, question);
    if (!reply || "error" in reply) throw new Error(reply?.error.message);
    return reply;
  },

  /**
   * A student's work is only copied, since a homework's earlier page may still be in use.
   * @param {Engine} engine
   */
  async takeStudentsWork(engine) {
    const progress = store.document("progress");
    progress.beginning = { kind: "progress" };
    for (const [key, text] of local.all()) {
      if (/^(course|lesson)\/[^\n]*$/.test(key) && !progress.entries.has(key)) progress.set({ [key]: text });
      if (/^(course|lesson|marks|unsaved)\/[^\n]*$/.test(key)) continue;
      const [, exercise, seed, file = ""] = /^([^/]*)\/(.*?)\/(version = [^]*)$/.exec(key) ?? /^([^/]*)\/([^/]*)\/(.*\n[^]*)$/.exec(key) ?? /^([^/]*)\/(.*)$/.exec(key) ?? [];
      if (exercise) await this.takeAttempt(engine, { exercise, seed, file }, key);
    }
  },

  /** @type {(engine: Engine, task: Task, key: string) => Promise<unknown>} */
  async takeAttempt(engine, task, key) {
    const text = local.get(key);
    if (!text || /^name=[^&]*$/.test(text)) return;
    await this.once(key + text, async () => {
      const identified = await this.answer(engine, "identify", task);
      return { ...attempts.beginning(task, identified), ...attempts.formerWork(text, identified) };
    });
  },

  /**
   * A teacher's work is moved, so that erasing a class leaves nothing of it.
   * @param {Engine} engine
   */
  async takeTeachersWork(engine) {
    const draft = local.get("draft");
    if (draft && (await this.once(draft, () => this.homework(engine, JSON.parse(draft))))) local.set("draft", null);

    const hasFiles = store.trouble !== "off" && (await Dexie.exists("fftrace"));
    const database = hasFiles ? await new Dexie("fftrace").open() : null;
    const chosen = await database?.table("files").get("class");
    const homework = chosen?.homework && { ...chosen.homework, ...(await this.answer(engine, "identify", chosen.homework).catch(() => null)) };
    const ownKey = `marks/${homework?.formerKey}`;
    for (const [key, text] of local.all()) {
      if (!key.startsWith("marks/") || key === ownKey) continue;
      if (await this.once(key + text, async () => ({ kind: "marking", ...this.marks(key, "") }))) local.set(key, null);
    }
    const content = JSON.stringify([chosen, local.get(ownKey), local.get("rules")], (_, value) => (value instanceof File ? value.lastModified : value));
    if ((chosen || local.get("rules")) && (await this.once(content, () => this.marking(engine, { ...chosen, homework })))) {
      for (const key of [ownKey, "rules"]) local.set(key, null);
      await database?.table("files").delete("class");
    }
    database?.close();
  },

  /** @type {(engine: Engine, kept: Record<string, string>) => Promise<Changes | null>} */
  async homework(engine, { draft, id = "", title = "", text = "" }) {
    if (!draft && !id && !title && !text) return null;
    // The draft has the id as it stands on the sheets, which is not always as it was typed.
    const { sources, id: onSheets } = draft ? await this.answer(engine, "questions", { exercise: "homework", file: draft }) : { sources: [], id };
    const questions = sources.flatMap((source, index) => [[`question/${index}/source`, source], [`question/${index}/place`, String(index)]]);
    return { kind: "homework", identity: hashOf(`${draft}${Date.now()}`), id: onSheets, title, text, ...Object.fromEntries(questions) };
  },

  /** @type {(engine: Engine, chosen: {homework?: KeptHomework, roster?: File, work?: Chosen[]}) => Promise<Changes>} */
  async marking(engine, { homework, roster, work = [] }) {
    const rules = Object.entries(JSON.parse(local.get("rules") ?? "{}")).map(([name, value]) => [`rule/${name}`, value]);
    const chosen = await Promise.all(work.map((one) => incoming.copied(one)));
    const file = roster && (await incoming.copied(incoming.fromField([roster])[0]));
    const read = file && (await incoming.sort(engine, [file], "roster")).roster;
    return {
      kind: "marking",
      homework: homework && { questions: "", formerKey: "", ...(/** @type {object} */ (homework)) },
      "files/roster": file && (read ?? { ...file, students: [], notes: [] }),
      "files/work/0": chosen.length > 0 ? { chosen, before: {} } : null,
      ...Object.fromEntries(rules),
      ...this.marks(`marks/${homework?.formerKey}`, homework?.questions ?? ""),
    };
  },

  /**
   * @param {string} key
   * @param {string} questions their stamp, if the homework is known
   * @returns {Changes}
   */
  marks(key, questions) {
    const marks = Object.entries(JSON.parse(local.get(key) ?? "{}")).map(([person, { score, comment, fingerprint }]) => {
      const [, id = "", student = person] = /^([^/]*)\/(.*)\/\d+$/.exec(person) ?? [];
      return { person, student, id, score, comment, markedOn: `${questions}:${fingerprint}` };
    });
    return marks.length > 0 ? { formerKey: key.slice("marks/".length), "merged/former": { name: "an earlier version of this page", marks } } : {};
  },
};
