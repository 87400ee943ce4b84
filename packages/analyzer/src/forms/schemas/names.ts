const words = (text: string): ReadonlySet<string> => new Set(text.trim().split(/\s+/));

/** Methods of zod, and actions of valibot, that accept all that the schema before them does. */
export const KEEPING_STEPS = words(`
  transform readonly brand flavor describe description title meta metadata register overwrite
  trim trimStart trimEnd toLowerCase toUpperCase normalize passthrough loose strip
`);

/** Methods of zod that can only refuse more. Any method in neither list might accept more, so it cannot be read. */
export const NARROWING_STEPS = words(`
  refine superRefine check and strict catchall nonoptional
  min max length size nonempty regex includes startsWith endsWith uppercase lowercase
  gt gte lt lte int safe finite positive negative nonnegative nonpositive multipleOf step
`);

/** Strings of a format, as zod's functions or as methods of its `string()`. */
export const STRING_FORMATS = words(`
  email url httpUrl uuid uuidv4 uuidv6 uuidv7 guid nanoid cuid cuid2 ulid emoji jwt hex hostname
  base64 base64url ip ipv4 ipv6 cidr cidrv4 cidrv6 e164 datetime time duration
`);
