// What each release kept in a browser, and its links and files, open whole.
import assert from "node:assert/strict";
import { test } from "node:test";

import { addressOf, downloaded, drop, explorer, fftrace, holds, inList, kept, newTab, read, root, sees, setSampleClass, withPage, write } from "./browser.js";

const frozen = JSON.parse(read(`${root}tests/frozen/v2/browser.json`));
const box = (name) => `.box input[aria-label="${name}"]`;
write("empty.html", "");

function withFormerStore(hash, use) {
  return withPage("empty.html", "", async (page) => {
    await page.evaluate(async (text) => {
      const asFile = (_, value) => (value?.base64 ? new File([Uint8Array.from(atob(value.base64), (byte) => byte.charCodeAt(0))], value.fileName) : value);
      const sample = JSON.parse(text, asFile);
      Object.assign(localStorage, sample.localStorage);
      const opening = indexedDB.open("fftrace");
      opening.onupgradeneeded = () => opening.result.createObjectStore("files").put(sample.class, "class");
      await new Promise((done) => (opening.onsuccess = done));
    }, JSON.stringify(frozen));
    await page.goto(addressOf(explorer) + hash);
    await use(page);
  });
}

test("a student's work and ticks", () =>
  withFormerStore("#tab=exercises", async (page) => {
    await holds(page, box("e₁"), "14");
    await holds(page, "#field-name", "Student A");
    await sees(page, "#field-exercise", "(with answers shown)");
    await page.fill(box("e₁"), "15");
    await page.reload();
    await holds(page, box("e₁"), "15");
    await sees(page, "#attempt-shelf summary", "(4)");
    await (await inList(page, "attempt", "variant a/1", "Open")).click();
    await holds(page, "#answer-1", "1, 2, 3, 4");
  }));

test("a link with work in it", () =>
  withPage(explorer, frozen.link, async (page) => {
    await holds(page, box("e₁"), "14");
    await holds(page, "#field-name", "Student A");
  }));

test("the homework, and answers in its old page when a corrected one is handed out", () =>
  withFormerStore("#tab=homework", async (page) => {
    await holds(page, "#homework-text", "Due on 5 October.");
    assert.equal((await downloaded(page, "#download-homework")).text.replace(/\n# identity.*\n/, ""), frozen.copy.file);
    await page.fill("#homework-text", "Due on 6 October.");
    const copy = await newTab(page, "#seed=s101", (await downloaded(page, "#download-copy")).path);
    await holds(copy, "#answer-0", "(7)");
  }));

test("the homework in an old page", () =>
  withPage(explorer, "#tab=homework", async (page) => {
    write("old.html", `<!doctype html><script id="homework" type="application/json">${JSON.stringify(frozen.copy)}</script>`);
    await drop(page, "old.html");
    await holds(page, "#homework-title", "Week 5");
    assert.ok((await downloaded(page, "#download-homework")).text.startsWith(frozen.copy.file));
  }));

test("the class, its rules and marks, and the marks of an earlier week", () =>
  withFormerStore("#tab=marking", async (page) => {
    await sees(page, "#people tr", /Student D.*30.5 \/ 33.*Look at x/);
    assert.ok(await page.isChecked("[name=keep-grades]"));
    await page.reload();
    await sees(page, "#marking-shelf summary", "(2)");

    write("ann.txt", "ann did it on paper");
    await page.click("#new-marking");
    await page.selectOption("#class-built-in", "fft-4");
    await drop(page, "ann.txt");
    await sees(page, "#people tr", /ann.*6 \/ 10.*An earlier week/);
    await (await inList(page, "marking", "Homework 3", "Open")).click();
    await page.click("#forget-class");
    await sees(page, "#marking-shelf summary", "(1)");
    assert.doesNotMatch(await kept(page), /Look at x|download.zip/);
  }));

test("hand-marks.csv, in the page and in the program", () =>
  withPage(explorer, "", async (page) => {
    setSampleClass();
    const marks = `${root}tests/frozen/v2/hand-marks.csv`;
    await drop(page, "hw3.txt", "grading-worksheet.csv", "download.zip", marks);
    await sees(page, "#people tr", /Student D.*30.5 \/ 33.*Look at x/);
    assert.match(fftrace("grade", "hw3.txt", "download.zip", "--roster", "grading-worksheet.csv", "--marks", marks), /Student D +30.5 \/ 33/);
  }));

test("a homework with written questions, its worksheet, and its marks by question", () =>
  withPage(explorer, "", async (page) => {
    const sample = (name) => `${root}tests/frozen/v3/${name}`;
    assert.match(fftrace("grade", sample("homework.txt"), sample("worksheet.txt")), /Question 4: Conjugates \(0 \/ 7/);
    await drop(page, sample("marking-by-question.fftrace"));
    const paper = `${root}docs/paper-class`;
    const said = fftrace("grade", sample("homework.txt"), `${paper}/download`, "--roster", `${paper}/grading-worksheet.csv`, "--marks", sample("hand-marks-by-question.csv"));
    for (const line of [/Student A.*25 \/ 32/, /Student B.*27 \/ 32/, /Student C.*20.5 \/ 32.*late/]) {
      await sees(page, "#people tr", line);
      assert.match(said, line);
    }
  }));

test("the first version of saved documents, and of the stamps in them and in hand-marks.csv", () =>
  withPage(explorer, "", async (page) => {
    const sample = (name) => `${root}tests/frozen/v3/${name}`;
    await drop(page, sample("attempt.fftrace"));
    await holds(page, "#answer-1", "1, 2, 3, 4");
    await drop(page, sample("homework.fftrace"));
    await sees(page, "#homework-total", "In all: 36.5 points.");
    await sees(page, "#roster-name", "5 students");
    await drop(page, sample("marking.fftrace"));
    await sees(page, "#people tr", /Student D.*30.5 \/ 33.*Look at x/);
    setSampleClass();
    const marks = sample("hand-marks.csv");
    assert.match(fftrace("grade", "hw3.txt", "download.zip", "--roster", "grading-worksheet.csv", "--marks", marks), /Student D +30.5 \/ 33/);
  }));
