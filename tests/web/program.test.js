import assert from "node:assert/strict";
import { test } from "node:test";

import { assertAccessible, chooseFile, downloaded, explorer, fftrace, hands, laptop, phone, read, root, run, sees, withPage, write } from "./browser.js";

const wrong = read(`${root}docs/sample-fft.py`);
const right = wrong.replace("k // n", "k / n");
const probeOutput = () => run("python3", "fftrace_probe.py");

for (const [name, viewport] of [["mouse", phone], ["keyboard", laptop]]) {
  const hand = hands[name];
  test(`by ${name}: a probe finds the bug, and passes the mended file`, () =>
    withPage(explorer, "", async (page) => {
      write("my <b>fft.py", wrong.replaceAll("fft", "lab_dft"));
      await hand.press(page, "#check-tab");
      await hand.press(page, "#program-tab");
      await chooseFile(page, "#program-source", "my <b>fft.py", hand);
      await sees(page, "#program-name", "my <b>fft.py");
      await downloaded(page, "#download-probe", { hand });
      await page.fill("#program-printed", `C:\\lab> python fftrace_probe.py\r\n${probeOutput().replaceAll("\n", "\r\n")}C:\\lab>`);
      await sees(page, "#program-verdict", "my <b>fft.py as fft: lab_dft(x)");
      await sees(page, "#program-verdict", "Wrong at size 4, on the input (0, 1, 0, 0)");
      await sees(page, "#program-verdict", "your y1 = e1 + o1; it should be e1 + i·o1");
      await assertAccessible(page);

      write("my <b>fft.py", right.replaceAll("fft", "lab_dft"));
      await page.fill("#program-printed", probeOutput());
      await sees(page, "#program-verdict", "Correct at sizes 1, 2, 4, 8, 16, 32 and 64.");
    }, { viewport }));
}

test("the probe's verdicts are the program's", () =>
  withPage(explorer, "#tab=program", async (page) => {
    const { programs } = JSON.parse(read(`${root}tests/programs/held-out.json`));
    // A crash, a product mod a prime, a list of roots, a notebook and a flag.
    for (const program of programs.filter(({ file }) => /^(09|12|17|28|08)/.test(file))) {
      write(program.file, program.text);
      await chooseFile(page, "#program-source", program.file);
      await sees(page, "#program-name", program.file);
      await page.selectOption("#program-operation", program.task);
      await page.fill("#program-mod", `${program.mod ?? ""}`);
      await downloaded(page, "#download-probe");
      await page.fill("#program-printed", probeOutput());
      await sees(page, "#program-verdict", program.file);
      await sees(page, "#program-verdict", `Wrong at size ${program.smallest},`);
      const options = program.mod ? ["--mod", `${program.mod}`] : [];
      assert.throws(() => fftrace("test", program.task, program.file, ...options, "--format", "html", "-o", "verdict.html"), { status: 1 });
      const [shown, written] = await page.evaluate(
        (html) => [document.getElementById("program-verdict"), new DOMParser().parseFromString(html, "text/html").body].map((part) => part.textContent.replace(/\s/g, "")),
        read("verdict.html"),
      );
      const fromVerdict = (text) => text.slice(text.indexOf("Wrongatsize"));
      assert.equal(fromVerdict(shown), fromVerdict(written).replace(/\[[a-z-]{4,}\]/g, ""));
    }
  }));

test("doubt, and output that was cut, are told beside their fields", () =>
  withPage(explorer, "#tab=program", async (page) => {
    write("two.py", right.replaceAll("fft", "fft_a") + right.replaceAll("fft", "fft_b"));
    await chooseFile(page, "#program-source", "two.py");
    await sees(page, "#program-name", "two.py");
    await page.click("#download-probe");
    await sees(page, "#fault-program-function", "fft_a(x) and fft_b(x) may each be the one");
    await page.fill("#program-function", "fft_b");
    await downloaded(page, "#download-probe");
    const lines = probeOutput().split("\n");
    await page.fill("#program-printed", lines.slice(0, 9).join("\n"));
    await sees(page, "#fault-program-printed", "not all that the probe printed");
    await page.fill("#program-printed", lines.toSpliced(9, 1).join("\n"));
    await sees(page, "#fault-program-printed", "lost or changed");
    assert.equal(await page.textContent("#program-verdict"), "");
  }));

test("a homework that asks for a program is shown, and its code joins the queue", () =>
  withPage(explorer, "#tab=marking", async (page) => {
    fftrace("exercise", "new", "fft", "--program", "-o", "code.txt");
    fftrace("exercise", "combine", "fft-4", "code.txt", "-o", "hw.txt");
    write("class/Ann_1_assignsubmission_file/fft.py", right);
    write("class/Ann_1_assignsubmission_file/q1.txt", fftrace("exercise", "key", "fft-4"));
    run("zip", "-qr", "class.zip", "class");
    await chooseFile(page, "#class-homework", "hw.txt");
    await chooseFile(page, "#class-work", "class.zip");
    await sees(page, "#class-count", "1 to mark by hand");
    await sees(page, "#marking-panel", "--run-code");
    await sees(page, "#hand-in", "def fft(x):");

    await page.click("#homework-tab");
    await chooseFile(page, "#add-file", "hw.txt");
    await page.click("#draft li:nth-child(2) summary");
    await page.locator("#draft li:nth-child(2) input").first().fill("Your own FFT");
    await page.keyboard.press("Tab");
    await sees(page, "#draft li:nth-child(2)", "Write a function fft");
    assert.match((await downloaded(page, "#download-homework")).text, /title = Your own FFT\nprogram = fft\n/);
  }));
