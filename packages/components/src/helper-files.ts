/** Declaration files of the frameworks' tools, by name. The build fills this in. */
declare const HELPER_FILES: Readonly<Record<string, string>>;

export function helperFile(name: string): string {
  const text = HELPER_FILES[`${name}.d.ts`];
  if (text === undefined) throw new Error(`The build has left out ${name}.d.ts.`);
  return text;
}
