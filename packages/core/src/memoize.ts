interface Known<K, V> {
  get(key: K): V | undefined;
  set(key: K, value: V): unknown;
}

export function memoize<K, V extends NonNullable<unknown>>(
  compute: (key: K) => V,
  known: Known<K, V> = new Map(),
): (key: K) => V {
  return (key) => {
    let value = known.get(key);
    if (value === undefined) known.set(key, (value = compute(key)));
    return value;
  };
}
