import { resolve } from "node:path";
import { didYouMean, type NamedType } from "@casewise/analyzer";
import {
  ancestorsOf,
  Failure,
  isDeclaration,
  isInstalled,
  kindOfPath,
  pathIn,
  realPath,
  shownPath,
} from "@casewise/project";
import type { Survey } from "./survey.ts";

/** `TYPE`, `FILE:TYPE` or `FILE:LINE:TYPE`. */
export interface Wanted {
  readonly name: string;
  readonly file: string | undefined;
  readonly line: number | undefined;
}

type Found = Survey["types"][number];

export interface Chosen {
  readonly type: Found;
  /** The type itself, and its copies in the declaration files that its package was built to. */
  readonly copies: readonly NamedType[];
  readonly namesakes: readonly NamedType[];
}

export function parseWanted(text: string): Wanted {
  const [, file, line, name = text] = /^(.+?)(?::(\d+))?:([^:]+)$/s.exec(text) ?? [];
  return { name, file, line: line === undefined ? undefined : Number(line) };
}

const realFiles = new Map<string, string>();

function realFile(fileName: string): string {
  const real = realFiles.get(fileName) ?? realPath(fileName);
  realFiles.set(fileName, real);
  return real;
}

/** Two projects may reach one file through different links. */
export const isSameFile = (a: string, b: string): boolean =>
  a === b || (a !== "" && realFile(a) === realFile(b));

const fileOf = ({ declaredAt }: NamedType): string => realFile(declaredAt.fileName);

const packageOf = (type: NamedType): string | undefined =>
  ancestorsOf(fileOf(type))
    .slice(1)
    .find((folder) => kindOfPath(pathIn(folder, "package.json")));

/** @throws Failure unless there is just one union that is meant */
export function chooseType({ types, names }: Survey, { name, file, line }: Wanted): Chosen {
  // Only the file that declares a type knows its line, so that entry comes last and stays.
  const entries = types
    .toSorted((a, b) => (a.line ?? 0) - (b.line ?? 0))
    .map((type) => [`${fileOf(type)} ${type.declaredAt.start}`, type] as const);
  const all = [...new Map(entries).values()].sort((a, b) =>
    fileOf(a) < fileOf(b) ? -1 : fileOf(a) > fileOf(b) ? 1 : 0,
  );
  if (all.length === 0) {
    if (names.has(name)) throw notAUnion(name);
    const guess = didYouMean(name, names);
    const hint = guess === undefined ? "" : ` Did you mean ${guess}?`;
    throw new Failure(`There is no alias, enum or sum type named ${name}.${hint}`);
  }

  const sources = all.filter((type) => !all.some((other) => isBuiltFrom(type, other)));
  const isAsked = (type: Found): boolean =>
    file === undefined || (fileOf(type) === realFile(resolve(file)) && (line ?? type.line) === type.line);
  const asked = sources.filter(isAsked);
  if (asked.length === 0)
    throw choices(`${file} declares no ${name}${line ? ` on line ${line}` : ""}.`, sources, name);
  const unions = asked.filter(({ variants }) => variants.length > 0);
  const own = unions.filter((type) => !isInstalled(fileOf(type)));
  const candidates = own.length > 0 ? own : unions;
  const [type, other] = candidates;
  if (!type) throw notAUnion(name);
  if (other) throw choices(`${candidates.length} unions are named ${name}.`, candidates, name);
  const copies = all.filter((each) => each === type || isBuiltFrom(each, type));
  return { type, copies, namesakes: all.filter((each) => !copies.includes(each)) };
}

/** A sibling package that has been built is read from its declaration files, which the run itself does not list. */
function isBuiltFrom(copy: Found, source: Found): boolean {
  const isOutput = copy.line === undefined && isDeclaration(fileOf(copy));
  const isAlike = source.variants.some(({ key }) => copy.variants.some((each) => each.key === key));
  return isOutput && !isDeclaration(fileOf(source)) && isAlike && packageOf(copy) === packageOf(source);
}

function notAUnion(name: string): Failure {
  return new Failure(`${name} is not a union of two variants or more, so it has no sites.`);
}

function choices(problem: string, types: readonly Found[], name: string): Failure {
  const spelt = types.map((type) => {
    const sharesFile = types.some((other) => other !== type && fileOf(other) === fileOf(type));
    return `  ${shownPath(fileOf(type))}${sharesFile && type.line ? `:${type.line}` : ""}:${name}`;
  });
  return new Failure([`${problem} Choose from:`, ...spelt]);
}
