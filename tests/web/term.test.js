// Marking over a term: next week, late work, other graders, and files that are not what they seem.
import assert from "node:assert/strict";
import { test } from "node:test";

import { assertAccessible, chooseFile, contents, downloaded, drop, explorer, fftrace, holds, inList, kept, newTab, read, sees, withPage, write, writeZip } from "./browser.js";

const names = ["ann", "bob", "cyd", "dee", "eve"];
const paper = (words) => `I did it on paper: ${words}`;
for (const week of [3, 4]) fftrace("exercise", "new", "fft", "--size", String(week === 3 ? 4 : 8), "--title", `Homework ${week}`, "-o", `hw${week}.txt`);
const key = (week, name) => fftrace("exercise", "key", `hw${week}.txt`, "--seed", String(201 + names.indexOf(name))).replace("Answer key: ", "");
let uploads = 900;
const fromCanvas = (zip, sheets) => writeZip(zip, Object.fromEntries(Object.entries(sheets).map(([name, text]) => [`${name}_${201 + names.indexOf(name)}_${++uploads}_hw.txt`, text])));
const gradebook = (students, first) => `Student,ID,Section,Sheet A (1),Sheet B (2)\nPoints Possible,,,10,10\n${students.map((name, index) => `${name},${first + index},x,,\n`).join("")}`;
write("grades.csv", gradebook(names, 201));
write("section.csv", gradebook(["xan", "yul"], 301));
fromCanvas("week3.zip", { ann: key(3, "ann"), bob: paper("b"), cyd: paper("c"), dee: key(3, "dee") });
fromCanvas("week4.zip", { ann: key(4, "ann"), bob: paper("next week") });
writeZip("section.zip", { "xan_301_901_hw.txt": paper("x") });

const counts = (page, marked, waiting) => sees(page, "#class-count", `${marked} marked, ${waiting} to mark by hand`);
const upload = async (page) => (await downloaded(page, "#download-gradebook")).text.trim().split("\n").map((row) => row.replace(/,.*,/, " "));

async function give(page, name, score, comment = "") {
  await page.click(`#people button:text-is("${name}")`);
  await sees(page, "#desk-name", name);
  await page.fill("#desk-score:not([readonly])", score);
  await page.fill("#desk-comment", comment);
  await page.keyboard.press("Enter");
  await sees(page, "#people tr", new RegExp(`^${name}.*${score} / 10`));
}

function withWeek3(use) {
  return withPage(explorer, "", async (page) => {
    await drop(page, "hw3.txt", "grades.csv", "week3.zip");
    await sees(page, "#rules .rejection", "name one of its assignments");
    await page.fill("#rule-assignment", "Sheet A");
    await sees(page, "#class-notes", "fills the column 'Sheet A (1)'");
    await use(page);
  });
}

test("next week and another section are markings of their own, with their own column", () =>
  withWeek3(async (page) => {
    await give(page, "bob", "7");
    await drop(page, "hw4.txt", "grades.csv", "week4.zip");
    await counts(page, 1, 1);
    await holds(page, "#rule-assignment", "");
    await page.click("#download-gradebook");
    await sees(page, "#download-notes", "Nothing is downloaded");
    await give(page, "bob", "4", "fourth");

    await drop(page, "hw3.txt", "section.csv", "section.zip");
    await counts(page, 0, 1);
    await give(page, "xan", "2");
    await drop(page, "hw3.txt", "grades.csv", "week3.zip");
    await counts(page, 3, 1);
    assert.deepEqual(await upload(page), ["Student Sheet A (1)", "Points Possible 10", "ann 10.00", "bob 7.00", "dee 10.00"]);

    await drop(page, "week4.zip");
    await sees(page, "#chosen-work", "2 changed");
    await page.click("#notice >> text=Undo");
    await counts(page, 3, 1);

    await page.fill("#rule-tolerance", "much");
    await page.waitForSelector("#rule-tolerance[aria-invalid=true]");
    await page.click("#forget-class");
    await sees(page, "#notice", "Erased 2 markings");
    await sees(page, "#marking-shelf summary", "(1)");
    assert.doesNotMatch(await kept(page), /fourth|bob/);
    assert.match(await kept(page), /xan/);
    await page.click("#notice >> text=Undo");
    await sees(page, "#marking-shelf summary", "(3)");
  }));

test("next week's files, chosen one at a time, leave this week's marking as it was", () =>
  withWeek3(async (page) => {
    await give(page, "bob", "7");
    const before = await upload(page);
    write("later.csv", read("grades.csv").replace("10,10", "50,50"));
    await chooseFile(page, "#class-roster", "later.csv");
    await page.click("dialog >> text=Cancel");
    fromCanvas("whole4.zip", Object.fromEntries(["ann", "bob", "cyd"].map((name) => [name, key(4, name)])));
    await chooseFile(page, "#class-work", "whole4.zip");
    await sees(page, "#delivery-doubt", "changes the work of 3 of 4 students");
    await chooseFile(page, "#class-homework", "hw4.txt");
    await page.click("dialog button:text-is('A new homework')");
    await counts(page, 3, 0);
    await (await inList(page, "marking", "Homework 3", "Open")).click();
    await counts(page, 3, 1);
    assert.deepEqual(await upload(page), before);
  }));

test("late work from another tab does not move the cursor to another student", () =>
  withWeek3(async (page) => {
    await page.click('#people button:text-is("cyd")');
    await sees(page, "#desk-name", "cyd");
    await page.fill("#desk-comment:not([readonly])", "Mind the");
    fromCanvas("eve.zip", { eve: paper("e") });
    await drop(await newTab(page, "#tab=marking"), "eve.zip");
    await counts(page, 2, 3);
    await page.waitForSelector("#desk-comment:focus");
    await page.keyboard.type(" sign");
    await sees(page, "#people tr", /^cyd.*Mind the sign/);
  }));

test("two tabs agree, and a rejected score stops the download", () =>
  withWeek3(async (page) => {
    const other = await newTab(page, "#tab=marking");
    await give(other, "bob", "6");
    await give(page, "cyd", "3");
    await give(other, "bob", "8");
    assert.deepEqual((await upload(page)).slice(2), ["ann 10.00", "bob 8.00", "cyd 3.00", "dee 10.00"]);
    await other.click('#people button:text-is("ann")');
    await other.fill("#desk-score:not([readonly])", "11");
    await sees(page, "#people tr", /ann.*not a number from 0 to 10/);
    page.on("download", () => assert.fail("downloaded"));
    await page.click("#download-everything");
    await sees(page, "#desk-form .rejection", "'11' is not a number");
  }));

test("late work joins the class, and a changed hand-in shows the earlier mark", () =>
  withWeek3(async (page) => {
    await give(page, "bob", "7", "See me");
    await give(page, "cyd", "5");
    await give(page, "dee", "9", "A day late");
    fromCanvas("late.zip", { cyd: paper("c"), dee: `${key(3, "dee")}\n`, eve: key(3, "eve") });
    await drop(page, "late.zip");
    await sees(page, "#chosen-work", "1 new, 1 changed");
    await counts(page, 4, 1);
    await sees(page, "#desk-reason", /now earns 10.*Earlier: 9, “A day late”/);
    await holds(page, "#desk-comment", "A day late");
    await assertAccessible(page);
    assert.deepEqual((await upload(page)).slice(2), ["ann 10.00", "bob 7.00", "cyd 5.00", "eve 10.00"]);
    await page.press("#desk-score", "Enter");
    await sees(page, "#people tr", /dee.*10 \/ 10.*handed in again, after a mark of 9.*A day late/);

    // Files that are sent one by one may all have the same name.
    write("mail/hw.txt", key(3, "bob").replace("name = ", "name = bob"));
    await drop(page, "mail/hw.txt");
    await sees(page, "#desk-reason", "Earlier: 7, “See me”");
    await page.click("#desk-reason >> text=Use it");
    await page.keyboard.press("Enter");
    await counts(page, 5, 0);
    writeZip("older.zip", { "dee_204_800_hw.txt": paper("a first try") });
    await drop(page, "older.zip");
    await sees(page, "#chosen-work", "“older.zip”: 0 new, 0 changed");
    await drop(page, "week3.zip");
    await sees(page, "#notice", "already has “week3.zip”");
    assert.deepEqual((await upload(page)).slice(2), ["ann 10.00", "bob 7.00", "cyd 5.00", "dee 10.00", "eve 10.00"]);
  }));

test("marks outlast a new title or file name, and are kept when a question changes", () =>
  withWeek3(async (page) => {
    await give(page, "bob", "7");
    write("hw3 (1).txt", read("hw3.txt"));
    await drop(page, "hw3 (1).txt");
    write("retitled.txt", read("hw3.txt").replace("Homework 3", "Homework three"));
    await drop(page, "retitled.txt");
    await page.click("dialog >> text=The same homework");
    await sees(page, "#chosen-homework", "Homework three");
    await counts(page, 3, 1);

    write("repointed.txt", read("retitled.txt").replace("points = 1, 1", "points = 0.5, 1.5"));
    await drop(page, "repointed.txt");
    await page.click("dialog >> text=The same homework");
    await sees(page, "#class-notes", "no longer applies, since question 1 has changed: bob");
    await counts(page, 2, 2);
    await page.click("#notice >> text=Undo");
    await counts(page, 3, 1);
    await sees(page, "#marking-shelf summary", "(1)");
  }));

test("two graders share the queue, and their marks merge unless they disagree", async () => {
  await withWeek3(async (page) => {
    await page.click("#sharing summary");
    await page.selectOption("#queue-part", "part 2 of 2");
    await sees(page, "#class-count", "(1 yours)");
    await sees(page, "#desk-name", "cyd");
    await give(page, "cyd", "4", "=Sign");
    await give(page, "ann", "9");
    assert.equal((await downloaded(page, "#download-marks", { name: "theirs.csv" })).name, "hw3-hand-marks-part-2-of-2.csv");
  });
  await withWeek3(async (page) => {
    await give(page, "bob", "7");
    await give(page, "ann", "8");
    await drop(page, "theirs.csv");
    await sees(page, "#people tr", /ann.*waits.*disagree: 9 \(from theirs.csv\); 8/);
    await sees(page, "#chosen-roster", "grades.csv");
    assert.deepEqual((await upload(page)).slice(2), ["bob 7.00", "cyd 4.00", "dee 10.00"]);
    await page.click('#people button:text-is("ann")');
    await page.click("#desk-reason [aria-label^='Use it: 9']");
    await page.keyboard.press("Enter");
    await counts(page, 4, 0);
    await page.click("#sharing summary");
    await downloaded(page, "#download-marks", { name: "merged.csv" });
    const grade = ["grade", "hw3.txt", "week3.zip", "--roster", "grades.csv", "--assignment", "Sheet A", "--format", "gradebook"];
    assert.equal(fftrace(...grade, "--marks", "merged.csv", "--marks", "theirs.csv"), (await downloaded(page, "#download-gradebook")).text);

    await drop(page, "hw4.txt", "grades.csv", "week4.zip");
    await counts(page, 1, 1);
    await drop(page, "merged.csv");
    await sees(page, "dialog", "are for “Homework 3”, and not for “Homework 4”");
    await page.click("dialog >> text=Merge them");
    await sees(page, "#class-notes", "question 1 has changed: ann; bob; cyd");
  });
});

test("our own files are taken for what they are", () =>
  withWeek3(async (page) => {
    await give(page, "bob", "7");
    const ours = {};
    for (const what of ["gradebook", "feedback", "everything"]) ours[what] = (await downloaded(page, `#download-${what}`)).name;
    for (const [name, text] of Object.entries(contents(ours.everything))) if (typeof text === "string") write(`unpacked/${name}`, text);
    fftrace("exercise", "key", "hw3.txt", "--roster", "grades.csv", "--name-keys", "--format", "docx", "-o", "keys.zip");
    for (const [name, words] of [
      [ours.gradebook, "a gradebook that this page filled in"],
      [ours.feedback, "own feedback"],
      [ours.everything, "Merged 1 mark by hand"],
      ["keys.zip", "an answer key"],
      ...["marks.csv", "marks.json", "class.html"].map((one) => [`unpacked/${one}`, `${one}” was not used: it is fftrace's own report`]),
      ["unpacked/feedback/ann-201.html", "ann-201.html” was not used: it is fftrace's own feedback"],
    ]) {
      await drop(page, name);
      await sees(page, "#notice", words);
    }
    fftrace("exercise", "worksheet", "hw3.txt", "--roster", "grades.csv", "-o", "sheets.zip");
    await chooseFile(page, "#class-roster", "sheets.zip");
    await page.click("#delivery-doubt >> text=Take it out");
    await counts(page, 3, 1);
    await sees(page, "#chosen-roster", "grades.csv");
  }));

test("only the marks are kept if that is asked, and a hand-in is never saved as a page", () =>
  withPage(explorer, "#tab=marking", async (page) => {
    await sees(page, "#marking-panel > .aside", "may be able to read them");
    const pages = ["a.html", "b.SVG", "c.xhtml", "d.txt.htm", "e.xml", "f.hta", "g"];
    writeZip("pages.zip", Object.fromEntries([...pages, "h.pdf"].map((name, index) => [`bob_202_${900 + index}_${name}`, paper("<script></script>")])));
    await drop(page, "hw3.txt", "grades.csv", "pages.zip");
    await page.waitForSelector(".desk-question:focus");
    const saved = [];
    for (const save of await page.locator("#hand-in button:text-is('Save')").all()) saved.push((await downloaded(page, save)).name.split(".").slice(1).join());
    assert.deepEqual(saved.sort(), ["pdf", ...pages.map(() => "txt")]);

    await give(page, "bob", "7");
    await page.check("#keep-only-marks");
    await page.waitForFunction(() => !Object.keys(localStorage).some((name) => name.includes("unsaved")));
    await page.reload();
    await sees(page, "#unused-list", "bob, id 202: 7");
    assert.doesNotMatch(await kept(page), /pages.zip|grades.csv|ann/);
    await drop(page, "grades.csv", "pages.zip");
    await sees(page, "#people tr", /bob.*7 \/ 10/);
    assert.doesNotMatch(await kept(page), /pages.zip|grades.csv|ann/);

    const file = await downloaded(page, await inList(page, "marking", "Homework 3", "Save as a file"));
    await withPage(explorer, "", async (elsewhere) => {
      await drop(elsewhere, file.name);
      await sees(elsewhere, "#people tr", /bob.*7 \/ 10/);
    });
  }));
