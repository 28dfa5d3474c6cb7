import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import { test } from "node:test";

import { assertAccessible, downloaded, explorer, fftrace, laptop, phone, scratch, sees, withPage } from "./browser.js";

test("it opens on the first example, and follows typing and choices into a link", async () => {
  let link;
  await withPage(explorer, "", async (page) => {
    await sees(page, "#title", "18x − 15x2 + 3x3");
    await page.selectOption("#field-operation", "multiply");
    await page.fill("#field-a", "2x + 7");
    await page.selectOption("#field-algorithm", "dif");
    await page.selectOption("#field-convention", "dsp");
    await sees(page, "#title", "(7 + 2x)(2 + x)");
    await sees(page, "#subtitle", "W4");
    await page.waitForTimeout(400);
    await page.click("#last");
    await sees(page, "#equations", "14 + 11x + 2x2");
    await page.waitForURL(/step=/);
    link = new URL(page.url()).hash;
  });
  await withPage(explorer, link, async (page) => {
    await sees(page, "#equations", "14 + 11x + 2x2");
    assert.equal(await page.inputValue("#field-algorithm"), "dif");
  });
});

test("every operation opens on an example that works", () =>
  withPage(explorer, "", async (page) => {
    await sees(page, "#title", "FFT of");
    for (const name of (await page.locator("#field-operation option").allTextContents()).slice(1)) {
      const before = await page.textContent("#title");
      await page.selectOption("#field-operation", name);
      await page.waitForFunction((old) => document.getElementById("title").textContent !== old, before);
      assert.equal(await page.locator(".fault").count(), 0, name);
    }
  }));

test("downloads are the native program's, byte for byte", () =>
  withPage(explorer, "#a=3,5,1,6,-4,0,-2,9/7", async (page) => {
    await sees(page, "#title", "FFT of");
    for (const format of ["json", "svg", "tikz"]) {
      assert.equal(await downloaded(page, `#download-${format}`), fftrace("fft", "3,5,1,6,-4,0,-2,9/7", "--format", format));
    }
  }));

test("errors appear at their field, as text", () =>
  withPage(explorer, `#operation=multiply&b=${encodeURIComponent("1, <img src=x onerror=alert(1)>")}`, async (page) => {
    await sees(page, "#fault-field-b", "<img src=x");
    assert.equal(await page.locator("img").count(), 0);
    await page.fill("#field-b", "1 2");
    await page.click("summary");
    await page.fill("#field-mod", "15");
    await sees(page, "#fault-field-mod", "15 is divisible by 3");
    await page.fill("#field-mod", "17");
    await page.selectOption("#field-norm", "ortho");
    await sees(page, "#fault-field-norm", "no agreed meaning mod 17");
  }));

test("a large input leaves the page alive", () =>
  withPage(explorer, "", async (page) => {
    await sees(page, "#title", "FFT of");
    await page.fill("#field-a", "x^4000000 + 1");
    await page.waitForSelector("body.busy");
    await page.fill("#field-a", "5 6");
    await sees(page, "#title", "5 + 6x");
  }));

test("an answer is checked and diagnosed", () =>
  withPage(explorer, "#tab=check", async (page) => {
    await sees(page, "#check-panel", "Check an answer");
    await page.fill("#field-answer", "6, 15-15i, -36, 15+15i");
    await page.keyboard.press("Enter");
    await sees(page, "#verdict", "this course uses");
  }));

test("a whole exercise by keyboard, kept across a reload, and marked the same by grade", () =>
  withPage(explorer, "#tab=exercises", async (page) => {
    await page.locator("#answer-0").focus();
    for (const [index, answer] of ["0, -15", "18, 3", "-15, 15"].entries()) {
      await page.keyboard.type(answer);
      await page.keyboard.press("Enter");
      await page.waitForSelector(`#answer-${index + 1}:focus`);
    }
    await page.keyboard.type("21, 14\n");
    await sees(page, "#remarks-3", "[slip]");
    await page.fill("#answer-4", "6, 15+14i, -36, 15-14i");
    await page.fill("#field-name", "Student <7>");
    await sees(page, "#score", "8 of 10 points");

    await page.goto("about:blank");
    await page.goto(`file://${explorer}#tab=exercises`);
    await sees(page, "#score", "8 of 10 points");
    fs.writeFileSync(path.join(scratch, "mine.txt"), await downloaded(page, "#download-worksheet"));
    const [submission] = JSON.parse(fftrace("grade", "fft-4", "mine.txt", "--format", "json")).submissions;
    assert.deepEqual([submission.student, submission.score], ["Student <7>", 8]);
  }));

test("a seed gives the variant that the native program gives", () =>
  withPage(explorer, "#tab=exercises&exercise=fft-8&seed=s1234", async (page) => {
    await page.locator(".answer-row button", { hasText: "Reveal" }).first().click();
    assert.ok(fftrace("exercise", "key", "fft-8", "--seed", "s1234").includes(`\neven = ${await page.inputValue("#answer-0")}\n`));
  }));

for (const [viewport, colorScheme] of [[laptop, "light"], [phone, "dark"]]) {
  for (const [hash, ready] of [["#step=23", "#sources button"], ["#tab=check&answer=1+2", "#verdict table"], ["#tab=exercises&work=even%3D1", "[data-verdict=wrong]"]]) {
    test(`${hash} is accessible at ${viewport.width} pixels, ${colorScheme}`, () =>
      withPage(explorer, hash, async (page) => {
        await page.waitForSelector(ready);
        await assertAccessible(page);
      }, { viewport, colorScheme }));
  }
}
