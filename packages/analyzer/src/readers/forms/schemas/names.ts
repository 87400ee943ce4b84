const words = (text: string): ReadonlySet<string> => new Set(text.trim().split(/\s+/));

// The steps that refuse nothing, as methods and checks of zod or as actions of valibot.

/** They leave the value as it is. */
export const INERT_STEPS = words(`
  readonly brand flavor describe description title examples meta metadata register message config cache
`);

/** They give a value of the same kind. */
export const TIDYING_STEPS = words(`
  trim trimStart trimEnd normalize slugify toLowerCase toUpperCase toCamelCase toKebabCase toPascalCase
  toSnakeCase toMinValue toMaxValue mapItems filterItems sortItems
`);

/** They may give anything. */
export const CONVERTING_STEPS = words("transform overwrite toBoolean findItem reduceItems");

/** Methods of zod that can only refuse more. A method in no list might accept more, so it is a maybe. */
export const NARROWING_STEPS = words(`
  refine refinement superRefine minLength maxLength
  min max length size nonempty regex includes startsWith endsWith uppercase lowercase mime date
  gt gte lt lte int safe finite positive negative nonnegative nonpositive multipleOf step
`);

/** Strings of a format, as zod's functions or as methods of its `string()`. */
export const STRING_FORMATS = words(`
  email url httpUrl uuid uuidv4 uuidv6 uuidv7 guid nanoid cuid cuid2 ulid xid ksuid emoji jwt hex hash hostname
  base64 base64url ip ipv4 ipv6 mac cidr cidrv4 cidrv6 e164 iban creditCard currencyCode datetime time duration stringFormat
`);

export const NUMBER_FORMATS = words("int int32 uint32 float32 float64");
