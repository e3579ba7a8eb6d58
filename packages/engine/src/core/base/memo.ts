/** A `Map` or a `WeakMap`. */
type Store<Key, Value> = Pick<Map<Key, Value>, 'has' | 'get'> & { set(key: Key, value: Value): unknown };

/** The map's value for a key, computed and kept on first use. */
export function remember<Key, Value>(map: Store<Key, Value>, key: Key, compute: () => Value): Value {
  let value = map.get(key);
  if (value === undefined && !map.has(key)) map.set(key, (value = compute()));
  return value as Value;
}
