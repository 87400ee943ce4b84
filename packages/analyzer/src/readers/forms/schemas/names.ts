const words = (text: string): ReadonlySet<string> => new Set(text.trim().split(/\s+/));

/** Methods and functions of zod, and actions of valibot, that accept all that the schema before them does. */
export const KEEPING_STEPS = words(`
  transform readonly brand flavor describe description title examples meta metadata register overwrite
  message config cache trim trimStart trimEnd normalize slugify toLowerCase toUpperCase toCamelCase
  toKebabCase toPascalCase toSnakeCase toBoolean toMinValue toMaxValue mapItems filterItems sortItems
  findItem reduceItems passthrough loose strip
`);

/** Methods of zod that can only refuse more. Any method in neither list might accept more, so it cannot be read. */
export const NARROWING_STEPS = words(`
  refine refinement superRefine check with strict
  min max length size nonempty regex includes startsWith endsWith uppercase lowercase mime date
  gt gte lt lte int safe finite positive negative nonnegative nonpositive multipleOf step
`);

/** Strings of a format, as zod's functions or as methods of its `string()`. */
export const STRING_FORMATS = words(`
  email url httpUrl uuid uuidv4 uuidv6 uuidv7 guid nanoid cuid cuid2 ulid xid ksuid emoji jwt hex hash hostname
  base64 base64url ip ipv4 ipv6 mac cidr cidrv4 cidrv6 e164 iban creditCard currencyCode datetime time duration
  stringFormat stringbool
`);

export const NUMBER_FORMATS = words("int int32 uint32 float32 float64");
