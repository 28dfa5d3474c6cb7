// node bench.js: prints the explorer's rows of docs/measurements.md.
import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";

import { explorer, fftrace, launchChromium, read, run, scratch, write } from "./tools.js";

const browser = await launchChromium();
const median = (times) => times.sort((a, b) => a - b)[Math.floor(times.length / 2)];
const row = (work, ours, peer, ratio, goal, isMet) => console.log(`| ${work} | ${ours} | ${peer} | ${ratio} | ${goal}: ${isMet ? "met" : "MISSED"} |`);

/** In a fresh profile. The page notes the time of the frame that follows each new figure. */
async function opened(hash) {
  const page = await browser.newPage({ viewport: { width: 1366, height: 768 } });
  await page.addInitScript(() => {
    addEventListener("keydown", ({ timeStamp }) => Object.assign(window, { keyAt: timeStamp, shownAt: 0 }), true);
    new MutationObserver((changes) => {
      if (changes.some(({ target }) => ["main-figure", "lesson-picture"].includes(target.id))) requestAnimationFrame(() => setTimeout(() => (window.shownAt ||= performance.now())));
    }).observe(document, { childList: true, subtree: true });
  });
  await page.goto(`${pathToFileURL(explorer)}${hash}`);
  return page;
}

async function shown(page) {
  while (!(await page.evaluate(() => window.shownAt))) await page.waitForTimeout(100);
  return page.evaluate(() => window.shownAt - (window.keyAt ?? 0));
}

async function opening() {
  const times = [];
  for (let count = 0; count < 5; count++) {
    const page = await opened("");
    times.push(await shown(page));
    await page.close();
  }
  row("the explorer's first screen with its figure, from opening the file", `${median(times).toFixed(0)} ms`, "", "", "1 s", median(times) <= 1000);
}

/** Each screen's first slider is moved to each end and back, and every frame is timed until it is painted. */
async function dragging() {
  const page = await opened("");
  await shown(page);
  const times = [];
  for (let isLast = false; !isLast; ) {
    await page.waitForTimeout(300);
    times.push(median(await page.evaluate(async () => {
      const slider = document.querySelector("#lesson-knobs input");
      const frames = [];
      for (const value of Array(3).fill([slider.max, slider.min]).flat().filter((one, k) => k > 0 || one !== slider.value)) {
        const start = performance.now();
        window.shownAt = 0;
        slider.value = value;
        slider.dispatchEvent(new Event("input"));
        while (!window.shownAt) await new Promise((later) => setTimeout(later, 1));
        frames.push(window.shownAt - start);
        await new Promise((later) => setTimeout(later, 600));
      }
      return frames;
    })));
    isLast = (await page.textContent("#lesson-next")) !== "Next";
    await page.click("#lesson-next");
  }
  await page.close();
  const slowest = Math.max(...times);
  row("a frame of a moved figure, on the lesson's slowest screen", `${slowest.toFixed(0)} ms`, "", "", "50 ms", slowest <= 50);
}

async function typing() {
  const page = await opened("#a=3,5,1,6,-4,0,-2,9,7,-8,2,4,-1,6,-3,5");
  await shown(page);
  await page.focus("#field-a");
  const times = [];
  for (const digit of "123456789") {
    await page.waitForTimeout(1000);
    await page.locator("#field-a").evaluate((input) => input.setSelectionRange(0, 1));
    await page.keyboard.press(digit);
    times.push(await shown(page));
    assert.ok((await page.textContent("#main-figure")).replace(/\s/g, "").includes(`a0=${digit}`));
  }
  await page.close();
  row("a new figure in Trace at n = 16, from the last keystroke", `${median(times).toFixed(0)} ms`, "", "", "150 ms", median(times) <= 150);
}

async function marking() {
  const key = fftrace("exercise", "key", "fft-8").split("\n");
  const answers = key.flatMap((line, index) => (/^[^#].* = \(/.test(line) ? [index] : []));
  for (let student = 0; student < 1000; student++) {
    const spoiled = [0, 1].slice(0, student % 3).map((k) => answers[(student + 3 * k) % answers.length]);
    const sheet = key.map((line, index) => (spoiled.includes(index) ? line.replace("= (", `= (${1 + (student % 7)}+`) : line));
    write(`class/S ${student}_${student}_assignsubmission_file/a.txt`, sheet.join("\n"));
  }
  run("sh", "-c", "cd class && zip -qr ../class.zip .");

  const ours = [];
  const program = [];
  for (let count = 0; count < 3; count++) {
    fs.rmSync(path.join(scratch, "marks"), { recursive: true, force: true });
    let start = performance.now();
    fftrace("grade", "fft-8", "class.zip", "-o", "marks/");
    program.push(performance.now() - start);

    const page = await opened("#tab=marking");
    await page.selectOption("#class-built-in", "fft-8");
    start = performance.now();
    await page.setInputFiles("#class-work", path.join(scratch, "class.zip"));
    await page.waitForSelector("#download-feedback");
    await Promise.all([page.waitForEvent("download"), page.click("#download-feedback")]);
    ours.push(performance.now() - start);
    const [gradebook] = await Promise.all([page.waitForEvent("download"), page.click("#download-gradebook")]);
    assert.equal(read(await gradebook.path()), read("marks/marks.csv"));
    await page.close();
  }
  const [time, peer] = [median(ours), median(program)];
  const work = "the explorer's marking of 1,000 n = 8 sheets, with the feedback zip";
  row(work, `${(time / 1000).toFixed(1)} s`, `the program, ${(peer / 1000).toFixed(2)} s`, `${(time / peer).toFixed(1)}× as long`, "5×", time <= 5 * peer);
}

for (const benchmark of [opening, dragging, typing, marking]) await benchmark();
await browser.close();
