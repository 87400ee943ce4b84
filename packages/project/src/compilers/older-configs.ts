import { ModuleKind, ModuleResolutionKind } from "@typescript/native/sync";
import { pathIn } from "../paths.ts";
import {
  isRemovedOption,
  type Additions,
  type CompilerError,
  type Program,
  type Toolchain,
  type Tsconfig,
} from "./toolchain.ts";

/** Options that TypeScript 7 no longer knows by name. None has a bearing on the type of a match. */
const FORGOTTEN_OPTIONS =
  /'(charset|importsNotUsedAsValues|keyofStringsOnly|noImplicitUseStrict|noStrictGenericChecks|out|preserveValueImports|suppressExcessPropertyErrors|suppressImplicitAnyIndexErrors|--target)'/;

/**
 * The bundled compiler is newer than the one that a project was written for, and its users never chose it. So it is
 * given what their config means, in its own terms.
 * @param major The version of the project's own compiler, if it has one.
 */
export function forOlderConfigs(toolchain: Toolchain, major: number | undefined): Toolchain {
  return {
    ...toolchain,
    readTsconfig(path) {
      const tsconfig = toolchain.readTsconfig(path);
      const options = equivalentOptions(tsconfig, major);
      const withOptions = (additions: Additions): Additions => ({
        ...additions,
        options: { ...options, ...additions.options },
      });
      return {
        ...tsconfig,
        errors: tsconfig.errors.filter((error) => !isForgotten(error)),
        prepare: (additions) => tsconfig.prepare?.(withOptions(additions)),
        load: (additions) => lenient(tsconfig.load(withOptions(additions))),
      };
    },
  };
}

const isForgotten = ({ code, message }: CompilerError): boolean =>
  [5023, 5025, 6046].includes(code ?? 0) && FORGOTTEN_OPTIONS.test(message);

function equivalentOptions({ options }: Tsconfig, major: number | undefined): Record<string, unknown> {
  const { baseUrl, paths = {}, strict, types, module, moduleResolution } = options;
  const isBefore6 = major !== undefined && major < 6;
  const ignoresExports =
    moduleResolution === ModuleResolutionKind.Node10 ||
    (isBefore6 && moduleResolution === undefined && module === ModuleKind.CommonJS);
  return {
    ...(isBefore6 && { strict: strict ?? false, noUncheckedSideEffectImports: false }),
    ...((isBefore6 || major === undefined) && { types: types ?? ["*"] }),
    ...(ignoresExports && {
      moduleResolution: "bundler",
      resolvePackageJsonExports: false,
    }),
    ...(baseUrl !== undefined && {
      baseUrl: null,
      paths: Object.fromEntries(
        Object.entries({ "*": ["*"], ...paths }).map(([name, targets]) => [
          name,
          targets.map((target) => pathIn(baseUrl, target)),
        ]),
      ),
    }),
  };
}

function lenient(program: Program): Program {
  return {
    ...program,
    removedOptions: () => [],
    allErrors: (fileNames) => program.allErrors(fileNames).filter((error) => !isRemovedOption(error)),
    withChanges: (fileNames) => lenient(program.withChanges(fileNames)),
  };
}
