import assert from "node:assert/strict";
import { test } from "node:test";

import { assertAccessible, chooseFile, contents, downloaded, drop, explorer, fftrace, hands, kept, laptop, phone, read, run, sees, setSampleClass, withPage, write } from "./browser.js";

setSampleClass();

for (const [name, viewport] of [["mouse", phone], ["keyboard", laptop]]) {
  const hand = hands[name];
  test(`by ${name}: a class is marked, the rest by hand, and all that comes out is the program's`, () =>
    withPage(explorer, "", async (page) => {
      if (name === "mouse") {
        await drop(page, "grading-worksheet.csv", "download.zip", "hw3.txt");
      } else {
        await hand.press(page, "#teachers");
        await hand.press(page, "#marking-tab");
        await chooseFile(page, "#class-homework", "hw3.txt", hand);
        await chooseFile(page, "#class-roster", "grading-worksheet.csv", hand);
        await chooseFile(page, "#class-work", "download.zip", hand);
      }
      await sees(page, "#class-count", "3 marked, 1 to mark by hand, 1 missing");
      await page.waitForSelector(".desk-question:focus");
      await sees(page, "#desk-name", "Student D");
      await page.locator("#hand-in img").evaluate((picture) => picture.decode());
      const product = fftrace("exercise", "key", "hw3.txt", "--seed", "104").match(/result = (.*)\n$/)[1];
      assert.deepEqual(await page.locator(".in-hand [data-place^='result[']").allTextContents(), product.replaceAll("-", "−").slice(1, -1).split(", "));
      await assertAccessible(page);

      await page.keyboard.type("12");
      await sees(page, ".in-hand .rejection", "not a number from 0 to 11");
      await page.keyboard.press("Backspace");
      await page.keyboard.press("Backspace");
      await hand.type(page, "#desk-score", "30,5");
      await hand.type(page, "#desk-comment", "=Look at x, again");
      await page.keyboard.press("Enter");
      await page.waitForSelector("#download-gradebook:focus");
      await page.reload();
      await sees(page, "#class-count", "4 marked, 0 to mark by hand, 1 missing");
      await sees(page, "#people tr", /Student D.*30.5 \/ 33/);

      write("typed.csv", 'id,score,comment\n104,30.5,"=Look at x, again"\n');
      const grade = (marks, folder) => fftrace("grade", "hw3.txt", "download.zip", "--roster", "grading-worksheet.csv", "--marks", marks, "-o", folder);
      grade("typed.csv", `${name}/`);
      const { "hand-marks.csv": unused, ...program } = contents(name);
      assert.equal((await downloaded(page, "#download-gradebook", { hand })).text, program["moodle.csv"]);
      assert.deepEqual(contents((await downloaded(page, "#download-feedback", { hand })).path), program["moodle-feedback.zip"]);
      const { "hand-marks.csv": typed, ...everything } = contents((await downloaded(page, "#download-everything", { hand })).path);
      assert.deepEqual(everything, program);
      assert.notEqual(typed, unused);
      write("from-page.csv", typed);
      grade("from-page.csv", `${name}-again/`);
      assert.equal(read(`${name}-again/marks.json`), program["marks.json"]);

      await hand.press(page, "#forget-class");
      await sees(page, "#chosen-work", "None yet.");
      assert.doesNotMatch(await kept(page), /Look at x|Student/);
    }, { viewport }));
}

test("a mark by hand is not carried over to other work, and Enter alone skips", () =>
  withPage(explorer, "#tab=marking", async (page) => {
    for (const name of ["ann", "bob"]) write(`${name}.txt`, `${name} did it on paper`);
    await page.selectOption("#class-built-in", "fft-4");
    await drop(page, "ann.txt", "bob.txt");
    await sees(page, "#hand-in", "ann did it");
    await page.keyboard.press("Enter");
    await sees(page, "#hand-in", "bob did it");
    await page.keyboard.type("7\n");
    await sees(page, "#hand-in", "ann did it");
    await sees(page, "#class-count", "1 marked, 1 to mark by hand");

    write("bob.txt", "bob did it again");
    await drop(page, "ann.txt", "bob.txt");
    await sees(page, "#people tr", "no longer applies, since their files have changed: question 1 “7”");
    await sees(page, "#class-count", "0 marked, 2 to mark by hand");
  }));

test("a PDF is painted, and nothing in a hand-in runs or loads", () =>
  withPage(explorer, "#tab=marking", async (page) => {
    const trap = '<img src="beacon.png" onerror="alert(1)"><script>alert(2)</script>';
    const folder = "odd/<img src=x onerror=alert(3)>_7_assignsubmission_file";
    write(`${folder}/a.html`, `<html><body><p>see ${trap}</p><iframe src="beacon.html"></iframe>`);
    write(`${folder}/b.txt`, `some\n${trap}`);
    write(`${folder}/c.svg`, '<svg xmlns="http://www.w3.org/2000/svg" onload="alert(4)"><image href="beacon.png"/></svg>');
    write(`${folder}/d.html`, `<html>${"<div>".repeat(19000)}`);
    write(`${folder}/e.pdf`, "%PDF-1.4\n1 0 obj<</Type/Catalog/OpenAction<</S/JavaScript/JS(app.alert(5))>>>>endobj\ntrailer<</Root 1 0 R>>");
    fftrace("exercise", "worksheet", "fft-4", "-o", `${folder}/f.pdf`);
    run("sh", "-c", "cd odd && zip -qr ../odd.zip .");
    await page.selectOption("#class-built-in", "fft-4");
    await drop(page, "odd.zip");
    await sees(page, "#desk-name", "<img src=x onerror=alert(3)>");
    await sees(page, "#hand-in pre", trap);
    await sees(page, ".handed-file:has-text('e.pdf')", "Not all of this PDF can be shown");
    const isInked = (canvas) => canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height).data.some((level) => level < 80);
    assert.ok(await page.locator(".handed-file:has-text('f.pdf') canvas").first().evaluate(isInked));
    assert.equal(await page.locator("#marking-panel :is(img, iframe, script, svg, a)").count(), 0);
  }));

/** Runs in the page: every worker meets these disasters as it begins those tasks, unless it has given them up. */
function bringOn(disasters) {
  const inWorker = (byTask) => {
    let givenUp = {};
    self.addEventListener("message", ({ data }) => data.text && ({ givenUp } = JSON.parse(data.text)));
    const post = self.postMessage.bind(self);
    self.postMessage = (message) => {
      post(message);
      const task = message.watch?.task;
      if (task in givenUp || !(task in byTask)) return;
      if (byTask[task] === "crash") throw new WebAssembly.RuntimeError("unreachable");
      for (;;);
    };
  };
  window.Blob = class extends Blob {
    constructor(parts, options) {
      super(options?.type === "text/javascript" ? [`(${inWorker})(${JSON.stringify(disasters)});`, ...parts] : parts, options);
    }
  };
}

test("a hand-in that crashes or hangs the engine costs only its own mark", () =>
  withPage(explorer, "#tab=marking", async (page) => {
    const file = (name) => `${name}_${name.length}_assignsubmission_file/a.txt`;
    for (const name of ["Al", "Bea", "Cleo", "Dylan"]) write(`bad/${file(name)}`, fftrace("exercise", "key", "fft-4"));
    write("bad/Esther_6_assignsubmission_file/a.html", "<html><table><math><td><mi><select></table>");
    run("sh", "-c", "cd bad && zip -qr ../bad.zip .");
    await page.addInitScript(bringOn, {
      [`reading ${file("Al")}`]: "crash",
      [`showing ${file("Al")}`]: "crash",
      [`marking ${file("Bea")}`]: "hang",
      [`writing feedback on ${file("Cleo")}`]: "crash",
    });
    await page.reload();
    page.setDefaultTimeout(60000);
    await page.selectOption("#class-built-in", "fft-4");
    await drop(page, "bad.zip");
    await sees(page, "#class-count", "2 marked, 3 to mark by hand");
    await sees(page, "#people tr", /Al.*waits.*crashed while reading 'a.txt'/);
    await sees(page, "#people tr", /Bea.*waits.*marking 'a.txt' passed the limit of 20 seconds/);
    await sees(page, "#people tr", /Esther.*waits.*it has no answers/);
    await sees(page, "#hand-in", "crashed while showing 'a.txt'");
    await page.keyboard.type("7\n");
    await sees(page, "#desk-name", "Bea");

    const { submissions } = JSON.parse(contents((await downloaded(page, "#download-everything")).path)["marks.json"]);
    assert.deepEqual(submissions.map(({ score, status }) => score ?? status), [7, "unreadable", "unreadable", 10, "unreadable"]);
    await sees(page, "#people tr", /Cleo.*waits.*crashed while writing feedback/);
  }));

test('"" as the seed for all is the sheet that has no seed', () =>
  withPage(explorer, "#tab=marking", async (page) => {
    write("unseeded.txt", fftrace("exercise", "key", "q1.txt"));
    await page.click("#more-rules summary");
    await page.fill("#rule-seed", '""');
    await page.keyboard.press("Tab");
    await drop(page, "q1.txt", "unseeded.txt");
    await sees(page, "#people tr", /unseeded\s*10 \/ 10$/);
  }));
