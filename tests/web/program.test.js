import assert from "node:assert/strict";
import { test } from "node:test";

import { assertAccessible, chooseFile, downloaded, explorer, fftrace, hands, laptop, phone, read, root, run, sees, withPage, write } from "./browser.js";

const wrong = read(`${root}docs/sample-fft.py`);
const right = wrong.replace("k // n", "k / n");
const result = "fftrace_result.txt";

async function probe(page, hand = hands.mouse) {
  assert.match(run("python3", "fftrace_probe.py"), /^Wrote fftrace_result.txt[^\n]*\n$/);
  await chooseFile(page, "#program-printed", result, hand);
}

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
      await probe(page, hand);
      await sees(page, "#program-verdict", "my <b>fft.py as fft: lab_dft(x)");
      await sees(page, "#program-verdict", "Wrong at size 4, on the input (0, 1, 0, 0)");
      await sees(page, "#program-verdict", "your y1 = e1 + o1; it should be e1 + i·o1");
      await sees(page, "#program-verdict", "The fault is in line 11");
      await hand.press(page, "#program-next");
      await sees(page, "#program-deed", "Step 2 of");
      await hand.press(page, "#program-parting");
      await sees(page, "#program-deed", "line 11 stores 1 in w. Here it parts from a right run.");
      await sees(page, "#program-line", "(k // n)");
      await assertAccessible(page);

      write("my <b>fft.py", right.replaceAll("fft", "lab_dft"));
      await probe(page);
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
      await page.fill("#program-arguments", program.file.startsWith("17") ? "x, roots" : "");
      await downloaded(page, "#download-probe");
      await probe(page);
      await sees(page, "#program-verdict", program.file);
      await sees(page, "#program-verdict", `Wrong at size ${program.smallest},`);
      const options = program.mod ? ["--mod", `${program.mod}`] : program.file.startsWith("17") ? ["--arguments", "x, roots"] : [];
      assert.throws(() => fftrace("test", program.task, program.file, ...options, "--format", "html", "-o", "verdict.html"), { status: 1 });
      const [shown, written] = await page.evaluate(
        (html) => [document.getElementById("program-verdict"), new DOMParser().parseFromString(html, "text/html").body].map((part) => part.textContent.replace(/\s/g, "")),
        read("verdict.html"),
      );
      const fromVerdict = (text) => text.slice(text.indexOf("Wrongatsize"));
      assert.equal(fromVerdict(shown), fromVerdict(written).replace(/\[[a-z-]{4,}\]/g, ""));
    }
  }));

test("a function that cannot be called gets an adapter to complete", () =>
  withPage(explorer, "#tab=program", async (page) => {
    const steps = "class Machine:\n    def load(self, values): self.values = values\n";
    write("steps.py", steps);
    await chooseFile(page, "#program-source", "steps.py");
    await sees(page, "#program-name", "steps.py");
    await page.click("#download-probe");
    await sees(page, "#program-verdict", "def fftrace_adapter(x):");
    write("steps.py", `${right.replaceAll("fft", "work")}${steps}def fftrace_adapter(x): return work(x)\n`);
    await chooseFile(page, "#program-source", "steps.py");
    await page.waitForFunction(() => !document.getElementById("program-verdict").textContent);
    await downloaded(page, "#download-probe");
    await probe(page);
    await sees(page, "#program-verdict", "Correct at sizes 1, 2,");
  }));

test("each transform has a verdict, and a result that was cut is told beside its field", () =>
  withPage(explorer, "#tab=program", async (page) => {
    write("two.py", right.replaceAll("fft", "fft_a") + wrong.replaceAll("fft", "fft_b"));
    await chooseFile(page, "#program-source", "two.py");
    await sees(page, "#program-name", "two.py");
    await downloaded(page, "#download-probe");
    run("python3", "fftrace_probe.py");
    const text = run("cat", result);
    await page.evaluate(([name, bytes]) => {
      const dataTransfer = new DataTransfer();
      dataTransfer.items.add(new File([bytes], name));
      document.body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true }));
    }, [result, text]);
    await sees(page, "#program-verdict tr:has-text('fft_a')", "right");
    await sees(page, "#program-verdict tr:has-text('fft_b')", "wrong at size 4");
    const lines = text.split("\n");
    for (const [kept, words] of [[lines.slice(0, 9), "not the whole of the file"], [lines.toSpliced(9, 1), "lost or changed"]]) {
      write("cut.txt", kept.join("\n"));
      await chooseFile(page, "#program-printed", "cut.txt");
      await sees(page, "#fault-program-printed", words);
    }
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
    assert.match((await downloaded(page, "#download-homework")).text, /title = Your own FFT\nprogram = fft\nfast = yes\n/);
  }));
