// A student's work outlasts links, other exercises, other tabs and a corrected homework.
import assert from "node:assert/strict";
import { test } from "node:test";

import { addressOf, assertAccessible, chooseFile, downloaded, drop, explorer, fftrace, holds, inList, newTab, read, sees, withPage, write } from "./browser.js";

const fields = "#tab=exercises&exercise=fft-4&solve=fields";

test("no address holds the work, and a link that does never overwrites", () =>
  withPage(explorer, fields, async (page) => {
    await page.fill("#answer-0", "0, -15");
    const early = page.url();
    await page.fill("#answer-1", "18, 3");
    await page.fill("#field-name", "Ann");
    assert.doesNotMatch(page.url(), /18|Ann|work=/);
    for (const hash of [new URL(early).hash, `${fields}&work=even%3D0%252C%2B-15`]) await holds(await newTab(page, hash), "#answer-1", "18, 3");

    const friends = await newTab(page, `${fields}&work=name%3DBob%26even%3D9`);
    await holds(friends, "#answer-0", "9");
    await friends.fill("#answer-1", "8");
    await friends.click("#notice >> text=Open mine");
    await holds(friends, "#answer-0", "0, -15");
    await holds(friends, "#field-name", "Ann");
    await holds(await newTab(page, fields), "#answer-1", "18, 3");
    await (await inList(page, "attempt", "from a link", "Open")).click();
    await holds(page, "#answer-1", "8");
    await assertAccessible(page);
  }));

test("a variant is found again, two tabs agree, and Clear can be undone after a reload", () =>
  withPage(explorer, fields, async (page) => {
    await page.waitForSelector("#answer-0");
    await page.click("#new-numbers");
    // The address follows a burst of changes only once that has ended.
    await page.waitForURL(/seed=.*attempt=/);
    const other = await newTab(page, new URL(page.url()).hash);
    await page.fill("#answer-0", "1, 2");
    await holds(other, "#answer-0", "1, 2");
    await other.fill("#answer-1", "3, 4");
    await holds(page, "#answer-1", "3, 4");
    await page.selectOption("#field-exercise", "fft-8");
    await holds(page, "#answer-0", "");
    await page.selectOption("#field-exercise", "fft-4");
    await holds(page, "#answer-1", "3, 4");

    await page.click("#start-again");
    for (const tab of [page, other]) await holds(tab, "#answer-0", "");
    await page.reload();
    await (await inList(page, "attempt", "2 filled in", "Restore")).click();
    await holds(page, "#answer-0", "1, 2");
  }));

test("an attempt is saved as a file and loaded in another browser, and a damaged file is refused", async () => {
  await withPage(explorer, `${fields}&seed=7`, async (page) => {
    await page.fill("#answer-2", "<b>5</b>");
    await downloaded(page, await inList(page, "attempt", "variant 7", "Save as a file"), { name: "mine.fftrace" });
  });
  write("short.fftrace", read("mine.fftrace").slice(0, -9));
  write("odd.fftrace", read("mine.fftrace").replace('"<b>5</b>"', "5"));
  write("later.fftrace", read("mine.fftrace").replace('"version":1', '"version":2'));
  await withPage(explorer, "", async (page) => {
    for (const [name, cause] of [["short", "cut short"], ["odd", "damaged at “typed/"], ["later", "a later fftrace"]]) {
      await drop(page, `${name}.fftrace`);
      await sees(page, "#notice", cause);
    }
    await drop(page, "mine.fftrace");
    await holds(page, "#answer-2", "<b>5</b>");
    await holds(page, "#field-seed", "7");
  });
  assert.equal(JSON.parse(fftrace("grade", "fft-4", "mine.fftrace", "--format", "json")).submissions[0].status, "manual");
});

test("answers in a homework's page outlast its corrections, and any spelling of the id", () =>
  withPage(explorer, "#tab=homework&a=1,2", async (page) => {
    const handOut = async (name) => newTab(page, "", (await downloaded(page, "#download-copy", { name })).path);
    const signIn = async (copy, id) => {
      await copy.fill("#field-seed", id);
      await copy.keyboard.press("Enter");
    };
    await page.click("#add-task");
    await page.click("#add-task");
    await sees(page, "#homework-total", "20 points");
    const first = await handOut("first.html");
    await signIn(first, "s2026003");
    await first.fill("#answer-0", "11");
    await first.fill("#answer-5", "22");

    await page.fill("#homework-text", "Due on 6 October");
    await page.fill("#homework-id", "renamed");
    const corrected = await handOut("corrected.html");
    await signIn(corrected, "S 2026003");
    await sees(corrected, "#exercise-top", "6 October");
    await holds(corrected, "#answer-5", "22");

    await page.click("[aria-label='Remove: question 2']");
    await page.fill("#field-a", "1,2,3");
    await page.click("#add-task");
    await sees(page, "#since-handed-out", "question 2");
    const changed = await handOut("changed.html");
    await signIn(changed, "s2026003");
    await sees(changed, "#outdated-answers", "even = 22");
    await holds(changed, "#answer-0", "11");
    await assertAccessible(changed);

    await page.click("#new-homework");
    await page.fill("#field-a", "1,2");
    await page.click("#add-task");
    await page.click("#add-task");
    await sees(page, "#homework-total", "20 points");
    const nextWeek = await handOut("next.html");
    await signIn(nextWeek, "s2026003");
    await holds(nextWeek, "#answer-0", "");
    await sees(nextWeek, "#attempt-shelf summary", "(0)");
  }));

test("storage that is off or full is told of at once, and the work can still be saved", async () => {
  const spoil = (fault) => {
    if (fault === "off") Object.defineProperty(window, "indexedDB", { value: undefined });
    if (fault === "blocked") indexedDB.open = () => ({});
    const put = IDBObjectStore.prototype.put;
    IDBObjectStore.prototype.put = function (...values) {
      if (window.isFull) throw new DOMException("full", "QuotaExceededError");
      return put.apply(this, values);
    };
  };
  await withPage(explorer, fields, async (page) => {
    await page.addInitScript(spoil, "full");
    await page.reload();
    await page.fill("#answer-0", "1");
    assert.equal(await page.textContent("#not-kept"), "");
    await page.evaluate(() => (window.isFull = true));
    await page.fill("#answer-0", "12");
    await sees(page, "#not-kept", "storage is full");
    await page.evaluate(() => (window.isFull = false));
    await page.fill("#answer-1", "3");
    await page.waitForSelector("#not-kept:empty", { state: "attached" });
    await holds(await newTab(page, fields), "#answer-0", "12");

    const blocked = await page.context().newPage();
    await blocked.addInitScript(spoil, "blocked");
    await blocked.goto(page.url());
    await sees(blocked, "#not-kept", "has failed");
    await blocked.close();

    await page.addInitScript(spoil, "off");
    await page.reload();
    await sees(page, "#not-kept", "switched off");
    await page.fill("#answer-2", "45");
    assert.match((await downloaded(page, await inList(page, "attempt", "1 filled in", "Save as a file"))).text, /"45"/);
  });
});

test("an exercise file opens from its field, and in a frame that runs no scripts each page says to download it", () =>
  withPage(explorer, "#tab=exercises", async (page) => {
    fftrace("exercise", "new", "fft", "--title", "Mine", "-o", "mine.txt");
    await chooseFile(page, "#field-file", "mine.txt");
    await sees(page, "#exercise-title", "Mine");

    fftrace("fft", "1,2", "-o", "trace.html");
    fftrace("fft", "1,2", "--view", "lecture", "-o", "talk.html");
    const still = await page.context().browser().newPage({ javaScriptEnabled: false });
    for (const file of [explorer, "trace.html", "talk.html"]) {
      await still.goto(addressOf(file));
      assert.match(await still.innerText("body"), /Download the file, and open it in your browser/);
    }
    await still.close();
  }));
