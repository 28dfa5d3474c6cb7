import assert from "node:assert/strict";
import { test } from "node:test";

import { assertAccessible, fftrace, laptop, phone, sees, withPage } from "./browser.js";

const title = "</title><img src=x onerror=alert(1)>{{slides}}";
fftrace("fft", "3 5 1 6 -4 0 -2 9", "--view", "lecture", "--title", title, "-o", "lecture.html");
fftrace("fft", "3 5 1 6 -4 0 -2 9", "-o", "steps.html");

test("a lecture shows one slide at a time, and obeys a clicker", () =>
  withPage("lecture.html", "#slide-3", async (page) => {
    assert.equal(await page.title(), title);
    await sees(page, "section:visible", "plus-minus pairs");
    await page.keyboard.press("PageDown");
    await sees(page, "section:visible", "even and odd");
    assert.equal(await page.locator("section:visible").count(), 1);
    assert.equal(await page.locator(".notes:visible").count(), 0);
    await page.keyboard.press("n");
    await sees(page, ".notes:visible", "Nothing has been computed yet");
    await page.keyboard.press("End");
    await sees(page, "#position", "17 of 17");
    await page.click("#back");
    await page.waitForURL(/#slide-16/);
  }));

test("it prints one slide to a sheet", () =>
  withPage("lecture.html", "", async (page) => {
    const pdf = await page.pdf({ preferCSSPageSize: true });
    assert.equal(pdf.toString("latin1").match(/\/Type \/Page\b/g).length, 17);
  }));

for (const viewport of [laptop, phone]) {
  test(`it is accessible at ${viewport.width} pixels`, () =>
    withPage("lecture.html", "#slide-8", assertAccessible, { viewport }));
}

test("on the page of steps, a split regroups the inputs in two colours", () =>
  withPage("steps.html", "", async (page) => {
    const heightOf = async (text) => (await page.locator("#main-figure .label:visible", { hasText: text }).boundingBox()).y;
    assert.ok((await heightOf("a1 = 5")) < (await heightOf("a2 = 1")));
    await page.keyboard.press("ArrowRight");
    await sees(page, "#main-figure .label:visible", "even");
    assert.ok((await heightOf("a1 = 5")) > (await heightOf("a2 = 1")));
    const tint = page.locator("#main-figure .ink-accentpanel:visible").first();
    assert.equal(await tint.evaluate((element) => getComputedStyle(element).color), "rgb(195, 224, 247)");
  }));
