// Seeded random walks over typing, reloading, tabs, dropped files and deleting. A plain model
// follows each step; at the end a new tab must show all of it, and download what it shows.
// WALKS=50 takes more of them.
import assert from "node:assert/strict";
import { test } from "node:test";

import { downloaded, drop, explorer, fftrace, holds, inList, newTab, sees, withPage, write, writeZip } from "./browser.js";

const walks = Number(process.env.WALKS ?? 2);
const steps = 30;

function randomFrom(seed) {
  let state = seed * 2654435761;
  const below = (bound) => Math.floor(((state = (Math.imul(state, 1664525) + 1013904223) >>> 0) / 2 ** 32) * bound);
  return { below, oneOf: (items) => items[below(items.length)] };
}

const typeInto = async (tab, selector, text) => {
  await tab.fill(selector, "");
  await tab.locator(selector).pressSequentially(text);
};

/** Each world has its documents by name, ways to change the one that is open, and a check of it. */
const attempts = {
  kind: "attempt",
  hash: "#tab=exercises&exercise=fft-4&solve=fields&seed=start",
  labels: ["even", "odd", "fft(even)"],
  async create(tab, name) {
    await tab.evaluate((seed) => (location.hash = `tab=exercises&exercise=fft-4&solve=fields&seed=${seed}`), name);
    await tab.waitForFunction(() => location.hash.includes("attempt="));
    await typeInto(tab, "#answer-0", "1");
    return { even: "1" };
  },
  isOpen: (tab, name) => tab.waitForFunction((seed) => document.querySelector("#attempt-name-field").placeholder.includes(seed), name),
  changes: [
    async (tab, model, { below }) => {
      const index = below(3);
      await typeInto(tab, `#answer-${index}`, (model[attempts.labels[index]] = `${below(90)}, ${below(90)}`));
    },
  ],
  async check(tab, model) {
    for (const [index, label] of this.labels.entries()) await holds(tab, `#answer-${index}`, model[label] ?? "");
    const { text } = await downloaded(tab, "#download-worksheet");
    for (const label of this.labels) assert.ok(text.includes(`\n${label} = ${model[label] ?? ""}\n`), text);
  },
};

const hasQuestions = (tab, count) => tab.waitForFunction((wanted) => document.querySelectorAll("#draft > li").length === wanted, count);
const homeworks = {
  kind: "homework",
  hash: "#tab=homework&a=1,2",
  async create(tab, name) {
    await tab.click("#new-homework");
    await typeInto(tab, "#homework-title", name);
    return { text: "", points: [] };
  },
  isOpen: (tab, name) => holds(tab, "#homework-title", name),
  changes: [
    (tab, model, { below }) => typeInto(tab, "#homework-text", (model.text = `Due in ${below(99)} days`)),
    async (tab, model) => {
      await tab.click("#add-task");
      await hasQuestions(tab, model.points.push("4"));
    },
    async (tab, { points }, { below }) => {
      await hasQuestions(tab, points.length);
      const index = below(points.length);
      if (points.length === 0) return;
      await tab.locator("#draft > li details").nth(index).evaluate((fold) => (fold.open = true));
      await typeInto(tab, `#draft > li:nth-child(${index + 1}) [aria-label='Points for result']`, (points[index] = String(10 + below(80))));
    },
    async (tab, { points }, { below }) => {
      await hasQuestions(tab, points.length);
      const index = below(points.length);
      if (points.length === 0) return;
      await tab.dblclick(`[aria-label='Remove: question ${index + 1}']`);
      points.splice(index, 1);
      await hasQuestions(tab, points.length);
    },
  ],
  async check(tab, { text, points }) {
    await holds(tab, "#homework-text", text);
    await hasQuestions(tab, points.length);
    for (const [index, worth] of points.entries()) await holds(tab, `#draft > li:nth-child(${index + 1}) [aria-label='Points for result']`, worth);
    if (points.length === 0) return;
    const file = (await downloaded(tab, "#download-homework")).text;
    assert.deepEqual([...file.matchAll(/^points = .*, (\d+)$/gm)].map((match) => match[1]), points);
    assert.equal(/^text = (.*)/m.exec(file)?.[1] ?? "", text);
  },
};

const students = ["ann", "bob", "cyd", "dee", "eve"];
const folderOf = (name) => `${name}_${students.indexOf(name) + 1}_assignsubmission_file`;
const row = (tab, name, words) => sees(tab, "#people tr", new RegExp(`^${name}.*${words}`));
const markings = {
  kind: "marking",
  hash: "#tab=marking",
  async create(tab, name) {
    await tab.click("#new-marking");
    fftrace("exercise", "new", "fft", "1 2 3 4", "--title", name, "-o", "week.txt");
    writeZip("week.zip", Object.fromEntries(["ann", "bob"].map((student) => [`${folderOf(student)}/a.txt`, `On paper, for ${name}`])));
    await drop(tab, "week.txt", "week.zip");
    await this.isOpen(tab, name);
    return { ann: {}, bob: {} };
  },
  async isOpen(tab, name) {
    await sees(tab, "#marking-name", name);
    await tab.waitForSelector("#class-results");
  },
  changes: [
    async (tab, model, { below, oneOf }) => {
      const name = oneOf(Object.keys(model));
      await tab.click(`#people button:text-is("${name}")`);
      await sees(tab, "#desk-name", name);
      const mark = { score: String(below(11)), comment: `note ${below(999)}` };
      await typeInto(tab, "#desk-score:not([readonly])", mark.score);
      await typeInto(tab, "#desk-comment", mark.comment);
      // Only an outdated mark needs Enter.
      if (model[name].isOutdated || below(2)) await tab.keyboard.press("Enter");
      model[name] = mark;
    },
    async (tab, model, { below, oneOf }) => {
      const name = oneOf(students);
      const zip = `late-${below(1e9)}.zip`;
      writeZip(zip, { [`${folderOf(name)}/a.txt`]: `On paper, in ${zip}` });
      await drop(tab, zip);
      await sees(tab, "#chosen-work p", new RegExp(`${zip}.*changed`));
      model[name] = { ...model[name], isOutdated: model[name]?.score !== undefined };
    },
    async (tab, model, { below }) => {
      const name = Object.keys(model).find((one) => model[one].score === undefined);
      if (!name) return;
      model[name] = { score: String(below(11)), comment: `merged ${below(999)}` };
      write("theirs.csv", `student,score,comment\n${name},${model[name].score},${model[name].comment}\n`);
      await drop(tab, "theirs.csv");
      await row(tab, name, model[name].comment);
    },
  ],
  async check(tab, model) {
    for (const [name, { score, comment, isOutdated }] of Object.entries(model)) {
      await row(tab, name, score === undefined ? "waits" : isOutdated ? `waits.*: ${score}, “${comment}”` : `${score} / 10.*${comment}`);
    }
    const rows = (await downloaded(tab, "#download-gradebook")).text.trim().split("\r\n").slice(1).map((line) => line.split(","));
    const final = Object.entries(model).map(([name, { score, isOutdated }]) => [name, isOutdated ? "" : (score ?? "")]);
    assert.deepEqual(rows.map(([name, , , score]) => [name, score]), final.sort());
  },
};

async function walk(page, world, random) {
  const tabs = [page];
  const documents = new Map();
  const deleted = new Set();
  const live = () => [...documents.keys()].filter((name) => !deleted.has(name));
  const press = async (tab, name, label) => (await inList(tab, world.kind, name, label)).click();
  const open = async (tab, name) => {
    await press(tab, name, "Open");
    await world.isOpen(tab, name);
  };
  const reload = async (tab) => {
    await tab.reload();
    await tab.waitForSelector("#starting", { state: "hidden" });
  };
  await page.waitForSelector("#starting", { state: "hidden" });

  for (let step = 0; step < steps; step++) {
    const tab = random.oneOf(tabs);
    const name = random.oneOf(live());
    const roll = name ? random.below(20) : 0;
    if (roll < 2) {
      const fresh = `doc${String.fromCharCode(97 + documents.size)}x`;
      documents.set(fresh, await world.create(tab, fresh));
    } else if (roll < 15) {
      await open(tab, name);
      await random.oneOf(world.changes)(tab, documents.get(name), random);
      // With no pause after the last key.
      if (roll < 6) await reload(tab);
      if (roll === 6 && tabs.length > 1) await tabs.splice(tabs.indexOf(tab), 1)[0].close();
    } else if (roll < 17 && tabs.length < 3) {
      tabs.push(await newTab(tab, new URL(tab.url()).hash));
    } else if (roll < 19) {
      await press(tab, name, "Delete");
      deleted.add(name);
    } else if (deleted.size > 0) {
      const [back] = deleted;
      await press(tab, back, "Restore");
      deleted.delete(back);
    }
  }

  const last = await newTab(tabs[0], world.hash);
  for (const tab of [last, tabs[0]]) {
    await sees(tab, `#${world.kind}-shelf summary`, `(${live().length})`);
    for (const name of live()) {
      await open(tab, name);
      await world.check(tab, documents.get(name));
    }
  }
}

for (const world of [attempts, homeworks, markings]) {
  for (let seed = 1; seed <= walks; seed++) {
    test(`a walk among ${world.kind}s, from seed ${seed}`, () => withPage(explorer, world.hash, (page) => walk(page, world, randomFrom(seed))));
  }
}
