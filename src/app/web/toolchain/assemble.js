// node assemble.js BUILD: writes BUILD/explorer.html, the one file that holds the whole explorer.
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";

const build = process.argv[2];
const sources = fileURLToPath(new URL("../explorer", import.meta.url));
const libraries = path.join(build, "libraries");
const pdfjs = path.join(libraries, "node_modules/pdfjs-dist");
const libheif = path.join(libraries, "node_modules/libheif-js");
const dexie = path.join(libraries, "node_modules/dexie");

const text = (...parts) => fs.readFileSync(path.resolve(...parts), "utf8");
const packed = (...parts) => gzipSync(fs.readFileSync(path.resolve(...parts)), { level: 9 }).toString("base64");

/** The licence of each library that has code in the page. */
const licences = {
  "Emscripten, with musl and libc++": "/usr/share/doc/emscripten/copyright",
  fmt: "/usr/share/doc/libfmt-dev/copyright",
  "JSON for Modern C++": "/usr/share/doc/nlohmann-json3-dev/copyright",
  libzip: path.join(libraries, "libzip/LICENSE"),
  zlib: path.join(libraries, "zlib/LICENSE"),
  pugixml: path.join(libraries, "pugixml/LICENSE.md"),
  libxml2: path.join(libraries, "libxml2/Copyright"),
  Dexie: path.join(dexie, "LICENSE"),
  "Dexie's notice": path.join(dexie, "NOTICE"),
  "PDF.js": path.join(pdfjs, "LICENSE"),
  "core-js, in PDF.js": path.join(libraries, "node_modules/core-js/LICENSE"),
  "Brotli, in PDF.js": path.join(libraries, "brotli/LICENSE"),
  "JBIG2, in PDF.js": path.join(pdfjs, "wasm/LICENSE_JBIG2"),
  "OpenJPEG, in PDF.js": path.join(pdfjs, "wasm/LICENSE_OPENJPEG"),
  "PDF.js's interface to JBIG2": path.join(pdfjs, "wasm/LICENSE_PDFJS_JBIG2"),
  "PDF.js's interface to OpenJPEG": path.join(pdfjs, "wasm/LICENSE_PDFJS_OPENJPEG"),
  "PDF.js's interface to qcms": path.join(pdfjs, "wasm/LICENSE_PDFJS_QCMS"),
  "libheif and libde265": path.join(libheif, "libheif-wasm/LICENSE"),
};

// core-js is fetched only for its licence, which must be that of the copy inside PDF.js.
const coreJs = JSON.parse(text(libraries, "node_modules/core-js/package.json")).version;
if (!text(pdfjs, "legacy/build/pdf.min.mjs").includes(`core-js/blob/v${coreJs}/LICENSE`)) {
  throw new Error(`PDF.js holds another core-js than ${coreJs}; name its version in package.json`);
}

const escaped = (words) => words.replaceAll("&", "&amp;").replaceAll("<", "&lt;");
const notice = ([name, file]) => `<h2>${name}</h2>\n<pre>${escaped(text(file))}</pre>`;

const made = {
  "sources-hash": execFileSync(fileURLToPath(new URL("hash-sources", import.meta.url)), { encoding: "utf8" }).trim(),
  "compiled.js": text(build, "compiled.js"),
  "compiled.wasm": packed(build, "compiled.wasm"),
  "dexie.js": text(dexie, "dist/dexie.min.js").replace(/\/\/# sourceMappingURL=.*/, ""),
  "pdf.mjs": packed(pdfjs, "legacy/build/pdf.min.mjs"),
  "pdf.worker.mjs": packed(pdfjs, "legacy/build/pdf.worker.min.mjs"),
  "jbig2.wasm": packed(pdfjs, "wasm/jbig2.wasm"),
  "openjpeg.wasm": packed(pdfjs, "wasm/openjpeg.wasm"),
  "libheif.js": text(libheif, "libheif-wasm/libheif.js"),
  "libheif.wasm": packed(libheif, "libheif-wasm/libheif.wasm"),
  "libheif-version": JSON.parse(text(libheif, "package.json")).version,
  licences: Object.entries(licences).map(notice).join("\n"),
};

/** A source file, with each {{name}} in it replaced by that file, or by what was made above. */
function filled(name) {
  return made[name] ?? text(sources, name).replace(/\{\{([\w./-]+)\}\}/g, (_, inner) => filled(inner));
}

fs.writeFileSync(path.join(build, "explorer.html"), filled("explorer.html"));
