// Playwright cannot drive a stock Firefox, so this one test uses Puppeteer.
import assert from "node:assert/strict";
import path from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";

import puppeteer from "puppeteer-core";

import { explorer, fftrace, onPath, root, scratch } from "./tools.js";

test("Firefox moves a figure of the lesson, shows a trace, judges a box, and marks a class with a PDF in it, which a reload keeps", async () => {
  const browser = await puppeteer.launch({ browser: "firefox", executablePath: process.env.FIREFOX ?? onPath("firefox-esr", "firefox") });
  try {
    const page = await browser.newPage();
    const complaints = [];
    page.on("pageerror", (error) => complaints.push(error.message));
    const sees = async (selector, text) => {
      for (let tries = 0; tries < 300; tries++) {
        if (await page.evaluate((where, what) => document.querySelector(where)?.textContent.replace(/\s/g, " ").includes(what), selector, text)) return;
        await new Promise((later) => setTimeout(later, 100));
      }
      assert.fail(`${selector} never says "${text}"`);
    };
    await page.setViewport({ width: 1366, height: 768 });
    await page.goto(pathToFileURL(explorer).href);
    await sees("#lesson-lines", "= 29x2");
    await page.focus("#lesson-knobs input");
    await page.keyboard.press("ArrowRight");
    await sees("#lesson-lines", "= 43x3");
    await page.click("#trace-tab");
    await sees("#equations", "(16, 7 + 3i, 6, 7 − 3i)");

    await page.click("#exercises-tab");
    await sees("#catalogue-count", "core");
    await page.select("#field-exercise", "fft-4");
    await sees(".board", "a2 = −15");
    for (const row of [0, 2]) await (await page.$$(".board button"))[row].click();
    await page.keyboard.type("15");
    await page.keyboard.press("Tab");
    await sees("#coach-verdict", "You exchanged");

    await page.click("#teachers");
    await page.click("#marking-tab");
    const names = ["typed.txt", "word.docx", "right.pdf", "paper.pdf"];
    for (const name of names) fftrace("exercise", name === "paper.pdf" ? "worksheet" : "key", "fft-4", "-o", name);
    await page.select("#class-built-in", "fft-4");
    await (await page.$("#class-work")).uploadFile(...names.map((name) => path.join(scratch, name)), path.join(root, "tests/web/red-and-white.heic"));
    await sees("#class-count", "3 marked, 2 to mark by hand");
    await sees("#hand-in:has(canvas)", "paper.pdf");
    await page.keyboard.type("7\n");
    await sees("#hand-in:has(img)", "red-and-white.heic");
    await page.reload();
    await sees("#class-count", "4 marked, 1 to mark by hand");
    assert.deepEqual(complaints, []);
  } finally {
    await browser.close();
  }
});
