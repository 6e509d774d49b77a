import { byteLength } from "../core/lua";

/** What is known of a long or malformed string, so that a position in it is found without a scan from its start. */
export interface Layout {
  text: string;
  length: number;
  /** The byte position of every so many characters, as far as anyone has asked. */
  marks?: number[];
  /** Under Lua 5.3, the strings with this text that were asked about lately, in a ring, and the place of the next. */
  askers?: string[];
  turn?: number;
}

/** Tells strings of one size apart by a byte in which they differ. */
interface Fork {
  position: number;
  branches: Branches;
}

type Branches = LuaTable<string | number, Layout | Fork | undefined>;

/** A Lua pattern for one character. In malformed text, stray continuation bytes belong to the byte before them. */
export const CHARACTER = `.[${string.char(0x80)}-${string.char(0xbf)}]*`;

/** Lua tells two keys apart by reading both, which beyond this many bytes costs too much in a loop. */
const LONG = 4096;

/** A multiple of every rotation of up to eight strings. */
const ROTATIONS = 840;

// The values are weak, so the collector empties this cache at a pace that keeps refilling it linear.
const layouts: Branches = setmetatable(new LuaTable(), { __mode: "v" });

export function measure(text: string): Layout {
  return { text, length: (utf8.len(text) as number | undefined) ?? string.gsub(text, CHARACTER, "")[1] };
}

function firstDifference(left: string, right: string): number {
  let position = 1;
  while (string.sub(left, position, position + LONG) === string.sub(right, position, position + LONG)) position += LONG;
  while (string.byte(left, position) === string.byte(right, position)) position++;
  return position;
}

/**
 * A string equals itself in one step, but a separate copy only after a reading of both. A loop asks about its strings in
 * a fixed rotation, so the one that was asked about a whole number of rotations ago is this very one.
 */
function describes(layout: Layout, text: string): boolean {
  const askers = (layout.askers ??= []);
  const turn = layout.turn ?? 0;
  if (text !== (askers[turn] ?? layout.text)) return false;
  askers[turn] = text;
  layout.turn = (turn + 1) % ROTATIONS;
  return true;
}

/** Finds a long string without its address, which Lua 5.3 does not give. */
function findLayout(branches: Branches, key: number, text: string): Layout {
  let found = branches.get(key) ?? measure(text);
  const other = (found as Layout).text as string | undefined;
  const isFound = other !== undefined && describes(found as Layout, text);
  if (other !== undefined && !isFound) {
    const fork: Fork = { position: firstDifference(text, other), branches: new LuaTable() };
    fork.branches.set(string.byte(other, fork.position), found);
    found = fork;
  }
  branches.set(key, found);
  if (isFound) return found as Layout;
  return findLayout((found as Fork).branches, string.byte(text, (found as Fork).position), text);
}

export function layoutOf(text: string): Layout {
  const size = byteLength(text);
  if (size > LONG && (_VERSION as string) === "Lua 5.3") return findLayout(layouts, size, text);
  const key = size > LONG ? string.format("%p", text) : text;
  const layout = (layouts.get(key) as Layout | undefined) ?? measure(text);
  layouts.set(key, layout);
  return layout;
}
