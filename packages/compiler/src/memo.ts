/** Remembers the result for each key for as long as the key lives. */
export function memoize<Key extends object, Result>(compute: (key: Key) => Result): (key: Key) => Result {
  const results = new WeakMap<Key, Result>();
  return (key) => {
    const known = results.get(key);
    if (known !== undefined || results.has(key)) return known as Result;
    const result = compute(key);
    results.set(key, result);
    return result;
  };
}

/** As `memoize`, for results that depend on an owner too, most often the compiler. */
export function memoizePer<Owner extends object, Key extends object, Result>(
  compute: (owner: Owner, key: Key) => Result,
): (owner: Owner, key: Key) => Result {
  const ofOwner = memoize((owner: Owner) => memoize((key: Key) => compute(owner, key)));
  return (owner, key) => ofOwner(owner)(key);
}

export function lazy<Result>(compute: () => Result): () => Result {
  let done: { result: Result } | undefined;
  return () => (done ??= { result: compute() }).result;
}
