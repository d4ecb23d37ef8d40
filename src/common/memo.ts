interface Store<K, V> {
  get(key: K): V | undefined;
  set(key: K, value: V): unknown;
}

/** A value that is made when it is first asked for. */
export function lazily<V>(make: () => V): () => V {
  let value: V | undefined;
  return () => (value ??= make());
}

/** The value stored under `key`, made and stored first if there is none. */
export function memo<K, V>(store: Store<K, V>, key: K, make: (key: K) => V): V {
  let value = store.get(key);
  if (value === undefined) store.set(key, (value = make(key)));
  return value;
}
