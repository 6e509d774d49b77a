/** An element's attributes in their order. `Object.entries` would give a repeated key its first value each time. */
export function attributePairs({ attributes }: { attributes: pandoc.AttributeList }): [key: string, value: string][] {
  const found: [string, string][] = [];
  for (const [key, value] of pairs(attributes as Record<string, string>)) found.push([key, value]);
  return found;
}
