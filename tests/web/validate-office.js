// Prints, as JSON, what the Open XML SDK's validator finds wrong with each file that is named.
import fs from "node:fs";

import validate from "@ooxml-tools/validate";

const faults = {};
for (const name of process.argv.slice(2)) {
  const found = await validate(fs.readFileSync(name), name.split(".").at(-1), "Office2007");
  faults[name] = found.map((fault) => fault.description);
}
console.log(JSON.stringify(faults));
