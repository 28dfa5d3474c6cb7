// Writing a homework: nothing typed is lost, and what is downloaded is what the screen shows.
import assert from "node:assert/strict";
import { test } from "node:test";

import { assertAccessible, chooseFile, contents, downloaded, drop, explorer, fftrace, holds, inList, newTab, read, run, sees, withPage, write } from "./browser.js";

const question = (number) => `#draft > li:nth-child(${number})`;
const file = async (page) => (await downloaded(page, "#download-homework")).text;
write("utf8.csv", "学号,姓名\n2026001,张三\n2026002,李四\n");
run("iconv", "-f", "UTF-8", "-t", "GBK", "utf8.csv", "-o", "gbk.csv");

async function addTasks(page, ...inputs) {
  for (const input of inputs) {
    const before = await page.locator("#draft > li").count();
    await page.fill("#field-a", input);
    await page.click("#add-task");
    await page.waitForSelector(question(before + 1));
  }
}

test("a second tab and a reload lose no question, word or roster", () =>
  withPage(explorer, "#tab=homework", async (page) => {
    const other = await newTab(page, "#tab=trace");
    await addTasks(page, "1,2", "1,2,3,4");
    await other.click("#teachers");
    await other.click("#homework-tab");
    await other.waitForSelector(question(2));
    await addTasks(other, "1,2,3,4,5");
    await chooseFile(page, "#sheets-roster", "gbk.csv");
    await sees(other, "#roster-name", "2 students: 张三; 李四");
    await page.locator("#homework-text").pressSequentially("Due on Friday");
    await page.reload();
    await holds(page, "#homework-text", "Due on Friday");
    await page.waitForSelector(question(3));

    await page.click("#previewing summary");
    await page.selectOption("#preview-student", "李四");
    await sees(page, "#sheet-preview", "variant 2026002");
    await assertAccessible(page);
    await page.selectOption("#sheet-format", "text");
    const [sheets, keys] = [await downloaded(page, "#download-sheets"), await downloaded(page, "#download-keys")];
    assert.deepEqual([sheets, keys].flatMap(({ path }) => Object.keys(contents(path))), ["2026001.txt", "2026002.txt", "2026001-key.txt", "2026002-key.txt"]);
    assert.match(contents(sheets.path)["2026002.txt"], /Due on Friday[^]*name = 李四/);
  }));

test("a loaded homework is downloaded whole, and its sheets stay the same", () =>
  withPage(explorer, "#tab=homework", async (page) => {
    write("one.txt", "title = Alone\ntext = Take care.\noperation = fft\ninput = random 4\nhint = Split it.\n");
    write("numbered.txt", "title = Week 1\n[question 1]\noperation = fft\ninput = random 4\n");
    write("mixed.txt", "id = w 2\ntitle = Week 2\ntext = Hello\ncredit = entries\n[question 1]\nexercise = fft-4\nfixed = yes\n[question 2]\nprogram = fft\n");
    for (const [name, title] of [["one.txt", "Alone"], ["numbered.txt", "Week 1"], ["mixed.txt", "Week 2"]]) {
      await drop(page, name);
      await holds(page, "#homework-title", title);
      const again = await downloaded(page, "#download-homework", { name: "again.txt" });
      assert.equal(fftrace("exercise", "key", again.path, "--seed", "5"), fftrace("exercise", "key", name, "--seed", "5"));
    }
    await page.click("#new-homework");
    await chooseFile(page, "#add-file", "again.txt");
    await holds(page, "#homework-id", "w 2");
    assert.equal(await file(page), read("again.txt"));
  }));

test("removing is undone, a move is announced, and a rejected value stops every download", () =>
  withPage(explorer, "#tab=homework", async (page) => {
    await addTasks(page, "1,2", "1,2,3,4", "1,2,3,4,5");
    const whole = await file(page);
    await page.dblclick("[aria-label='Remove: question 1']");
    await sees(page, "#homework-total", "20 points");
    await page.reload();
    await page.click("#removed summary");
    await page.click("#removed >> text=Put back");
    await page.click("[aria-label='Move up: question 3']");
    await sees(page, "#notice", "other numbers in questions 2, 3");
    await page.click("#notice >> text=Undo");
    assert.equal(await file(page), whole);

    const points = `${question(1)} [aria-label='Points for result']`;
    await page.click(`${question(1)} summary`);
    await page.fill(points, "7,5");
    assert.match(await file(page), /points = 1, 1, 2, 2, 7.5\n/);
    await page.fill(points, "7 or 8");
    await page.reload();
    await sees(page, `${question(1)} .rejection`, "Type one number");
    page.on("download", () => assert.fail("downloaded"));
    for (const what of ["homework", "sheets", "keys", "copy"]) {
      await page.click(`#download-${what}`);
      await page.waitForSelector(`${points}:focus`);
    }
    await assertAccessible(page);
  }));

test("other numbers for each student keep the shape and the kind of the task", () =>
  withPage(explorer, "#tab=homework&operation=fft2&a=[1 2; 3 4]", async (page) => {
    await page.click("#add-task");
    await page.evaluate(() => (location.hash = "tab=homework&operation=match&a=0110110&b=110"));
    await holds(page, "#field-b", "110");
    await page.click("#add-task");
    await page.waitForSelector(question(2));
    await page.selectOption("#built-in", "fft-4");
    await page.click("#add-built-in");
    await page.waitForSelector(question(3));
    await page.selectOption("#built-in", "roots-8");
    await page.click("#add-built-in");
    await sees(page, "#notice", "everyone gets the same");
    const { path } = await downloaded(page, "#download-homework");
    const [one, other] = ["1", "2"].map((seed) => fftrace("exercise", "key", path, "--seed", seed).split("[Question").slice(1));
    assert.deepEqual(one.map((text, index) => text === other[index]), [false, false, false, true]);
    assert.match(one[0], /2 × 2/);
    assert.match(one[1], /Best match for [01]{3} in [01]{7}\n/);
  }));

test("homeworks are copied, deleted, and saved whole with their roster", async () => {
  await withPage(explorer, "#tab=homework", async (page) => {
    await addTasks(page, "1,2");
    await page.fill("#homework-title", "Week 1");
    await chooseFile(page, "#sheets-roster", "gbk.csv");
    await sees(page, "#roster-name", "张三");
    await (await inList(page, "homework", "Week 1", "Copy")).click();
    await page.fill("#homework-title", "Week 2");
    assert.equal((await downloaded(page, "#download-homework")).name, "week-2.txt");
    await (await inList(page, "homework", "Week 2", "Delete")).dblclick();
    await sees(page, "#homework-shelf summary", "(1)");
    await page.click("#notice >> text=Undo");
    await holds(page, "#homework-title", "Week 2");
    await downloaded(page, await inList(page, "homework", /^Week 1/, "Save as a file"), { name: "week.fftrace" });
  });
  await withPage(explorer, "#tab=homework", async (page) => {
    await drop(page, "week.fftrace");
    await holds(page, "#homework-title", "Week 1");
    await page.selectOption("#sheet-format", "text");
    assert.match(contents((await downloaded(page, "#download-sheets")).path)["2026001.txt"], /name = 张三/);
  });
});

test("no two exports of one task have the same name", () =>
  withPage(explorer, "#tab=slides&a=1,2", async (page) => {
    await page.click("#more-products summary");
    const names = [];
    for (const id of ["lecture-beamer", "lecture-html", "steps-beamer", "figure-tikz", "handout-latex", "handout-html", "table-latex", "table-html", "page-html"]) {
      names.push((await downloaded(page, `#${id}`)).name);
    }
    assert.deepEqual(names, [...new Set(names)]);
  }));
