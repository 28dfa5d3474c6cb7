// Opens pages from file:// in real Chromium, and fails a test on any console error or request.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { after, before } from "node:test";
import { fileURLToPath, pathToFileURL } from "node:url";

import axe from "axe-core";
import { chromium } from "playwright-core";

const root = fileURLToPath(new URL("../..", import.meta.url));
export const explorer = path.join(root, "build/explorer.html");
export const scratch = fs.mkdtempSync(path.join(os.tmpdir(), "fftrace-web-"));
export const laptop = { width: 1366, height: 768 };
export const phone = { width: 390, height: 844 };

export function fftrace(...words) {
  const program = process.env.FFTRACE ?? path.join(root, "build/fftrace");
  return execFileSync(program, words, { cwd: scratch, encoding: "utf8" });
}

let browser;
before(async () => {
  const onPath = () => execFileSync("sh", ["-c", "command -v chromium || command -v chromium-browser"]);
  browser = await chromium.launch({
    executablePath: process.env.CHROMIUM ?? String(onPath()).trim(),
    args: ["--disable-background-networking", "--disable-component-update", "--disable-quic", "--disable-sync"],
  });
});
after(async () => {
  await browser.close();
  fs.rmSync(scratch, { recursive: true });
});

export async function withPage(file, hash, use, options = {}) {
  const context = await browser.newContext({ viewport: laptop, ...options });
  const page = await context.newPage();
  page.setDefaultTimeout(20000);
  const complaints = [];
  page.on("console", (message) => message.type() === "error" && complaints.push(message.text()));
  page.on("pageerror", (error) => complaints.push(error.message));
  page.on("dialog", (dialog) => complaints.push(dialog.message()));
  context.on("request", (request) => /^(file|blob):/.test(request.url()) || complaints.push(request.url()));
  try {
    await page.goto(`${pathToFileURL(path.resolve(scratch, file))}${hash}`);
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

export async function downloaded(page, selector) {
  const [download] = await Promise.all([page.waitForEvent("download"), page.click(selector)]);
  return fs.readFileSync(await download.path(), "utf8");
}

export async function assertAccessible(page) {
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate(() => window.axe.run());
  const serious = violations.filter(({ impact }) => impact === "serious" || impact === "critical");
  assert.deepEqual(serious.map(({ id, nodes }) => `${id}: ${nodes[0].html}`), []);
  assert.ok(await page.evaluate(() => document.documentElement.scrollWidth <= innerWidth), "scrolls sideways");
}
