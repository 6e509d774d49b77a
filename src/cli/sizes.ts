import type { CompiledEntry } from "../compiler/index.js";

/** Parts below this share of a file are shown as one. */
const smallestShare = 0.01;

export function kilobytes(bytes: number): string {
  return `${(bytes / 1000).toFixed(bytes < 99_950 ? 1 : 0)} KB`;
}

/** The large parts of an entry's Lua, each with the line that brings it in. */
export function describeParts({ name, lua, parts = [] }: CompiledEntry): string {
  const total = Buffer.byteLength(lua);
  const large = parts.filter(({ bytes }) => bytes >= total * smallestShare);
  const others = total - large.reduce((sum, { bytes }) => sum + bytes, 0);
  const rows = [...large, ...(others > 0 ? [{ name: "smaller parts", bytes: others, usedAt: undefined }] : [])];
  const width = Math.max(...rows.map((part) => (part.usedAt ? part.name.length : 0)));
  const lines = rows.map((part) =>
    `${kilobytes(part.bytes).padStart(10)}  ${part.name.padEnd(width)}  ${part.usedAt ?? ""}`.trimEnd(),
  );
  return [`${name}.lua: ${kilobytes(total)}`, ...lines].join("\n");
}
