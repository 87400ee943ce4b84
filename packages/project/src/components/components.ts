import { posix } from "node:path";
import { componentName, translationName } from "@casewise/analyzer/origin";
import {
  FRAMEWORK_PACKAGES,
  frameworkOf,
  FRAMEWORKS,
  translatorOf,
  type Framework,
  type Installed,
  type Translation,
} from "@casewise/components";
import { findManifest } from "../compilers/installed.ts";
import type { Additions } from "../compilers/toolchain.ts";
import { messageOf } from "../failure.ts";
import type { FileSystem, Layer } from "../files/file-system.ts";
import type { Files } from "../files/files.ts";
import { isFields, manifestIn } from "../layout/manifest.ts";
import { ancestorsOf } from "../paths.ts";
import { AmendedModules } from "./amended.ts";

/** A component as it was last read. */
export interface Translated extends Translation {
  /** Its real path. */
  readonly path: string;
  readonly text: string;
  /** The name under which the compiler has the translation. */
  readonly name: string;
}

/**
 * Shows compilers each component `Card.vue` as files that they can read:
 * - its translation;
 * - `Card.d.vue.ts`, which exports all of that. It is where every kind of module resolution looks for `./Card.vue`;
 * - the framework's helper types, in the folder of the component's package, from where their imports resolve.
 */
export class Components implements Layer {
  readonly amended = new AmendedModules(
    () => this.#files.below(this),
    (folder) => findManifest(this.#files, "@sveltejs/kit", folder) !== undefined,
  );
  readonly #files: Files;
  readonly #isTrusted: boolean;
  readonly #isTypeChecked: boolean;
  readonly #translated = new Map<string, Translated>();
  #isServed = false;

  constructor(files: Files, isTrusted: boolean, isTypeChecked: boolean) {
    this.#isTypeChecked = isTypeChecked;
    this.#files = files;
    this.#isTrusted = isTrusted;
  }

  /** Starts serving if a project can need it, and tells whether that has happened. It slows a native compiler. */
  serveFor(folder: string, components: readonly string[]): boolean {
    this.#isServed ||= components.length > 0 || this.#dependsOnFramework(folder);
    if (this.#isServed) this.#files.addLayer(this);
    return this.#isServed;
  }

  addTo(additions: Additions, components: readonly string[]): Additions {
    const translations = components.flatMap((path) => this.translate(path)?.name ?? []);
    return {
      ...additions,
      rootNames: [...additions.rootNames, ...translations],
      options: { ...additions.options, allowArbitraryExtensions: true },
    };
  }

  /** A translation's name tells its language, so to a compiler a new `lang` is one file gone and another come. */
  hasChangedLanguage(path: string): boolean {
    const before = this.lastOf(path);
    return before !== undefined && before.name !== this.translate(path)?.name;
  }

  /** Undefined for a file that is no component, or cannot be read. */
  translate(component: string): Translated | undefined {
    const framework = frameworkOf(component);
    const text = framework && this.#files.readFile(component);
    if (!framework || text === undefined) return undefined;
    const path = this.#files.realPath(component);
    const known = this.#translated.get(path);
    if (known?.text === text) return known;
    const translation = this.#translationOf(framework, path, text);
    // The compiler does not heed this spelling. It has the same length, so no place moves.
    const code = this.#isTypeChecked
      ? translation.code.replace("// @ts-nocheck", "//*@ts-nocheck")
      : translation.code;
    const translated = {
      ...translation,
      code,
      path,
      text,
      name: translationName(path, translation.language),
    };
    this.#translated.set(path, translated);
    return translated;
  }

  /** The translation that compilers were last given, by its own name or the component's. */
  lastOf(fileName: string): Translated | undefined {
    const component = componentName(fileName) ?? fileName;
    return frameworkOf(component) && this.#translated.get(this.#files.realPath(component));
  }

  /** A translation also depends on the version of the framework, and on where its package starts. */
  invalidate(): void {
    this.#translated.clear();
    this.amended.invalidate();
  }

  readFile(name: string): string | undefined {
    const framework = helpersIn(name);
    if (framework) return translatorOf(framework).helpers(this.#installed(framework, posix.dirname(name)));
    const translated = this.#servedAs(name);
    if (!translated) return this.amended.read(name);
    if (componentName(name) !== undefined) return translated.code;
    const module = JSON.stringify(translationName(translated.path, "js"));
    return `export * from ${module};\nexport { default } from ${module};\n`;
  }

  fileExists(name: string): true | undefined {
    return (helpersIn(name) ?? this.#servedAs(name)) === undefined ? undefined : true;
  }

  generatedFrom(path: string): string[] {
    const translated = this.lastOf(path);
    return translated ? [translated.name] : [];
  }

  #servedAs(name: string): Translated | undefined {
    const component = componentName(name);
    if (component !== undefined) {
      const translated = this.translate(component);
      return translated?.language === posix.extname(name).slice(1) ? translated : undefined;
    }
    const declared = declaredBy(name);
    if (declared === undefined) return undefined;
    const below = this.#files.below(this);
    // A published component comes with declarations, which are cheaper than its source.
    if (below.kindOf(name) || below.kindOf(`${declared}.d.ts`)) return undefined;
    return this.translate(declared);
  }

  #translationOf(framework: Framework, fileName: string, text: string): Translation {
    const translator = translatorOf(framework);
    const folder = posix.dirname(fileName);
    const installed = this.#installed(framework, folder);
    const helpersPath = posix.join(packageFolderOf(this.#files, folder) ?? folder, helpersName(framework));
    try {
      return translator.translate({ fileName, text, installed, helpersPath, isTrusted: this.#isTrusted });
    } catch (error) {
      return untranslated(messageOf(error));
    }
  }

  #installed(framework: Framework, from: string): Installed | undefined {
    const manifest = findManifest(this.#files, framework, from);
    if (manifest === undefined) return undefined;
    const folder = posix.dirname(this.#files.realPath(manifest));
    return { folder, version: String(manifestIn(this.#files, folder)?.version) };
  }

  #dependsOnFramework(folder: string): boolean {
    const root = packageFolderOf(this.#files, folder);
    const { dependencies, devDependencies, peerDependencies } = (root && manifestIn(this.#files, root)) || {};
    return [dependencies, devDependencies, peerDependencies].some(
      (list) =>
        isFields(list) &&
        Object.values(FRAMEWORK_PACKAGES)
          .flat()
          .some((name) => name in list),
    );
  }
}

/** Whether a file is one that only compilers see. */
export function isGenerated(name: string): boolean {
  return (componentName(name) ?? helpersIn(name) ?? declaredBy(name)) !== undefined;
}

function declaredBy(name: string): string | undefined {
  const framework = FRAMEWORKS.find((each) => name.endsWith(`.d.${each}.ts`));
  return framework && `${name.slice(0, -`.d.${framework}.ts`.length)}.${framework}`;
}

const helpersName = (framework: Framework): string => `casewise-${framework}-helpers.d.ts`;

function helpersIn(name: string): Framework | undefined {
  return FRAMEWORKS.find((framework) => name.endsWith(`/${helpersName(framework)}`));
}

function packageFolderOf(files: FileSystem, folder: string): string | undefined {
  return ancestorsOf(folder).find((each) => files.kindOf(`${each}/package.json`) === "file");
}

/** The tools throw on some half-typed components. That is a finding in the one file, and no reason to check no other. */
function untranslated(reason: string): Translation {
  return {
    code: "export default {} as any;\n",
    pieces: [],
    language: "ts",
    scripts: [],
    unread: [],
    markupErrors: [{ start: 0, end: 0, message: `This component could not be read: ${reason}` }],
    scriptErrors: () => [],
  };
}
