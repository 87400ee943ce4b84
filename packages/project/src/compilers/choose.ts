import { NEEDS_NAMED_PIPES } from "@casewise/compiler/native";
import { createRequire } from "node:module";
import { dirname } from "node:path";
import type TypeScript from "typescript";
import { Failure, messageOf } from "../failure.ts";
import type { Files } from "../files/files.ts";
import { shownPath } from "../paths.ts";
import {
  BUNDLED_VERSION,
  bundledClient,
  executableFor,
  isBundledBuild,
  PLATFORM_PACKAGE,
} from "./bundled.ts";
import { classicToolchain } from "./classic.ts";
import { installedCompilers, type Installed } from "./installed.ts";
import type { NativeClient } from "./native-server.ts";
import { nativeToolchain } from "./native.ts";
import { forOlderConfigs } from "./older-configs.ts";
import type { Toolchain } from "./toolchain.ts";

export type CompilerOrigin = "project" | "bundled";

export interface CompilerChoice {
  /** By default the project's own, and else the bundled one. */
  readonly compiler?: CompilerOrigin | undefined;
  /** For a host that cannot install the platform packages: what serves as the bundled compiler without them. */
  readonly fallback?:
    { readonly executable: string } | { readonly classic: () => typeof TypeScript } | undefined;
}

export interface ChosenToolchain extends Toolchain {
  readonly origin: CompilerOrigin;
}

/** The compilers in use. Projects that see the same one share it. */
export class Toolchains {
  readonly #files: Files;
  readonly #choice: CompilerChoice;
  readonly #started = new Map<string, ChosenToolchain>();

  constructor(files: Files, choice: CompilerChoice) {
    this.#files = files;
    this.#choice = choice;
  }

  /** The compiler for a folder. Of the project's own, the native one is far faster, so it comes first. */
  for(folder: string): ChosenToolchain {
    const { compiler } = this.#choice;
    const installed = installedCompilers(this.#files, folder);
    const usable = compiler === "bundled" ? [] : installed.filter(runsHere);
    const own = usable.find(({ api }) => api === "native") ?? usable.find(({ api }) => api);
    if (!own && compiler === "project") {
      throw new Failure([...whyNotOwn(installed, folder), "Leave out --compiler to use the bundled one."]);
    }
    const major = installed[0] && Number.parseInt(installed[0].version);
    const key = own ? `${own.manifest} ${own.version}` : `bundled for ${major}`;
    let toolchain = this.#started.get(key);
    if (!toolchain) {
      const started = own ? startOwn(own, this.#files) : this.#startBundled(major);
      if (!started) throw new Failure([...(compiler ? [] : whyNotOwn(installed, folder)), ...NO_BUNDLED]);
      this.#started.set(key, (toolchain = { ...started, origin: own ? "project" : "bundled" }));
    }
    return toolchain;
  }

  /** They start again when they are next needed. */
  close(): void {
    for (const toolchain of this.#started.values()) toolchain.close();
    this.#started.clear();
  }

  #startBundled(major: number | undefined): Toolchain | undefined {
    const { fallback } = this.#choice;
    const executable =
      executableFor() ?? (fallback && "executable" in fallback ? fallback.executable : undefined);
    if (executable !== undefined)
      return forOlderConfigs(nativeToolchain(bundledClient(executable), BUNDLED_VERSION, this.#files), major);
    return fallback && "classic" in fallback ? classicToolchain(fallback.classic(), this.#files) : undefined;
  }
}

/** Another build of the native compiler needs its own client, which Bun cannot run. */
const runsHere = ({ api, gitHead }: Installed): boolean =>
  api !== "native" || !NEEDS_NAMED_PIPES || isBundledBuild(gitHead);

function startOwn({ api, manifest, ownName, version, gitHead }: Installed, files: Files): Toolchain {
  try {
    const require = createRequire(manifest);
    if (api === "classic") return classicToolchain(require("./") as typeof TypeScript, files);
    // The bundled client is loaded already, where the package's own is some fifty modules to load.
    const executable = isBundledBuild(gitHead) ? executableFor(manifest) : undefined;
    if (executable !== undefined) return nativeToolchain(bundledClient(executable), version, files);
    // A package may import itself by its own name.
    const load = (entry: string): unknown => require(`${ownName}/${entry}`);
    const client = {
      sync: load("sync"),
      ast: load("ast"),
      get fs() {
        return load("fs");
      },
    };
    return nativeToolchain(client as NativeClient, version, files);
  } catch (cause) {
    const problem = `Could not start TypeScript ${version} in ${shownPath(dirname(manifest))}:`;
    const advice = "--compiler bundled runs without it.";
    throw new Failure([problem, ...messageOf(cause).split("\n"), advice], { cause });
  }
}

function whyNotOwn(installed: readonly Installed[], folder: string): string[] {
  const found = installed.map(({ name, version }) => `${name} ${version}`).join(" and ");
  if (!installed.every(runsHere))
    return [`Cannot use ${found}: under Bun, the only native compiler that runs is ${BUNDLED_VERSION}.`];
  return [
    found
      ? `Cannot use ${found}: casewise runs on TypeScript 5.4 to 6, and on 7.1 or later.`
      : `TypeScript is not installed in ${folder} or above it.`,
  ];
}

const NO_BUNDLED = [
  `The bundled compiler is missing: it comes in ${PLATFORM_PACKAGE} ${BUNDLED_VERSION}, an optional dependency.`,
  "Install again on this system, with optional dependencies:",
  "  npm install --include=optional",
];
