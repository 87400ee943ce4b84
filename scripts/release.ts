// Sets the version of every package, builds and packs them into dist/, and checks the tarballs. It publishes nothing.
// Usage: release VERSION
import { existsSync, mkdirSync, readdirSync, writeFileSync } from "node:fs";
import { join, relative } from "node:path";
import { valid } from "semver";
import { checkTarball, manifestIn, outputOf, pack, PUBLISHED, ROOT } from "./tarballs.ts";

function setVersion(version: string): void {
  const packages = readdirSync(join(ROOT, "packages")).map((name) => join(ROOT, "packages", name));
  for (const folder of [ROOT, ...packages]) {
    const path = join(folder, "package.json");
    if (existsSync(path))
      writeFileSync(path, `${JSON.stringify({ ...manifestIn(folder), version }, undefined, 2)}\n`);
  }
}

const [given, ...rest] = process.argv.slice(2);
const version = valid(given);
if (version === null || rest.length > 0) {
  console.error("Usage: npm run release -- VERSION, such as 1.2.3 or 1.2.3-beta.1");
  process.exit(2);
}

setVersion(version);
// The bundles hold the version too.
outputOf(ROOT, "npm", ["run", "build"]);
const destination = join(ROOT, "dist");
mkdirSync(destination, { recursive: true });
for (const folder of Object.values(PUBLISHED)) {
  const tarball = pack(folder, destination);
  checkTarball(tarball);
  console.log(`${relative(ROOT, tarball)} passes publint and attw.`);
}
console.log("Nothing was published.");
