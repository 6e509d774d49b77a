import path from "node:path";

/** The stem of an entry's Lua file: the source's own, or its folder's name for an index.ts. */
export function entryName(file: string): string {
  const { name, dir } = path.parse(path.resolve(file));
  return name === "index" ? path.basename(dir) : name;
}
