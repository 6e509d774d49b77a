/** Sets attributes in a start tag. The values must need no escaping. */
export function withAttributes(tag: string, values: readonly [name: string, value: string][]): string {
  const isSet = (name: string): boolean => values.some(([each]) => each === name);
  const rest = tag.replace(/\s([\w:-]+)\s*=\s*["'][^"']*["']/g, (attribute, name: string) =>
    isSet(name) ? "" : attribute,
  );
  const added = values.map(([name, value]) => ` ${name}="${value}"`).join("");
  return rest.replace(/\s*\/?>$/, (end) => added + end);
}
