// Opens pages from file:// in real Chromium, and fails a test on any console error or request.
import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import { after, before } from "node:test";
import { pathToFileURL } from "node:url";

import axe from "axe-core";

import { launchChromium, scratch } from "./tools.js";

export * from "./tools.js";
export const laptop = { width: 1366, height: 768 };
export const phone = { width: 390, height: 844 };

let browser;
before(async () => {
  browser = await launchChromium();
});
after(() => browser.close());

export async function withPage(file, hash, use, options = {}) {
  const context = await browser.newContext({ viewport: laptop, ...options });
  const page = await context.newPage();
  page.setDefaultTimeout(30000);
  const complaints = [];
  page.on("console", (message) => message.type() === "error" && complaints.push(message.text()));
  page.on("filechooser", () => {}); // or the first could open before a test listens for it
  page.on("pageerror", (error) => complaints.push(error.message));
  page.on("dialog", (dialog) => (dialog.type() === "confirm" ? dialog.accept() : complaints.push(dialog.message())));
  const address = pathToFileURL(path.resolve(scratch, file)).href;
  context.on("request", (request) => request.url().startsWith(address) || /^(blob|data):/.test(request.url()) || complaints.push(request.url()));
  try {
    await page.goto(`${address}${hash}`);
    await use(page);
    assert.deepEqual(complaints, []);
  } finally {
    await context.close();
  }
}

/** Waits until the element holds the text. */
export function sees(page, selector, text) {
  return page.locator(selector, { hasText: text }).first().waitFor();
}

/** Presses Tab until the focus is on the element, and fails if it never gets there. */
export async function tabTo(page, selector, key = "Tab") {
  const target = page.locator(selector).first();
  await target.waitFor();
  for (let presses = 0; presses < 300; presses++) {
    if (await target.evaluate((element) => element === document.activeElement)) return;
    await page.keyboard.press(key);
  }
  assert.fail(`the keyboard does not reach ${selector}`);
}

/** Ways to use a control, so that one walk can be taken with the mouse and by keyboard alone. */
export const hands = {
  mouse: {
    press: (page, selector) => page.locator(selector).first().click(),
    type: (page, selector, text) => page.locator(selector).first().fill(text),
  },
  keyboard: {
    async press(page, selector) {
      await tabTo(page, selector);
      await page.keyboard.press("Space");
    },
    async type(page, selector, text) {
      await tabTo(page, selector);
      await page.keyboard.press("Control+a");
      await page.keyboard.type(text);
    },
  },
};

export async function chooseFile(page, selector, name, hand = hands.mouse) {
  const [chooser] = await Promise.all([page.waitForEvent("filechooser"), hand.press(page, selector)]);
  await chooser.setFiles(path.resolve(scratch, name));
}

/** Saves the download in the scratch folder, as `name` if that is given. */
export async function downloaded(page, selector, { hand = hands.mouse, name } = {}) {
  const [download] = await Promise.all([page.waitForEvent("download"), hand.press(page, selector)]);
  const saved = path.join(scratch, name ?? download.suggestedFilename());
  await download.saveAs(saved);
  return { name: download.suggestedFilename(), path: saved, text: fs.readFileSync(saved, "utf8") };
}

export async function assertAccessible(page) {
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate(() => window.axe.run({ iframes: false }));
  assert.deepEqual(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html.slice(0, 200)}`), []);
  assert.ok(await page.evaluate(() => document.documentElement.scrollWidth <= innerWidth), "scrolls sideways");
}
