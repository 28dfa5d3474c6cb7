import assert from "node:assert/strict";
import { test } from "node:test";

import { assertAccessible, chooseFile, contents, downloaded, explorer, fftrace, hands, read, root, run, sees, tabTo, withPage, write } from "./browser.js";

const roster = `${root}docs/sample-class/grading-worksheet.csv`;

/** The text of the pages that the print dialog was given, as Chromium prints them. */
async function printed(page, selector, hand) {
  await page.evaluate(() => document.getElementById("printing")?.remove());
  await hand.press(page, selector);
  const paper = await page.context().newPage();
  await paper.setContent(await page.getAttribute("#printing", "srcdoc"));
  write("printed.pdf", await paper.pdf({ preferCSSPageSize: true }));
  await paper.close();
  return run("pdftotext", "printed.pdf", "-").split("\f").slice(0, -1);
}

for (const [name, hand] of Object.entries(hands)) {
  test(`by ${name}: a lecture is downloaded, printed and presented`, () =>
    withPage(explorer, "#tab=trace", async (page) => {
      await hand.type(page, "#field-a", "1 2 3 4");
      await hand.press(page, "#teachers");
      await hand.press(page, "#slides-tab");
      await hand.press(page, "#more-look summary");
      await hand.type(page, "#look-title", "Week <5>");
      fftrace("fft", "1 2 3 4", "--title", "Week <5>", "--view", "lecture", "-o", "program.pptx");
      const deck = contents((await downloaded(page, "#lecture-pptx", { hand })).path);
      assert.deepEqual(deck, contents("program.pptx"));
      const slides = Object.keys(deck).filter((part) => /^ppt\/slides\/slide/.test(part)).length;

      await hand.press(page, "#more-products summary");
      const pages = await printed(page, "#lecture-pdf", hand);
      assert.equal(pages.length, slides);
      assert.match(pages[0], /Week <5>/);

      await hand.press(page, "#lecture-present");
      await page.waitForSelector(":fullscreen #slideshow");
      assert.deepEqual(await page.locator("#slide").boundingBox(), { x: 0, y: 0, ...page.viewportSize() });
      for (const [key, slide] of [["PageDown", 2], ["ArrowRight", 3], ["PageUp", 2], ["End", slides], ["F5", slides]]) {
        await page.keyboard.press(key);
        await sees(page, "#slide-number", `Slide ${slide} of ${slides}`);
      }
      await page.keyboard.press(".");
      await page.waitForSelector(".dimmed");
      await page.keyboard.press("Escape");
      await page.waitForSelector("#lecture-present:focus");
    }));

  test(`by ${name}: a homework is written, handed out, and filled in on a copy that judges nothing`, async () => {
    await withPage(explorer, "#tab=homework&a=1,2", async (page) => {
      await hand.press(page, "#add-task");
      await page.selectOption("#built-in", "fft-4");
      await hand.press(page, "#varies");
      await hand.press(page, "#add-built-in");
      await hand.type(page, "#homework-title", "Week </script> 5");
      await hand.type(page, "#homework-id", "week5");
      await hand.press(page, "#draft li:nth-child(2) summary");
      await hand.type(page, "#draft li:nth-child(2) [aria-label='Points for result']", "7");
      await page.keyboard.press("Tab");
      await sees(page, "#homework-total", "In all: 23 points.");
      await assertAccessible(page);
      assert.equal((await downloaded(page, "#download-homework", { hand })).name, "week5.txt");

      await chooseFile(page, "#sheets-roster", roster, hand);
      fftrace("exercise", "worksheet", "week5.txt", "--roster", roster, "--format", "docx", "-o", "program.zip");
      assert.deepEqual(contents((await downloaded(page, "#download-sheets", { hand })).path), contents("program.zip"));
      await page.selectOption("#sheet-format", "pdf");
      const papers = (await printed(page, "#download-sheets", hand)).join();
      for (const letter of "ABCDE") assert.ok(papers.includes(`Student ${letter}`));
      await downloaded(page, "#download-copy", { hand });
    });

    const key = fftrace("exercise", "key", "week5.txt", "--seed", "101");
    const [sum, difference] = key.match(/\nresult = \((.*)\)/)[1].split(", ");
    await withPage("week5.html", "", async (page) => {
      await sees(page, "#homework-name", "Week </script> 5");
      assert.deepEqual([await page.isVisible("nav"), await page.isVisible("#sheet")], [false, false]);
      await hand.type(page, "#field-seed", "101");
      await page.keyboard.press("Enter");
      for (const [index, label] of ["even", "odd", "fft(even)", "fft(odd)"].entries()) {
        await hand.type(page, `#answer-${index}`, key.split(`\n${label} = `)[1].split("\n")[0]);
      }
      await hand.type(page, "#answer-4", `${sum}, ${difference}`);
      // Slowly, so that the mark of that field arrives within the click.
      await hand.press(page, '.board button:has-text("a0")', 400);
      await hand.press(page, '.board button:has-text("a2")');
      await page.keyboard.type("-15\n");
      await page.waitForSelector('.box input[aria-label="Q2 e₁"]:focus');
      await page.keyboard.type("99??\n");
      await page.waitForSelector('.box input[aria-label="Q2 o₀"]:focus');
      await sees(page, "#score", "Still to do: Q2 o0");
      assert.equal(await page.locator("[data-verdict=correct], [data-verdict=wrong], #coach-hints li").count(), 0);
      assert.equal(await page.locator("button:visible", { hasText: /Hint|Reveal|answer/ }).count(), 0);
      await assertAccessible(page);
      await hand.type(page, "#field-name", "Student A");
      await downloaded(page, "#download-worksheet", { hand, name: "handed-in.txt" });
    });
    assert.match(read("handed-in.txt"), /\nfft\(even\) = \(-15, 99\)\n/);
    const [marked] = JSON.parse(fftrace("grade", "week5.txt", "handed-in.txt", "--roster", roster, "--format", "json")).submissions;
    assert.deepEqual([marked.seed, marked.questions.map(({ points }) => points)], ["101", [10, 2]]);
  });
}

test("PNG files have the program's size, and frames come in a zip", () =>
  withPage(explorer, "#tab=slides&a=1,2", async (page) => {
    const size = (name) => [16, 20].map((at) => read(name, null).readUInt32BE(at));
    fftrace("fft", "1,2", "-o", "program.png");
    const [ours, theirs] = [size((await downloaded(page, "#figure-png")).path), size("program.png")];
    assert.ok(ours.every((length, index) => Math.abs(length - theirs[index]) <= 2), `${ours} against ${theirs}`);
    await page.click("#more-products summary");
    run("unzip", "-q", (await downloaded(page, "#steps-png")).path, "-d", "frames");
    assert.deepEqual(size("frames/fft-2-steps-002.png"), [1920, 1080]);
  }));

test("the trace itself is presented with a clicker", () =>
  withPage(explorer, "#step=1", async (page) => {
    await hands.keyboard.press(page, "#present");
    await page.waitForSelector(":fullscreen #viewer");
    for (const key of ["PageDown", "PageDown", "ArrowRight", "PageUp"]) await page.keyboard.press(key);
    await sees(page, "#position", "Step 3 of 17");
    assert.equal(await page.isVisible("#task"), false);
    await tabTo(page, ".leave");
    await page.keyboard.press("Enter");
    await page.waitForSelector("#task");
  }));
