// The bundled compiler's platform packages are pinned once, in the root manifest, where a git install needs them.
// A package that ships the compiler runs this with `add` before it is packed, and with `remove` afterwards.
import { readFileSync, renameSync, writeFileSync } from "node:fs";

const read = (path) => JSON.parse(readFileSync(path, "utf8"));

const manifest = read("package.json");
if (process.argv[2] === "add")
  manifest.optionalDependencies = read(new URL("../package.json", import.meta.url)).optionalDependencies;
else delete manifest.optionalDependencies;

// Other processes may be reading it.
const temporary = `package.json.${process.pid}`;
writeFileSync(temporary, `${JSON.stringify(manifest, undefined, 2)}\n`);
renameSync(temporary, "package.json");
