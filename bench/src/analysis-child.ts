// Loads the project in the working folder with TypeScript 6, and prints as JSON what one job on it costs.
// Usage: analysis-child analyse|compile
import { readFileSync } from "node:fs";
import { classicCompiler } from "@casewise/compiler";
import { checkConfigured, parseConfig } from "@casewise/host";
import ts from "typescript";

export interface JobCost {
  readonly ms: number;
  readonly megabytes: number;
  readonly instantiations: number;
  readonly messages: readonly string[];
}

const { fileNames, options } = ts.parseJsonConfigFileContent(
  JSON.parse(readFileSync("tsconfig.json", "utf8")),
  ts.sys,
  process.cwd(),
);
const program = ts.createProgram(fileNames, options);
const compiler = classicCompiler(ts, program);
const files = compiler.ownFiles().filter(({ fileName }) => fileNames.includes(fileName));

const config = parseConfig({ rules: { exhaustive: ["error", { partialSwitches: "report" }] } });

const start = performance.now();
const messages = files.flatMap((file) =>
  process.argv[2] === "analyse"
    ? checkConfigured(compiler, file, config).findings.map(({ message }) => message)
    : program
        .getSemanticDiagnostics(file)
        .map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, " ")),
);
const cost: JobCost = {
  ms: performance.now() - start,
  megabytes: process.resourceUsage().maxRSS / 1024,
  instantiations: program.getInstantiationCount(),
  messages,
};
console.log(JSON.stringify(cost));
