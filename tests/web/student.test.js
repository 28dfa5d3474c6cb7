import assert from "node:assert/strict";
import { test } from "node:test";

import { assertAccessible, downloaded, explorer, fftrace, hands, laptop, phone, sees, tabTo, withPage } from "./browser.js";

const box = (name) => `.box:has(input[aria-label="${name}"])`;
const entry = (text) => `.board button:has-text("${text}")`;
const graded = (...words) => JSON.parse(fftrace("grade", ...words, "--format", "json")).submissions[0];

async function typeIn(page, values) {
  for (const value of values) {
    await page.keyboard.type(value);
    await page.keyboard.press("Tab");
  }
}

for (const [name, viewport] of [["mouse", phone], ["keyboard", laptop]]) {
  const hand = hands[name];
  test(`by ${name}: a slip on the network is named, carried on and reviewed, and grade agrees`, () =>
    withPage(explorer, "#tab=trace&exercise=fft-4", async (page) => {
      await sees(page, "#title", "FFT of");
      await hand.press(page, "#exercises-tab");
      await hand.press(page, entry("a0 = 0"));
      await hand.press(page, entry("a2 = −15"));
      await sees(page, "#coach-verdict", "The first split: Correct.");
      assert.deepEqual(await page.locator(".board button").allTextContents(), ["a0 = 0", "a2 = −15", "a1 = 18", "a3 = 3"]);

      await typeIn(page, ["-15", "15", "21"]);
      assert.deepEqual(await page.locator(".board .slot.lit").allTextContents(), ["a1 = 18", "a3 = 3"]);
      assert.ok((await page.locator(".board svg .lit").count()) > 0);
      await page.keyboard.type("-15\n");
      await sees(page, "#coach-verdict", "You subtracted the wrong way round");
      await page.keyboard.press("Tab");
      await typeIn(page, ["6", "-36"]);
      await page.keyboard.type("??");
      await sees(page, "#coach-hints li:nth-child(2)", "15 + i·(−15)");
      await assertAccessible(page);
      await typeIn(page, ["15-15i", "15+15i"]);
      await page.waitForSelector(`${box("y₃")}[data-verdict="follow-through"]`);
      await sees(page, "#review-slips tr", /o1.*-15.*the wrong way round/);
      assert.equal(await page.locator("#review-slips tbody tr").count(), 1);
      await assertAccessible(page);

      await hand.type(page, "#field-name", "Student <7>");
      await page.reload();
      await sees(page, "#review-title", "Finished: 8 of 10 points");
      const sheet = await downloaded(page, "#download-worksheet", { hand });
      assert.match(sheet.text, /\nfft\(odd\) = \(21, -15\)\n[^]*\nresult = \(6, 15-15i, -36, 15\+15i\)\n/);
      const { student, score } = graded("fft-4", sheet.path);
      assert.deepEqual([student, score], ["Student <7>", 8]);

      await hand.type(page, `${box("o₁")} input`, "15");
      await page.keyboard.press("Enter");
      await page.waitForSelector(`${box("y₁")}[data-verdict="wrong"]`);
      await hand.type(page, `${box("y₁")} input`, "15+15i");
      await hand.type(page, `${box("y₃")} input`, "15-15i");
      await page.keyboard.press("Enter");
      await sees(page, "#catalogue-count", "1 of the 8 core ones done");
      await sees(page, "#review-slips tr", "Mended. At first:");
      await hand.press(page, "#review-new-numbers");
      await page.waitForSelector("#review", { state: "hidden" });
      assert.doesNotMatch(await page.textContent(".statement"), /18x − 15x2/);
    }, { viewport }));
}

test("a task just typed is solved on its network, and graded by its exercise file", () =>
  withPage(explorer, "#a=10,2,-2,2&operation=ifft", async (page) => {
    await sees(page, "#title", "Inverse");
    await page.click("#solve");
    for (const row of [2, 0]) await page.locator(".board button").nth(row).click();
    await typeIn(page, ["8", "12", "4", "0", "12", "4", "12", "12", "3", "3.0", "2/2", "3"]);
    await sees(page, "#review-slips", "Everything was right at the first try.");
    const exercise = await downloaded(page, "#download-exercise");
    const { score, max_score } = graded(exercise.path, (await downloaded(page, "#download-worksheet")).path);
    assert.ok(score > 0 && score === max_score);
  }));

test("the boxes wait for the split, and a vector that is mended as a whole stays in view", () =>
  withPage(explorer, "#tab=exercises", async (page) => {
    await page.click(box("e₀"));
    await page.keyboard.type("5");
    await sees(page, "#coach-name", "The first split");
    assert.equal(await page.inputValue(`${box("e₀")} input`), "");
    for (const row of [0, 2]) await page.locator(".board button").nth(row).click();
    await page.click("#hint");
    await typeIn(page, ["-15", "99"]);
    await sees(page, "#coach-open", "o0");
    await page.click("#switch-view");
    await sees(page, "#remarks-2", "Entry 1");
    assert.equal(await page.inputValue("#answer-2"), "(-15, 99)");
    await page.fill("#answer-2", "-15, 15");
    await page.click("#switch-view");
    await sees(page, ".answer-row", "in place of the network's");
    assert.match((await downloaded(page, "#download-worksheet")).text, /\nfft\(even\) = -15, 15\n/);
  }));

test("a whole exercise in fields by keyboard, kept across a visit, and marked the same by grade", () =>
  withPage(explorer, "#tab=exercises", async (page) => {
    await hands.keyboard.press(page, "#switch-view");
    await tabTo(page, "#answer-0");
    for (const [index, answer] of ["0, -15", "18, 3", "-15, 15"].entries()) {
      await page.keyboard.type(`${answer}\n`);
      await page.waitForSelector(`#answer-${index + 1}:focus`);
    }
    await page.keyboard.type("21, 14\n");
    await sees(page, "#remarks-3", "slip");
    await hands.keyboard.type(page, "#answer-4", "6, 15+14i, -36, 15-14i\n");
    await sees(page, "#score", "8 of 10 points");

    await page.goto("about:blank");
    await page.goto(`file://${explorer}#tab=exercises`);
    await sees(page, "#review-slips", "the FFT of the odd half");
    assert.equal(await page.inputValue("#answer-3"), "21, 14");
    assert.equal(graded("fft-4", (await downloaded(page, "#download-worksheet")).path).score, 8);
  }));

test("a task with no network has its fields, and a seed gives the program's variant", () =>
  withPage(explorer, "#tab=exercises&exercise=fft-8&seed=s1234&solve=fields", async (page) => {
    await page.locator(".answer-row button", { hasText: "Reveal" }).first().click();
    assert.ok(fftrace("exercise", "key", "fft-8", "--seed", "s1234").includes(`\neven = ${await page.inputValue("#answer-0")}\n`));
    await page.evaluate(() => (location.hash = "tab=exercises&exercise=roots-8"));
    await sees(page, ".answer-row", "primitive");
    assert.deepEqual([await page.locator(".board").count(), await page.isVisible("#switch-view")], [0, false]);
  }));
