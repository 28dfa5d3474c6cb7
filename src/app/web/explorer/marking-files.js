/* global byId, make, store, Store, accepted, takeFiles, onClick, notify, choose, linkButton, hashOf, incoming, markings, RosterCard */
/* global download, showRejection, identityOf, withIdentity */
/* exported MarkingFiles */
"use strict";

/** The homework, the roster, the hand-ins and the other graders' marks of a marking. */
class MarkingFiles {
  /**
   * @param {MarkingPanel} panel
   * @param {Engine} engine
   * @param {{id: string, title: string}[]} exercises
   * @param {Shell} shell
   */
  constructor(panel, engine, exercises, shell) {
    this.panel = panel;
    this.engine = engine;
    this.shell = shell;
    this.roster = new RosterCard("chosen-roster", "None.");
    this.drawn = "";

    const builtIn = byId("class-built-in", HTMLSelectElement);
    builtIn.append(...exercises.map(({ id, title }) => make("option", { value: id }, title)));
    builtIn.addEventListener("change", () => builtIn.value && shell.mark({ exercise: builtIn.value, file: "" }));
    takeFiles("class-homework", (files) => shell.take(files, "homework"));
    takeFiles("class-roster", (files) => shell.take(files, "roster"));
    for (const id of ["class-work", "class-folder"]) takeFiles(id, (files) => shell.take(files, "work"));
    takeFiles("class-marks", (files) => shell.take(files, ""));
    const onlyMarks = byId("keep-only-marks", HTMLInputElement);
    onlyMarks.addEventListener("change", () => {
      const files = panel.marking.under("files/").map(([key, value]) => [`files/${key}`, value]);
      panel.marking.set({ keepsOnlyMarks: onlyMarks.checked, ...(onlyMarks.checked ? {} : Object.fromEntries(files)) });
    });
    onClick("save-homework", () => {
      const { exercise = "", file = "" } = panel.marking.get("homework") ?? {};
      download({ name: `${exercise.replace(/[^\w -]/g, "_")}.txt`, blob: new Blob([file]) });
    });
    onClick("forget-class", () => this.forgetClass());
  }

  /**
   * Puts files into the marking that they belong to, and opens that.
   * @param {Sorted} sorted
   * @returns {Promise<Notice>}
   */
  async take(sorted) {
    const identified = sorted.homework && accepted(this.panel.root, await this.engine.ask("identify", sorted.homework));
    const { title, hasTitle, questions, formerKey } = identified ?? {};
    const homework = identified ? /** @type {KeptHomework} */ ({ ...sorted.homework, title, hasTitle, questions, formerKey }) : undefined;
    const current = this.panel.marking;
    const rosterText = await sorted.roster?.files[0].blob.text();
    const isOurUpload = rosterText !== undefined && store.list("marking").some((one) => one.get(`made/${hashOf(rosterText)}`));
    const files = { ...sorted, homework, roster: isOurUpload ? undefined : sorted.roster };
    const said = isOurUpload ? [`“${sorted.roster?.name}” was not used: it is a gradebook that this page filled in. Upload it to your platform.`] : [];

    const place = await markings.placeFor(files, current);
    this.draw(current);
    if (!place) return { words: [], actions: {} };
    const marking = place === "new" ? this.newMarking() : place;
    const changes = await this.changesFor(marking, place === "new" ? { ...files, homework: homework ?? current.get("homework") } : files, said);
    // Next week's hand-ins may have been chosen before its homework.
    for (const [id, delivery] of place === "new" && files.work.length === 0 ? this.inDoubt(current) : []) {
      changes[`files/work/${id}`] = { ...delivery, before: {} };
      current.set({ [`files/work/${id}`]: null });
    }
    const wasBeingSetUp = markings.isBeingSetUp(marking);
    const undo = Object.keys(changes).length > 0 ? marking.setUndoably(changes) : null;
    if (marking !== current) said.unshift(`${place === "new" ? "Started a new marking" : "Opened"}: “${markings.nameOf(marking)}”. The other is under “Your markings”.`);
    this.shell.visit({ tab: "marking", marking: marking.id });
    const twin = wasBeingSetUp && homework && markings.twinOf(marking);
    if (twin) return { words: [...said, `You are also marking this homework in “${markings.nameOf(twin)}”.`], actions: { "Open that": () => this.shell.visit({ marking: twin.id }) } };
    return { words: said, actions: undo && said.length > 0 && !wasBeingSetUp ? { Undo: undo } : {} };
  }

  /**
   * Every mark that ticks the line changes with it, since a mark holds only the ticks.
   * @param {number} question
   * @param {number} line
   * @param {HTMLInputElement} box with its new points
   */
  async changeRubric(question, line, box) {
    const { marking } = this.panel;
    const homework = marking.get("homework");
    const reply = homework && (await this.engine.ask("rubric", { ...homework, question, line, points: box.value }));
    if (!reply) return;
    showRejection(box, "error" in reply ? reply.error.message : "");
    if ("error" in reply) return;
    const file = identityOf(homework) ? withIdentity(reply.file, identityOf(homework)) : reply.file;
    const undo = marking.setUndoably({ homework: { ...homework, file } });
    notify(`Line ${line + 1} is now worth ${box.value}, for the whole class. Other graders and the program need the changed homework: use “Download its file”.`, { Undo: undo });
  }

  newMarking() {
    const marking = store.document();
    marking.beginning = { kind: "marking", keepsOnlyMarks: this.panel.marking.get("keepsOnlyMarks") };
    return marking;
  }

  /**
   * @param {KeptDocument} marking
   * @param {ForMarking} files
   * @param {string[]} said gains a sentence on each change that is more than a first choice
   */
  async changesFor(marking, { homework, roster, work, marks }, said) {
    /** @type {Changes} */
    const changes = {};
    const [oldHomework, oldRoster] = [marking.get("homework"), marking.get("files/roster")];
    if (homework && (!oldHomework || markings.isBeingSetUp(marking))) {
      Object.assign(changes, { homework }, markings.formerMarks(marking, homework));
    } else if (homework && oldHomework && (homework.file !== oldHomework.file || (!homework.file && homework.title !== oldHomework.title))) {
      // The sheets that are out name the homework by its first file's name, unless the file has an id.
      changes.homework = homework.file ? { ...homework, exercise: oldHomework.exercise } : homework;
      said.push(homework.questions === oldHomework.questions ? "The homework's questions are the same, so your marks still apply." : "The homework's questions have changed.");
    }
    if (roster && !(oldRoster && (await incoming.haveSameBytes(roster, oldRoster)))) {
      changes["files/roster"] = roster;
      if (oldRoster) said.push(`“${roster.name}” is now the roster, in place of “${oldRoster.name}”.`);
    }
    const chosen = await markings.newTo(marking, work);
    const held = marking.under("files/work/").flatMap(([, delivery]) => delivery.chosen);
    if (incoming.bytesIn([...held, ...chosen]) > incoming.mostBytes) {
      said.push("The hand-ins were not added: with them, the class would pass the page's limit of 1 GB. Take an earlier download out first.");
    } else if (chosen.length > 0) {
      const people = marking === this.panel.marking ? this.panel.people : [];
      changes[`files/work/${Store.newId()}`] = { chosen, before: Object.fromEntries(people.map(({ key, score }) => [key, score])) };
      if (held.length > 0) said.push(`Added ${this.nameOf(chosen)} to the class.`);
    } else if (work.length > 0) {
      said.push(`This marking already has ${this.nameOf(work)}.`);
    }
    for (const file of marks) {
      const key = `merged/${hashOf(JSON.stringify(file.marks))}`;
      if (!(await this.mayMerge(file, homework ?? oldHomework))) continue;
      // Graders' files are often named alike.
      const names = Object.entries({ ...marking.values(), ...changes }).flatMap(([other, value]) => (other.startsWith("merged/") && other !== key && value ? [value.name] : []));
      const name = names.includes(file.name) ? `${file.name}, file ${names.length + 1}` : file.name;
      changes[key] = { ...file, name };
      said.push(`Merged ${file.marks.length} mark${file.marks.length === 1 ? "" : "s"} by hand from “${name}”.`);
      if (file.marks.some(({ markedOn }) => !markedOn)) said.push("That table does not say which homework it is for, so make sure that it is this one.");
    }
    return changes;
  }

  /**
   * @param {Sorted["marks"][0]} file
   * @param {KeptHomework | undefined} homework
   */
  async mayMerge({ name, marks }, homework) {
    const stamps = marks.map(({ markedOn }) => markedOn.split(":")[0]);
    if (!homework || stamps.some((stamp) => stamp === "" || stamp === homework.questions)) return true;
    const theirs = store.list("marking").map((one) => one.get("homework")).find((one) => one?.questions === stamps[0]);
    const question = `The marks in “${name}” are for ${theirs ? `“${theirs.title}”` : "other questions"}, and not for “${homework.title}” as it is here.`;
    return (await choose(question, ["Merge them, to look at each again"])) !== undefined;
  }

  /** @param {Chosen[]} chosen */
  nameOf(chosen) {
    return chosen.length > 3 ? `${chosen.length} files` : chosen.map(({ name }) => `“${name}”`).join(", ");
  }

  /**
   * @param {KeptDocument} marking
   * @param {keyof Values} key
   * @param {string} name
   */
  takeOut(marking, key, name) {
    notify(`Took out ${name}.`, { Undo: marking.setUndoably({ [key]: null }) });
  }

  /** @param {KeptDocument} marking */
  draw(marking) {
    const homework = marking.get("homework");
    byId("class-built-in", HTMLSelectElement).value = homework && !homework.file ? homework.exercise : "";
    byId("chosen-homework", HTMLElement).textContent = homework?.title ?? "None yet.";
    byId("save-homework", HTMLElement).hidden = !homework?.file;
    byId("keep-only-marks", HTMLInputElement).checked = marking.get("keepsOnlyMarks") ?? false;
    this.roster.show(marking);

    const counts = this.panel.deliveries;
    const [work, merged] = [marking.under("files/work/"), marking.under("merged/")];
    const drawn = JSON.stringify([marking.id, counts, [...work, ...merged, ...marking.under("confirmed/")].map(([id]) => id)]);
    if (drawn === this.drawn) return;
    this.drawn = drawn;
    /** @type {(key: keyof Values, name: string, about: string) => HTMLElement} */
    const line = (key, name, about) => make("p", {}, make("strong", {}, name), `${about} `, linkButton("Take out", () => this.takeOut(marking, key, name), `Take out ${name}`));
    const lines = work.map(([id, { chosen }], index) =>
      line(`files/work/${id}`, this.nameOf(chosen), index > 0 && counts[index] ? `: ${counts[index].added} new, ${counts[index].changed} changed.` : ""),
    );
    byId("chosen-work", HTMLElement).replaceChildren(...(lines.length > 0 ? lines : ["None yet."]));
    byId("chosen-marks", HTMLElement).replaceChildren(...merged.map(([id, { name, marks }]) => line(`merged/${id}`, name, `: ${marks.length} by hand.`)));
    byId("delivery-doubt", HTMLElement).replaceChildren(...this.doubts(marking));
  }

  /**
   * The deliveries that may not belong to the open marking, each with the reason.
   * @param {KeptDocument} marking
   */
  inDoubt(marking) {
    const all = marking.under("files/work/").map(([id, delivery], index) => /** @type {const} */ ([id, delivery, this.panel.deliveries[index]?.doubt]));
    return all.filter(([id, , doubt]) => doubt && !marking.get(`confirmed/${id}`));
  }

  /**
   * Questions about hand-ins that may not belong here. No marks are shown until they are answered.
   * @param {KeptDocument} marking
   */
  doubts(marking) {
    return this.inDoubt(marking).map(([id, delivery, doubt]) => {
      const name = this.nameOf(delivery.chosen);
      const moveOut = () => {
        const other = this.newMarking();
        other.set({ [`files/work/${id}`]: { ...delivery, before: {} }, "files/roster": marking.get("files/roster") });
        marking.set({ [`files/work/${id}`]: null });
        this.shell.visit({ marking: other.id });
        notify("Started a new marking. Choose its homework, and check its roster.");
      };
      const keep = () => marking.set({ [`confirmed/${id}`]: true });
      const ways = [linkButton("Take it out", () => this.takeOut(marking, `files/work/${id}`, name)), linkButton("Start a new marking with it", moveOut), linkButton("No, mark it here", keep)];
      return make("p", {}, `${name}: ${doubt} `, ...ways);
    });
  }

  /** What the engine needs to mark the class; null while something is lacking. */
  question() {
    const { marking } = this.panel;
    const [homework, roster] = [marking.get("homework"), marking.get("files/roster")];
    const work = marking.under("files/work/").map(([, { chosen }]) => chosen);
    if (!homework || work.length === 0) return null;
    const files = roster?.files.map(({ path, blob }) => ({ path: `roster/${path}`, blob })) ?? [];
    const options = roster ? { roster: files[0].path } : {};
    const deliveries = work.map((chosen, delivery) => {
      // Two that were chosen together may have the same name.
      const isShared = new Set(chosen.map(({ name }) => name)).size < chosen.length;
      return chosen.map((one, index) => {
        const folder = `hand-ins/${delivery}${isShared ? `/${index + 1}` : ""}`;
        for (const { path, blob } of one.files) files.push({ path: `${folder}/${path}`, blob });
        return `${folder}/${one.name}`;
      });
    });
    return { homework, deliveries, options, files };
  }

  /** Erases every marking of these students, and their roster from any homework. */
  forgetClass() {
    const { marking } = this.panel;
    /** @param {Kind} kind */
    const ofClass = (kind) => [...store.list(kind), ...store.list(kind, true)].filter((one) => one === marking || markings.areOneClass(markings.studentsOf(marking), markings.studentsOf(one)));
    const [erased, homeworks] = [ofClass("marking"), ofClass("homework")];
    if (erased.length === 0) return notify("Nothing is kept of this class.");
    const names = erased.map((one) => `\n• ${markings.nameOf(one)}`).join("");
    if (!confirm(`Erase these markings, with their hand-ins, roster and marks, from this browser?${names}`)) return;
    const values = erased.map((one) => one.values());
    const rosters = homeworks.map((one) => one.setUndoably({ "files/roster": null }));
    for (const one of erased) one.erase();
    const undo = () => {
      for (const putBack of rosters) putBack();
      const restored = values.map((all) => Object.assign(store.document(), { beginning: all }));
      for (const one of restored) one.set({});
      this.shell.visit({ marking: restored[Math.max(0, erased.indexOf(marking))].id });
    };
    notify(`Erased ${erased.length} marking${erased.length === 1 ? "" : "s"} of this class.`, { Undo: undo });
  }
}
