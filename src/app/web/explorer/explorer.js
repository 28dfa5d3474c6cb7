/* global byId, address, setUpTheme, storage, accepted, onClick, homeworkCopy, Engine, TaskForm, Tabs, Terms */
/* global LearnPanel, TracePanel, CheckPanel, ProgramPanel, ExercisePanel, SlidesPanel, HomeworkPanel, MarkingPanel */
"use strict";

/**
 * @param {Engine} engine
 * @param {Answers["catalogue"]} catalogue
 */
function startTabs(engine, { operations, exercises }) {
  const form = new TaskForm(operations, () => panels[tabs.current()].refresh(true));
  const program = new ProgramPanel(engine);
  const marking = new MarkingPanel(engine, exercises);
  /** @type {Record<string, Panel>} */
  const panels = {
    learn: new LearnPanel(engine, (exercise) => tabs.visit({ tab: "exercises", exercise, file: null, seed: null, work: null })),
    trace: new TracePanel(engine, form),
    check: new CheckPanel(engine, form),
    program,
    exercises: new ExercisePanel(engine, exercises, null),
    slides: new SlidesPanel(engine, form),
    homework: new HomeworkPanel(engine, form, exercises),
    marking,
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
    const change = { action: "add task", ...form.question(), varies: false };
    const composed = await engine.ask("compose", { id: "my-task", title: "Your own task", draft: "", change });
    const set = accepted(byId("trace-panel", HTMLElement), composed)?.set;
    if (!set) return;
    tabs.visit({ tab: "exercises", exercise: set.exercise, file: set.file, seed: null, work: null });
    byId("exercises-tab", HTMLElement).focus();
  });

  // Files dropped anywhere but on a field of their own are a class to mark, or a program to test.
  /** @param {DragEvent} event */
  const isOurs = ({ dataTransfer, target }) => dataTransfer?.types.includes("Files") && !(target instanceof HTMLInputElement && target.type === "file");
  document.addEventListener("dragover", (event) => isOurs(event) && event.preventDefault());
  document.addEventListener("drop", (event) => {
    if (!isOurs(event) || !event.dataTransfer) return;
    event.preventDefault();
    if (tabs.current() === "program") return program.use(event.dataTransfer.files[0]);
    marking.isRestored = true;
    tabs.visit({ tab: "marking" });
    marking.files.drop(event.dataTransfer);
  });
}

async function startExplorer() {
  setUpTheme(storage);
  onClick("show-help", () => byId("help", HTMLDialogElement).showModal());
  onClick("show-licences", () => byId("licences", HTMLDialogElement).showModal());
  const engine = new Engine();
  const catalogue = await engine.ask("catalogue");
  const starting = byId("starting", HTMLElement);
  if (!catalogue || "error" in catalogue) {
    starting.textContent = `${catalogue?.error.message}. This page needs a Chrome, Edge, Firefox or Safari of 2024 or later.`;
    return;
  }
  starting.hidden = true;
  new Terms(catalogue.terms);
  const homework = homeworkCopy.held();
  if (!homework) return startTabs(engine, catalogue);

  const panel = new ExercisePanel(engine, catalogue.exercises, homework);
  panel.root.hidden = false;
  byId("homework-name", HTMLElement).textContent = homework.title ?? "";
  address.onChange(() => panel.refresh());
  panel.refresh();
}

startExplorer();
