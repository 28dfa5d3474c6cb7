// What a screen shows is true of what stands in its fields now, in plain words and in view.
import assert from "node:assert/strict";
import { test } from "node:test";

import { assertAccessible, chooseFile, downloaded, explorer, hands, laptop, phone, run, sees, withPage, write } from "./browser.js";

const link = (state) => `#${new URLSearchParams(state)}`;
const isEmpty = (page, selector) => page.waitForSelector(`${selector}:empty`, { state: "attached" });

/** Whether nothing hides the element's middle: no edge of the window or of a scroller, and no bar. */
function isInView(locator) {
  return locator.evaluate((element) => {
    const { left, right, top, bottom } = element.getBoundingClientRect();
    const figure = element.closest("svg") ?? element;
    return [left + 2, right - 2].every((x) => figure.contains(document.elementFromPoint(x, (top + bottom) / 2)));
  });
}

async function assertAllInView(page, selector) {
  await page.waitForSelector(selector);
  for (const one of await page.locator(selector).all()) assert.ok(await isInView(one), `${selector} is out of view`);
}

async function pickRows(page, rows) {
  for (const row of rows) await page.locator(".board button").nth(row).click();
}

async function predict(page, number, values) {
  await sees(page, "#prediction:not([hidden])", `Question ${number} of`);
  for (const [index, value] of values.entries()) await page.locator("#prediction input").nth(index).fill(value);
  await page.click("#forward");
}

test("a verdict goes when its answer is edited", () =>
  withPage(explorer, link({ tab: "check", answer: "6, 15+15i, -36, 15-15i" }), async (page) => {
    await sees(page, "#verdict", "Correct");
    await page.locator("#field-answer").press("1");
    await isEmpty(page, "#verdict");

    await page.evaluate(() => (location.hash = "tab=exercises&exercise=fft-4"));
    await pickRows(page, [0, 2]);
    await page.keyboard.type("-15\n");
    await sees(page, "#coach-verdict", "e0: Correct");
    await page.locator(".box input").first().press("1");
    await isEmpty(page, "#coach-verdict");

    await page.click("#switch-view");
    await sees(page, "#remarks-0", "Correct");
    await page.locator("#answer-0").press("1");
    await isEmpty(page, "#remarks-0");
  }));

test("a program's verdict goes when another file is chosen", () =>
  withPage(explorer, "#tab=program", async (page) => {
    for (const name of ["first.py", "second.py"]) write(name, "def fft(x):\n    return x\n");
    await chooseFile(page, "#program-source", "first.py");
    await sees(page, "#program-name", "first.py");
    run("python3", (await downloaded(page, "#download-probe")).path);
    await chooseFile(page, "#program-printed", "fftrace_result.txt");
    await sees(page, "#program-verdict", "Wrong at size");
    assert.doesNotMatch(await page.innerText("#program-verdict"), /\[[a-z-]{4,}\]/);
    await chooseFile(page, "#program-source", "second.py");
    await sees(page, "#program-verdict", "from before this change");
  }));

test("the form is short, and a closed fold names the options in force", () =>
  withPage(explorer, "#tab=trace", async (page) => {
    await sees(page, "#title", "FFT of");
    assert.deepEqual(await page.locator("#field-operation > option").allTextContents(), ["FFT", "Inverse FFT", "Multiply polynomials", "Spectrum of a signal"]);
    assert.equal(await page.locator("#task :is(input, select):visible").count(), 3);
    await isEmpty(page, "#task .in-force");
    await page.click("#examples button:has-text('mod 17')");
    await page.fill("#field-a", "1 + 2x");
    await sees(page, "#task summary", "Modulo a prime: 17");
    await assertAccessible(page);
    await page.click("#task summary");
    await page.fill("#field-mod", "");
    await isEmpty(page, "#task .in-force");
  }));

for (const viewport of [{ width: 1280, height: 800 }, phone]) {
  test(`wrong entries are in view at ${viewport.width} pixels`, () =>
    withPage(explorer, link({ tab: "check", operation: "multiply", a: "1 2 3", b: "4 5 6", answer: "22 13 28 27" }), async (page) => {
      await page.locator("#check-figure svg").waitFor();
      await page.locator("#check-figure").scrollIntoViewIfNeeded();
      await assertAllInView(page, "#check-drawing .ink-litpanel");
      assert.equal(await page.locator("#check-drawing text", { hasText: /^left.out$/ }).count(), 1);
    }, { viewport }));
}

test("the cause of a wrong answer is lit on the figure", () =>
  withPage(explorer, link({ tab: "check", answer: "5, 15+15i, -35, 15-15i" }), async (page) => {
    await sees(page, "#verdict", "in the call on the odd half");
    assert.equal(await page.locator("#check-drawing .ink-panel.lit").count(), 4);
    assert.ok(await page.isVisible("#check-cause"));
    await assertAccessible(page);
  }));

test("Predict starts at a question, judges on Next, gives nothing away, and ends with a tally", () =>
  withPage(explorer, "#tab=trace", async (page) => {
    await sees(page, "#worked", "ω2 = ω2 = −1");
    await page.click("#predict");
    await sees(page, "#prediction-prompt", /Question 1 of 4.*ω2 = ω2 = −1/);
    assert.doesNotMatch(await page.innerText("#viewer"), /ω = −1/);
    await predict(page, 1, []);
    await sees(page, "#prediction-remarks", "or press Show me");
    await predict(page, 1, ["-15", "15"]);
    await sees(page, "#sentence", "Correct.");

    await page.click("#last");
    await predict(page, 2, ["15", "21"]);
    await sees(page, "#prediction-remarks", "You exchanged");
    await page.waitForURL(/tally=r&.*step=21|step=21.*tally=r/);
    await page.reload();
    await sees(page, "#prediction:not([hidden])", "Question 2 of 4");
    for (let presses = 0; presses < 4; presses++) {
      await page.click("#prediction-hint");
      await page.waitForSelector("body:not(.busy)", { state: "attached" });
    }
    await page.click("#play");
    await sees(page, "#prediction-remarks", "18 + 1·3");
    assert.doesNotMatch(await page.innerText(".foot"), /21/);
    assert.equal(await page.locator("#main-figure .label:visible", { hasText: "21" }).count(), 0);
    await predict(page, 2, ["21", "15"]);
    await sees(page, "#sentence", "Correct.");
    for (let shown = 0; shown < 2; shown++) {
      await page.click("#last");
      await page.click("#prediction-show");
    }
    await sees(page, "#tally", "1 right at the first try, 1 right after a slip or a hint, 2 shown.");
    await assertAccessible(page);
  }));

test("steps are counted as they are shown, and an old link opens at the same moment", () =>
  withPage(explorer, "#tab=trace&step=1", async (page) => {
    for (let number = 1; number <= 17; number++) {
      await sees(page, "#position", `Step ${number} of 17`);
      await page.click("#forward");
    }
    await sees(page, "#position", "Result");
    for (const step of [11, 23]) {
      await page.evaluate((hash) => (location.hash = hash), `tab=trace&step=${step}`);
      await sees(page, "#sentence", step === 23 ? "Multiply 21 by the twiddle" : "Multiply −15 by the twiddle");
      const source = page.locator("#sources button").first();
      const [, number] = /from step (\d+)/.exec(await source.textContent());
      await source.click();
      await sees(page, "#position", `Step ${number} of 17`);
    }
  }));

test("no wire joins the inputs before they are split, and a hint uses the boxes' names", () =>
  withPage(explorer, "#tab=exercises&exercise=fft-8", async (page) => {
    const wireIsSeen = () => page.locator(".board polyline").first().evaluate((wire) => {
      const { left, width, top } = wire.getBoundingClientRect();
      return document.elementFromPoint(left + width / 2, top).closest("svg") !== null;
    });
    await pickRows(page, [0, 2, 4, 6, 0, 2]);
    assert.equal(await wireIsSeen(), false);
    await pickRows(page, [4, 6]);
    assert.equal(await wireIsSeen(), true);
    await sees(page, ".board button:nth-of-type(2)", "a4");
    await page.click("#hint");
    await sees(page, "#coach-hints", "ee0 = a0 + ω20·a4, where ω20 = 1");
  }));

test("polar form keeps the network", () =>
  withPage(explorer, "#tab=trace&polar=yes", async (page) => {
    await sees(page, "#main-figure figcaption", "Butterfly network");
    await sees(page, "#main-figure .label", "∠");
  }));

test("advice leads to the field that it names", () =>
  withPage(explorer, link({ tab: "trace", a: "cos(πn/2)" }), async (page) => {
    await sees(page, ".fault", "“Size” set to 8");
    await assertAccessible(page);
    await hands.keyboard.press(page, ".fault button:has-text('Size')");
    await page.keyboard.type("4");
    await sees(page, "#equations", "(0, 2, 0, 2)");
  }));

test("on a phone, what a step or a box works on is in view", () =>
  withPage(explorer, link({ tab: "trace", a: "3 5 1 6 -4 0 -2 9" }), async (page) => {
    await page.click("#predict");
    await sees(page, "#prediction:not([hidden])", "Question 1");
    await assertAllInView(page, "#main-figure .ink-panel.lit");
    await page.click("#prediction-show");
    await assertAllInView(page, "#main-figure .ink-panel.lit");

    await page.evaluate(() => (location.hash = "tab=exercises&exercise=fft-8"));
    await sees(page, "#coach-name", "The first split");
    await assertAllInView(page, ".board button.slot");
    await pickRows(page, [0, 2, 4, 6, 0, 2, 4, 6]);
    const fill = async (values) => {
      for (const value of values) {
        await page.keyboard.type(value);
        await page.keyboard.press("Tab");
      }
    };
    await fill(["1", "<b>", "3", "4"]);
    await sees(page, "#coach-inputs", "From ee0 = 1 and eo0 = 3");
    await assertAllInView(page, ".slot.lit, .box:focus-within, #coach-inputs");
    await fill(["5", "6"]);
    await sees(page, "#coach-inputs", "ee1 = <b>");
    await assertAccessible(page);
  }, { viewport: phone }));

test("no screen speaks the command line's language", () =>
  withPage(explorer, "#tab=trace", async (page) => {
    const jargon = /--[a-z]|-o \w|\[[a-z]+-[a-z-]+\]|\[(sign|slip|twiddle)\]|(even|odd)\.(even|odd)|convention dsp|the usual|recipe|Dtft|\bseed\b|fftrace [a-z]+ "/;
    const assertPlain = async () => assert.doesNotMatch(await page.evaluate(() => document.querySelector("main").textContent), jargon);
    await sees(page, "#title", "FFT of");
    for (const operation of await page.locator("#field-operation option").evaluateAll((all) => all.map(({ value }) => value))) {
      await page.selectOption("#field-operation", operation);
      const bare = await page.locator("#task label").evaluateAll((all) => all.filter((label) => label.textContent === label.control.name).map((label) => label.textContent));
      assert.deepEqual(bare, []);
      await assertPlain();
    }
    for (const [state, selector, words] of [
      [{ tab: "trace", a: "1 2 3", dtft: "yes" }, "#worked", "The plot has the whole curve"],
      [{ tab: "trace", a: "Find the convolution of (1, 2) and (3, 4)." }, ".fault", "whole question"],
      [{ tab: "check", answer: "6, 15-15i, -36, 15+15i" }, "#verdict", "“Convention” set to W = "],
      [{ tab: "exercises", exercise: "fft-8", solve: "fields", work: "even=1" }, "#questions", "of the odd half with even index"],
      [{ tab: "slides", operation: "multiply" }, "#look-view", "(default)"],
    ]) {
      await page.evaluate((hash) => (location.hash = hash), link(state));
      await page.locator(selector, { hasText: words }).waitFor({ state: "attached" });
      await assertPlain();
    }
  }));

for (const viewport of [laptop, phone]) {
  test(`Slides leads with three exports at ${viewport.width} pixels, and offers only figures that the task has`, () =>
    withPage(explorer, "#tab=slides", async (page) => {
      const figures = () => page.locator("#look-view option").evaluateAll((all) => all.map(({ value }) => value));
      await page.waitForSelector("#preview");
      assert.deepEqual(await page.locator("#slides-panel button:visible").evaluateAll((all) => all.map(({ id }) => id)), ["talk-pptx", "talk-present", "lecture-pptx", "lecture-present", "figure-png"]);
      assert.deepEqual((await figures()).sort(), ["", "butterfly", "circle", "plot", "tree"]);
      for (const fold of ["#more-look", "#more-products"]) await hands.keyboard.press(page, `${fold} summary`);
      await page.selectOption("#look-view", "tree");
      await sees(page, "#more-look summary", "Figure: recursion tree");
      await assertAccessible(page);

      await page.selectOption("#field-operation", "roots");
      await isEmpty(page, "#more-look .in-force");
      assert.ok(!(await figures()).includes("tree"));
      await downloaded(page, "#figure-svg");
    }, { viewport }));

  test(`a show at ${viewport.width} pixels survives a double click, resumes, and has its number and notes`, () =>
    withPage(explorer, "#tab=slides", async (page) => {
      await page.dblclick("#lecture-present");
      await sees(page, ":fullscreen #slide-number", "Slide 1 of");
      await page.waitForSelector("body:not(.busy)", { state: "attached" });
      for (const key of ["ArrowRight", "ArrowRight", "n"]) await page.keyboard.press(key);
      await assertAllInView(page, "#slide-number, #speaker-notes, #slideshow button");
      assert.ok((await page.innerText("#speaker-notes")).length > 30);
      await assertAccessible(page);
      await page.keyboard.press("Escape");
      await page.click("#lecture-present");
      await sees(page, ":fullscreen #slide-number", "Slide 3 of");
    }, { viewport }));
}

test("Present under Trace starts at the beginning, and a clicker alone gets through Predict", () =>
  withPage(explorer, "#tab=trace", async (page) => {
    await sees(page, "#position", "Result");
    await page.dblclick("#present");
    await sees(page, ":fullscreen .stage #position", "Step 1 of");
    await page.keyboard.press("Escape");
    await page.click("#predict");
    await page.click("#present");
    await sees(page, ".stage #prediction:not([hidden])", "Question 1");
    await page.keyboard.press("PageDown");
    await sees(page, "#equations", "= −15");
  }));
