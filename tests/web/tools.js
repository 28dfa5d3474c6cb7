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

export function onPath(...names) {
  return run("sh", "-c", names.map((name) => `command -v ${name}`).join(" || ")).trim();
}

export function launchChromium() {
  return chromium.launch({
    executablePath: process.env.CHROMIUM ?? onPath("chromium", "chromium-browser"),
    args: ["--disable-background-networking", "--disable-component-update", "--disable-quic", "--disable-sync"],
  });
}
