/** The keys of a plain object or of a map of the metadata, in byte order. `Object.keys` would link what other values need. */
export function sortedKeys(object: object): string[] {
  const keys: string[] = [];
  for (const [key] of pairs(object as Record<string, unknown>)) {
    // A zero byte marks a key that the compiler hides.
    if (type(key) === "string" && !key.includes("\0")) keys.push(key);
  }
  table.sort(keys);
  return keys;
}
