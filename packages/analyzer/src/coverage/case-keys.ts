// Suppressions files store these texts, so they must not change, nor depend on a dialect, a file's style or a compiler.
import type { Case } from "../model/case.ts";
import { memberText, valueText } from "../wording/escape.ts";
import { countOf, expand, generalised } from "./case.ts";

/** A case that stands for more combinations than this is stored as one key. */
const MOST_EXPANDED = 1000;

/** One key for each missing case, sorted: `'off'`, or `kind: 'box', size.unit: 'px'`. */
export function caseKeys(cases: readonly Case[]): string[] {
  const single = cases
    .map(generalised)
    .flatMap((each) => (countOf(each) > MOST_EXPANDED ? [each] : expand(each, MOST_EXPANDED)));
  return [...new Set(single.map((each) => factsOf(each, "").join(", ") || "_"))].sort();
}

/** Whether the case of one key lies within that of another, as it does once a part of that has been handled. */
export function isCaseWithin(key: string, wider: string): boolean {
  const factsIn = (text: string): string[] =>
    (text.match(/(?:'(?:\\.|[^'\\])*'|[^,'])+/g) ?? []).map((fact) => fact.trim());
  const facts = factsIn(key);
  return factsIn(wider).every((fact) => facts.includes(fact));
}

function factsOf(missing: Case, path: string): string[] {
  const fact = (text: string, at = path): string[] => [at ? `${at.replace(/^\./, "")}: ${text}` : text];
  switch (missing.kind) {
    case "any":
      return [];
    case "other":
    case "absent":
      return fact(missing.kind);
    case "value":
      // The number of an enum member changes when another is put above it.
      return fact(missing.symbol?.name.replace(/[\\',]/g, "_") ?? valueText(missing.value, "'"));
    case "primitive":
    case "interval":
      return fact(missing.typeOf);
    case "oneOf":
      return fact(`(${caseKeys(missing.options).join(" | ")})`);
    case "array":
      return [
        ...fact(`${missing.elements.length}${missing.restAt === undefined ? "" : "+"}`, `${path}.length`),
        ...missing.elements.flatMap((element, at) => factsOf(element, `${path}[${at}]`)),
      ];
    case "object": {
      const fields = missing.fields
        .flatMap(([key, field]) =>
          factsOf(field, typeof key === "string" ? memberText(path, key, "'") : `${path}[${key.name}]`),
        )
        .sort();
      const name = missing.variant?.tag ?? missing.instanceOf?.name;
      if (name !== undefined) return [...fact(name), ...fields];
      return fields.length > 0 ? fields : fact(missing.isFunction ? "function" : (missing.name ?? "object"));
    }
  }
}
