/* global byId, address, setUpTheme, store, local, formerStore, watchStore, accepted, onClick, notify, homeworkCopy, incoming */
/* global Engine, TaskForm, Tabs, Terms, Shell */
/* global LearnPanel, TracePanel, CheckPanel, ProgramPanel, ExercisePanel, SlidesPanel, HomeworkPanel, MarkingPanel */
"use strict";

/** @param {(dropped: DataTransfer) => unknown} take for files that land anywhere but on a field of their own */
function onDrop(take) {
  /** @param {DragEvent} event */
  const isOurs = ({ dataTransfer, target }) => dataTransfer?.types.includes("Files") && !(target instanceof HTMLInputElement && target.type === "file");
  document.addEventListener("dragover", (event) => isOurs(event) && event.preventDefault());
  document.addEventListener("drop", (event) => {
    if (!isOurs(event) || !event.dataTransfer) return;
    event.preventDefault();
    take(event.dataTransfer);
  });
}

/**
 * @param {Engine} engine
 * @param {Answers["catalogue"]} catalogue
 */
function startTabs(engine, { operations, exercises }) {
  const form = new TaskForm(operations, () => panels[tabs.current()].refresh(true));
  const shell = new Shell(engine, (changes) => tabs.visit(changes));
  const program = new ProgramPanel(engine);
  const keepers = {
    exercises: new ExercisePanel(engine, exercises, null, shell),
    homework: new HomeworkPanel(engine, form, exercises, shell),
    marking: new MarkingPanel(engine, exercises, shell),
  };
  shell.panels = keepers;
  /** @type {(exercise: string, file: string | null) => void} */
  const practise = (exercise, file) => tabs.visit({ tab: "exercises", exercise, file, seed: null, attempt: null });
  /** @type {Record<string, Panel>} */
  const panels = {
    learn: new LearnPanel(engine, (exercise) => practise(exercise, null)),
    trace: new TracePanel(engine, form),
    check: new CheckPanel(engine, form),
    program,
    slides: new SlidesPanel(engine, form),
    ...keepers,
  };
  /** @type {Tabs} */
  const tabs = new Tabs(panels, form, exercises[0].id);

  onClick("copy-link", async () => {
    const button = byId("copy-link", HTMLElement);
    try {
      await navigator.clipboard.writeText(tabs.link());
      button.textContent = "Copied";
      setTimeout(() => (button.textContent = "Copy link"), 2000);
    } catch {
      prompt("Copy this link:", tabs.link());
    }
  });
  onClick("solve", async () => {
    const scope = byId("trace-panel", HTMLElement);
    const [source] = accepted(scope, await engine.ask("questions", form.question()))?.sources ?? [];
    const set = source && accepted(scope, await engine.ask("compose", { id: "my-task", title: "Your own task", questions: [{ source }] }))?.set;
    if (!set) return;
    practise(set.exercise, set.file);
    byId("exercises-tab", HTMLElement).focus();
  });
  onDrop((dropped) => {
    if (tabs.current() === "program") return dropped.files[0] && program.dropped(dropped.files[0]);
    const unreadable = () => notify("This browser cannot read a dropped folder. Choose it under “Or a folder of them”, on the Marking tab.");
    incoming.fromDrop(dropped).then((chosen) => shell.takeChosen(chosen, ""), unreadable);
  });
}

/**
 * @param {Engine} engine
 * @param {ListedExercise[]} exercises
 * @param {HomeworkFile} homework
 */
function startCopy(engine, exercises, homework) {
  const shell = new Shell(engine, (changes) => {
    address.visit(changes);
    panel.refresh();
  });
  const panel = new ExercisePanel(engine, exercises, homework, shell);
  shell.panels = { exercises: panel };
  panel.root.hidden = false;
  byId("homework-name", HTMLElement).textContent = homework.title ?? "";
  address.onChange(() => panel.refresh());
  onDrop((dropped) => shell.take([...dropped.files], ""));
  panel.refresh();
}

async function startExplorer() {
  const starting = byId("starting", HTMLElement);
  starting.textContent = "Starting…";
  document.body.classList.add("runs");
  for (const warning of document.querySelectorAll(".only-from-file")) warning.toggleAttribute("hidden", location.protocol !== "file:");
  setUpTheme(local);
  onClick("show-help", () => byId("help", HTMLDialogElement).showModal());
  onClick("show-licences", () => byId("licences", HTMLDialogElement).showModal());
  const engine = new Engine();
  const [catalogue] = await Promise.all([engine.ask("catalogue"), store.open()]);
  if (!catalogue || "error" in catalogue) {
    starting.textContent = `${catalogue?.error.message}. This page needs a Chrome, Edge, Firefox or Safari of 2024 or later.`;
    return;
  }
  watchStore();
  const homework = homeworkCopy.held();
  try {
    await formerStore.takeStudentsWork(engine);
    if (!homework) await formerStore.takeTeachersWork(engine);
  } catch (error) {
    notify(`Not all that an earlier version of this page kept could be read. It is left as it was. (${error})`);
  }
  starting.hidden = true;
  new Terms(catalogue.terms);
  if (homework) startCopy(engine, catalogue.exercises, homework);
  else startTabs(engine, catalogue);
}

startExplorer();
