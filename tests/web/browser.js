// Opens pages from file:// in real Chromium, and fails a test on any console error or request.
import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import { after, before } from "node:test";
import { pathToFileURL } from "node:url";

import axe from "axe-core";

import { explorer, launchChromium, read, scratch } from "./tools.js";

export * from "./tools.js";
export const laptop = { width: 1366, height: 768 };
export const phone = { width: 390, height: 844 };

let browser;
before(async () => {
  browser = await launchChromium();
});
after(() => browser.close());

export function addressOf(file) {
  return pathToFileURL(path.resolve(scratch, file)).href;
}

export async function withPage(file, hash, use, options = {}) {
  const context = await browser.newContext({ viewport: laptop, ...options });
  const complaints = [];
  context.setDefaultTimeout(30000);
  context.on("page", (page) => {
    page.on("console", (message) => message.type() === "error" && complaints.push(message.text()));
    page.on("filechooser", () => {}); // or the first could open before a test listens for it
    page.on("pageerror", (error) => complaints.push(error.stack));
    page.on("dialog", (dialog) => (["confirm", "beforeunload"].includes(dialog.type()) ? dialog.accept() : complaints.push(dialog.message())));
  });
  const page = await context.newPage();
  const address = addressOf(file);
  const isOurs = (url) => [address, addressOf(explorer), addressOf(".")].some((start) => url.startsWith(start) && /\.html(#|$)/.test(url) && !url.includes("beacon"));
  context.on("request", (request) => isOurs(request.url()) || /^(blob|data):/.test(request.url()) || complaints.push(request.url()));
  try {
    await page.goto(`${address}${hash}`);
    await use(page);
    assert.deepEqual(complaints, []);
  } catch (error) {
    throw complaints.length > 0 ? new Error(complaints.join("\n"), { cause: error }) : error;
  } finally {
    await context.close();
  }
}

/** Another tab of the same browser. */
export async function newTab(page, hash, file = explorer) {
  const tab = await page.context().newPage();
  await tab.goto(addressOf(file) + hash);
  await tab.waitForSelector("#starting", { state: "hidden" });
  return tab;
}

export async function drop(page, ...names) {
  await page.waitForSelector("#starting", { state: "hidden" });
  const files = names.map((name) => [path.basename(name), [...read(name, null)]]);
  await page.evaluate((dropped) => {
    const dataTransfer = new DataTransfer();
    for (const [name, bytes] of dropped) dataTransfer.items.add(new File([new Uint8Array(bytes)], name));
    document.body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true }));
  }, files);
}

/** All that another local page could read of what the browser keeps, as one text. */
export function kept(page) {
  return page.evaluate(async () => {
    const result = (request) => new Promise((done) => (request.onsuccess = () => done(request.result)));
    const rows = [];
    for (const { name } of await indexedDB.databases()) {
      const database = await result(indexedDB.open(name));
      for (const table of database.objectStoreNames) rows.push(await result(database.transaction(table).objectStore(table).getAll()));
      database.close();
    }
    return JSON.stringify([rows, { ...localStorage }]);
  });
}

/** A button of one document in a tab's list, which is opened for it. */
export async function inList(page, kind, name, label) {
  await page.locator(`#${kind}-shelf`).evaluate((list) => (list.open = true));
  return page.locator(`#${kind}-shelf li`, { hasText: name }).getByRole("button", { name: new RegExp(`^${label}:`) }).first();
}

/** Waits until the field has the value. */
export async function holds(page, selector, value) {
  const has = ([where, wanted]) => document.querySelector(where)?.value === wanted;
  await page.waitForFunction(has, [selector, value]).catch(async () => assert.equal(await page.inputValue(selector, { timeout: 100 }), value));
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
    press: (page, selector, delay = 0) => page.locator(selector).first().click({ delay }),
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
  const [download] = await Promise.all([page.waitForEvent("download"), typeof selector === "string" ? hand.press(page, selector) : selector.click()]);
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
