// The program, the browser and a scratch folder, for the tests and the benchmark.
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { fileURLToPath } from "node:url";

import { chromium } from "playwright-core";

export const root = fileURLToPath(new URL("../..", import.meta.url));
export const explorer = path.join(root, "build/explorer.html");
export const scratch = fs.mkdtempSync(path.join(os.tmpdir(), "fftrace-web-"));
process.on("exit", () => fs.rmSync(scratch, { recursive: true }));

/** What a tool prints, when it is run in the scratch folder. */
export function run(program, ...words) {
  return execFileSync(program, words, { cwd: scratch, encoding: "utf8", stdio: ["ignore", "pipe", "pipe"], maxBuffer: 2 ** 28 });
}

export function fftrace(...words) {
  return run(process.env.FFTRACE ?? path.join(root, "build/fftrace"), ...words);
}

export function write(name, content) {
  fs.mkdirSync(path.dirname(path.join(scratch, name)), { recursive: true });
  fs.writeFileSync(path.join(scratch, name), content);
}

export function read(name, encoding = "utf8") {
  return fs.readFileSync(path.resolve(scratch, name), encoding);
}

/** The files of a folder or of a zip, by name. Those of any zip within are listed too. */
export function contents(name) {
  let folder = path.resolve(scratch, name);
  if (fs.statSync(folder).isFile()) {
    const zip = folder;
    folder = fs.mkdtempSync(path.join(scratch, "unzipped-"));
    run("unzip", "-q", zip, "-d", folder);
  }
  const names = fs.readdirSync(folder, { recursive: true }).filter((one) => !one.startsWith(".") && fs.statSync(path.join(folder, one)).isFile());
  return Object.fromEntries(names.sort().map((one) => [one, (/\.(zip|docx)$/.test(one) ? contents : read)(path.join(folder, one))]));
}

/** The homework and the class of docs/graders.md: hw3.txt, grading-worksheet.csv and download.zip. */
export function setSampleClass() {
  fs.cpSync(path.join(root, "docs/sample-class"), scratch, { recursive: true });
  fftrace("exercise", "new", "fft", "--size", "4", "-o", "q1.txt");
  fftrace("exercise", "new", "ifft", "--size", "4", "-o", "q2.txt");
  fftrace("exercise", "new", "multiply", "random 2", "random 2", "-o", "q3.txt");
  fftrace("exercise", "combine", "q1.txt", "q2.txt", "q3.txt", "--title", "Homework 3", "-o", "hw3.txt");
  run("zip", "-qr", "download.zip", "download");
}

/** @param {Record<string, string | Buffer>} files by their paths within it */
export function writeZip(name, files) {
  const folder = path.basename(fs.mkdtempSync(path.join(scratch, "zipped-")));
  for (const [inner, content] of Object.entries(files)) write(`${folder}/${inner}`, content);
  fs.rmSync(path.join(scratch, name), { force: true });
  run("sh", "-c", `cd ${folder} && zip -qr "../$0" .`, name);
}

export function onPath(...names) {
  return run("sh", "-c", names.map((name) => `command -v ${name}`).join(" || ")).trim();
}

/** With the folder of a profile it keeps large files on disk, as an ordinary window does. */
export function launchChromium(profile) {
  const options = {
    executablePath: process.env.CHROMIUM ?? onPath("chromium", "chromium-browser"),
    args: ["--disable-background-networking", "--disable-component-update", "--disable-quic", "--disable-sync"],
  };
  return profile ? chromium.launchPersistentContext(profile, { ...options, viewport: { width: 1366, height: 768 } }) : chromium.launch(options);
}
