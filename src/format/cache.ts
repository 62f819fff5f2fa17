/** Memoizes `build` for up to `limit` keys. A call that throws is not cached. */
export function cached<T>(build: (key: string) => T, limit: number = 500): (key: string) => T {
  const entries = new Map<string, T>();
  // Most callers repeat one key many times in a row.
  let lastKey: string | undefined;
  let lastEntry: T;
  return (key) => {
    if (key === lastKey) return lastEntry;
    let entry = entries.get(key);
    if (entry === undefined) {
      entry = build(key);
      // Evicting everything, unlike LRU, keeps a hit to one lookup.
      if (entries.size >= limit) entries.clear();
      entries.set(key, entry);
    }
    lastKey = key;
    return (lastEntry = entry);
  };
}
