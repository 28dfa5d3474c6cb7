// node bench.js [NAME...]: prints the explorer's rows of docs/measurements.md.
import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";

import { explorer, fftrace, launchChromium, read, run, scratch, setSampleClass, write, writeZip } from "./tools.js";

const browser = await launchChromium();
const median = (times) => times.sort((a, b) => a - b)[Math.floor(times.length / 2)];
const row = (work, ours, peer, ratio, goal, isMet) => console.log(`| ${work} | ${ours} | ${peer} | ${ratio} | ${goal}: ${isMet ? "met" : "MISSED"} |`);

/** In a fresh profile. The page notes the time of the frame that follows each new figure. */
async function opened(hash, within = browser) {
  const page = await within.newPage({ viewport: { width: 1366, height: 768 } });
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

/** 200 students who each hand in a photo of 12 megapixels, and a grader who looks at each for a second. */
async function atTheDesk() {
  setSampleClass();
  const maker = await browser.newPage();
  const photo = Buffer.from(await maker.evaluate(() => {
    const canvas = Object.assign(document.createElement("canvas"), { width: 3000, height: 4000 });
    const pen = canvas.getContext("2d");
    pen.fillStyle = "#e8e2d4";
    pen.fillRect(0, 0, 3000, 4000);
    for (let k = 0; k < 40000; k++) pen.strokeText(String(k), (k * 7919) % 3000, (k * 104729) % 4001);
    return canvas.toDataURL("image/jpeg", 0.3).split(",")[1];
  }), "base64");
  await maker.close();
  const ids = Array.from({ length: 200 }, (_, k) => 1000 + k);
  write("photos.csv", `name,id\n${ids.map((id) => `S ${id},${id}\n`).join("")}`);
  writeZip("photos.zip", Object.fromEntries(ids.map((id) => [`S ${id}_${id}_assignsubmission_file/a.jpg`, Buffer.concat([photo, Buffer.from(String(id))])])));

  const ordinary = await launchChromium(path.join(scratch, "profile"));
  const page = await opened("#tab=marking", ordinary);
  await page.waitForSelector("#starting", { state: "hidden" });
  for (const [field, name] of [["homework", "hw3.txt"], ["roster", "photos.csv"], ["work", "photos.zip"]]) {
    await page.setInputFiles(`#class-${field}`, path.join(scratch, name));
    await page.waitForTimeout(500);
  }
  await page.waitForSelector(".desk-question:focus", { timeout: 60000 });
  // A photo is decoded after its frame has begun, so this takes the time at which it is on the screen.
  await page.evaluate(() => {
    new MutationObserver(() => document.querySelector("#hand-in img")?.setAttribute("elementtiming", "photo")).observe(document.getElementById("hand-in"), { childList: true, subtree: true });
    new PerformanceObserver((list) => (window.shownAt = list.getEntries().at(-1).renderTime)).observe({ type: "element" });
  });
  const times = [];
  const mark = async (keys) => {
    for (const key of keys) {
      await page.waitForTimeout(1000 / keys.length);
      await page.keyboard.press(key);
    }
    times.push(await shown(page));
  };
  const right = ["a", "a", "a"];
  const slipped = ["ArrowDown", "ArrowDown", "ArrowDown", "ArrowDown", "ArrowRight", ..."-31", "Enter", "Enter", "a", "a"];
  for (const keys of [slipped, ...Array(20).fill(right)]) await mark(keys);
  await page.waitForSelector("#class-count:has-text('21 marked')");
  assert.match((await page.locator("#people tr").allTextContents()).slice(0, 2).join(), /32 \/ 33.*33 \/ 33/);
  await ordinary.close();
  row("keys for a right script of three questions", right.length, "", "", "3", right.length <= 3);
  row("keys for such a script with a carried slip", slipped.length, "", "", "20", slipped.length <= 20);
  const work = `the next script with its ${(photo.length / 1e6).toFixed(1)} MB photo, in a class of 200, from the last key`;
  row(work, `${median(times).toFixed(0)} ms; the slowest of 21, ${Math.max(...times).toFixed(0)} ms`, "", "", "150 ms", median(times) <= 150);
}

const benchmarks = { opening, dragging, typing, marking, atTheDesk };
for (const name of process.argv.length > 2 ? process.argv.slice(2) : Object.keys(benchmarks)) await benchmarks[name]();
await browser.close();
