import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import { test } from "node:test";

import { assertAccessible, fftrace, laptop, phone, scratch, sees, withPage } from "./browser.js";

fftrace("fft", "3 5 1 6 -4 0 -2 9", "-o", "eight.html");
fftrace("fft", "0 18 -15 3", "-o", "four.html");

test("the page for n = 8 is under 1 MB", () => {
  assert.ok(fs.statSync(path.join(scratch, "eight.html")).size < 1e6);
});

test("the figures, the pseudocode and the words move together", () =>
  withPage("four.html", "#step=23", async (page) => {
    const y1 = page.locator("#main-figure .label", { hasText: "15 + 15i" });
    assert.equal(await y1.isVisible(), false);
    await page.keyboard.press("ArrowRight");
    await sees(page, "#sentence", "Multiply 15 by the twiddle ω = i");
    await sees(page, "#equations", "15 − 15i");
    await sees(page, "#code [aria-current]", "±");
    assert.equal(await y1.isVisible(), true);
    assert.equal(await page.locator("#main-figure .ink-panel.lit").count(), 4);
    assert.equal(await page.locator("#tree-figure .ink-panel.lit").count(), 1);
    assert.equal(await page.locator("#circle-figure .label.lit").textContent(), "ω");
    await page.waitForURL(/step=24/);
  }));

test("buttons, the scrubber and play", () =>
  withPage("four.html", "", async (page) => {
    await page.click("#forward");
    await sees(page, "#sentence", "Split (0, 18, −15, 3)");
    await page.click("#last");
    await sees(page, "#equations", "−36");
    await page.locator("#scrubber").fill("2");
    await sees(page, "#position", "Step 3 of 17");
    await page.click("#play");
    await sees(page, "#position", "Step 4 of 17");
    await page.click("#play");
    await sees(page, "#play", "Play");
  }));

test("a value shows where it came from, by mouse or keyboard", () =>
  withPage("four.html", "#step=99", async (page) => {
    await page.locator("#main-figure .label", { hasText: "−36" }).click();
    await sees(page, "#sentence", "Multiply 21");
    await page.locator("#sources button", { hasText: "21 from step 13" }).press("Enter");
    await sees(page, "#sentence", "Multiply 3");
  }));

test("a title stays text", () => {
  const title = "</script><img src=x onerror=alert(1)>{{model}}";
  fftrace("multiply", "1 2", "3 4", "--title", title, "-o", "title.html");
  return withPage("title.html", "", async (page) => {
    assert.equal(await page.textContent("h1"), title);
    assert.equal(await page.title(), title);
  });
});

for (const viewport of [laptop, phone]) {
  for (const colorScheme of ["light", "dark"]) {
    test(`accessible at ${viewport.width} pixels, ${colorScheme}`, () =>
      withPage("eight.html", "#step=54", assertAccessible, { viewport, colorScheme }));
  }
}
