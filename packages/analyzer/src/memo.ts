/** Remembers the result for each key for as long as the key lives. */
export function memoize<Key extends object, Result>(compute: (key: Key) => Result): (key: Key) => Result {
  const results = new WeakMap<Key, Result>();
  return (key) => {
    if (!results.has(key)) results.set(key, compute(key));
    return results.get(key) as Result;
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
