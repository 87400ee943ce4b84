import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import type { Metafile } from "esbuild";

interface Manifest {
  readonly name: string;
  readonly license?: unknown;
  readonly author?: unknown;
}

/** The licences of the packages that went into a bundle, which was built in `from`. */
export function noticesOf({ inputs }: Metafile, from: string): string {
  const folders = new Set(
    Object.keys(inputs).flatMap((path) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(path)?.[0] ?? []),
  );
  const notices = [...folders].sort().map((folder) => {
    const read = (name: string): string => readFileSync(join(from, folder, name), "utf8").trim();
    const licences = readdirSync(join(from, folder)).filter((name) =>
      /^(licen[cs]e|(thirdparty)?notice)/i.test(name),
    );
    const { name, license, author } = JSON.parse(read("package.json")) as Manifest;
    if (licences.length > 0) return `${[name, ...licences.map(read)].join("\n\n")}\n`;
    if (license !== "MIT" || typeof author !== "string")
      throw new Error(`${folder} has no licence file to ship with the bundle.`);
    return `${name}\n\nBy ${author}. Its package names the MIT licence, without a copy of the text.\n`;
  });
  return notices.join("\n---\n\n");
}
