// Lints the example project and shows its planted faults. It fails only if linting does, or if it finds nothing.
import { ESLint } from "eslint";
import { fileURLToPath } from "node:url";

const eslint = new ESLint({ cwd: fileURLToPath(new URL("../examples/shop", import.meta.url)) });
const results = await eslint.lintFiles(["src"]);
const formatter = await eslint.loadFormatter("stylish");
console.log(await formatter.format(results));

const messages = results.flatMap((result) => result.messages);
if (messages.length === 0 || messages.some(({ fatal }) => fatal)) {
  console.error("The demo did not get as far as its findings.");
  process.exitCode = 1;
} else {
  console.log("These faults are planted: see examples/shop/src.");
}
