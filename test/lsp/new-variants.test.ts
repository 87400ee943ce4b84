import { rmSync } from "node:fs";
import { expect, test } from "vitest";
import { LspClient } from "../support/lsp.ts";
import { createRepository, FLEET, TSCONFIG, WITH_DRONE } from "../support/repository.ts";
import { clean, saying } from "./editor.ts";

function openFleet(files = {}, params = {}) {
  const repository = createRepository({ ...FLEET, ...files });
  const client = new LspClient(repository.root, params);
  const close = async () => {
    await client.stop();
    repository.remove();
  };
  return { repository, client, [Symbol.asyncDispose]: close };
}

const withSince = (since: string) => ({
  compilerOptions: { ...TSCONFIG.compilerOptions, plugins: [{ name: "casewise-ts-plugin", since }] },
});

test("a variant is new from when it is typed until it is committed, and the base follows git", async () => {
  await using editor = openFleet();
  const { repository, client } = editor;
  client.open("fee.ts");
  client.open("vehicle.ts");
  await client.pushed("fee.ts", clean);
  client.edit("vehicle.ts", ";", ` | "drone";`);
  expect(await client.pushed("fee.ts", saying('gained "drone"'))).toMatchObject([
    {
      code: "no-forgotten-variant",
      range: { start: { line: 2, character: 10 } },
      relatedInformation: [{ location: { uri: client.uriOf("vehicle.ts") } }],
    },
  ]);
  client.edit("fee.ts", "export", "\n\nexport");
  expect(await client.pushed("fee.ts")).toMatchObject([{ range: { start: { line: 4 } } }]);

  repository.commit({ "vehicle.ts": WITH_DRONE });
  await client.pushed("fee.ts", clean);
  // This moves only a ref.
  repository.git("reset", "--soft", "HEAD~");
  await client.pushed("fee.ts", saying('gained "drone"'));
});

test("the plugin entry sets the base, and a wrong one shows in the file", async () => {
  await using editor = openFleet({ "tsconfig.json": withSince("release") });
  const { repository, client } = editor;
  repository.commit({ "vehicle.ts": WITH_DRONE });
  client.open("fee.ts");
  await client.pushed("fee.ts", saying("Cannot compare with release"));
  repository.git("branch", "release", "HEAD~");
  await client.pushed("fee.ts", saying('gained "drone"'));
});

test.each([
  ["is not in a git repository", true],
  ["is not trusted", false],
])("only the log says so where the workspace %s", async (reason, trusted) => {
  await using editor = openFleet({}, { initializationOptions: { trusted } });
  const { repository, client } = editor;
  if (trusted) rmSync(repository.path(".git"), { recursive: true });
  repository.write("vehicle.ts", WITH_DRONE);
  client.open("fee.ts");
  expect(await client.pushed("fee.ts")).toEqual([]);
  expect(client.logged.filter((line) => line.includes(reason))).toHaveLength(1);
});
