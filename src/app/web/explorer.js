/* global byId, make, address, setUpTheme, download, showFault, Viewer, Engine, TaskForm, ExercisePanel */
"use strict";

async function startExplorer() {
  setUpTheme();
  const engine = new Engine();
  const catalogue = await engine.ask("catalogue");
  if (!catalogue || "error" in catalogue) return;

  const tabs = ["trace", "check", "exercises"];
  const currentTab = () => tabs.find((tab) => tab === address.get("tab")) ?? tabs[0];
  const viewer = new Viewer();
  const form = new TaskForm(catalogue.operations, refresh);
  const exercises = new ExercisePanel(engine, catalogue.exercises);
  const answer = byId("field-answer", HTMLInputElement);

  async function showTrace() {
    const traced = await engine.ask("trace", form.question());
    if (!traced) return;
    showFault(document.body, "error" in traced ? traced.error : null);
    viewer.root.classList.toggle("stale", "error" in traced);
    if ("error" in traced) return;
    byId("notes", HTMLElement).replaceChildren(...traced.notes.map((note) => make("p", {}, note)));
    viewer.open(traced.model);
  }

  async function showVerdict() {
    const checked = answer.value.trim() ? await engine.ask("check", { ...form.question(), answer: answer.value }) : { html: "" };
    if (!checked) return;
    showFault(document.body, "error" in checked ? checked.error : null);
    byId("verdict", HTMLElement).innerHTML = "error" in checked ? "" : checked.html;
  }

  function refresh() {
    const current = currentTab();
    for (const tab of tabs) {
      byId(`${tab}-panel`, HTMLElement).hidden = tab !== current;
      byId(`${tab}-tab`, HTMLButtonElement).setAttribute("aria-current", String(tab === current));
    }
    form.root.hidden = current === "exercises";
    viewer.play(false);
    if (current === "trace") showTrace();
    else if (current === "check") showVerdict();
    else exercises.restore();
  }

  function restore() {
    form.restore();
    answer.value = address.get("answer") ?? "";
    refresh();
  }

  for (const tab of tabs) {
    byId(`${tab}-tab`, HTMLButtonElement).addEventListener("click", () => {
      address.set({ tab });
      refresh();
    });
  }
  answer.addEventListener("input", () => address.set({ answer: answer.value }));
  byId("check-form", HTMLFormElement).addEventListener("submit", (event) => {
    event.preventDefault();
    showVerdict();
  });
  for (const format of ["json", "svg", "tikz"]) {
    byId(`download-${format}`, HTMLButtonElement).addEventListener("click", async () => {
      const file = await engine.ask("export", { ...form.question(), format });
      if (file && "error" in file) showFault(document.body, file.error);
      else if (file) download(file);
    });
  }
  address.onChange(restore);
  restore();
}

startExplorer();
