// Lints the example's planted faults, then adds a variant to a copy. It fails only if a step does, or finds nothing.
import { ESLint } from "eslint";
import { playStory, SHOP } from "./demo-story.ts";

const eslint = new ESLint({ cwd: SHOP });
const results = await eslint.lintFiles(["src"]);
const formatter = await eslint.loadFormatter("stylish");
console.log(await formatter.format(results));

const messages = results.flatMap((result) => result.messages);
if (messages.length === 0 || messages.some(({ fatal }) => fatal)) {
  console.error("The demo did not get as far as its findings.");
  process.exitCode = 1;
} else {
  console.log("These faults are planted: see examples/shop/src.");
  const { since, uses } = playStory(process.stdout.isTTY && !process.env.NO_COLOR);
  console.log(
    `\nNow a copy of examples/shop/src/orders gains a variant. It still compiles.\n\n${since}\n${uses}`,
  );
}
