import type { JsFunction } from "../values/types";
import { builtinRows } from "./install";

// Each compiled function starts on a line of its own, so the line tells what a closure need not carry.

/** For each line, "flags length name". The flags are c for a constructor and s for sloppy mode. */
export const functionTable: { source?: string; firstLine: number; rows: (string | undefined)[] } = {
  firstLine: 0,
  rows: [],
};

function rowOf(info: { source?: string; linedefined?: number }): string | undefined {
  return info.source === functionTable.source
    ? functionTable.rows[info.linedefined! - functionTable.firstLine - 1]
    : undefined;
}

export function describeCompiled(
  callable: JsFunction,
): LuaMultiReturn<[name: string, length: number, isConstructor: boolean]> {
  const info = debug.getinfo(callable, "Su");
  const row = builtinRows.get(callable) ?? rowOf(info);
  if (row === undefined) return $multi("", math.max((info as unknown as { nparams: number }).nparams - 1, 0), false);
  const [flags, length, name] = string.match(row, "^(%l*)(%d+) ?(.*)");
  return $multi(name, tonumber(length)!, string.find(flags, "c")[0] !== undefined);
}

/** Whether the store that is failing stands in sloppy code. Builtins are strict, and call no metamethod to store. */
export function isSloppyCaller(): boolean {
  for (const level of $range(2, 7)) {
    const info = debug.getinfo(level, "S") as debug.FunctionInfo | undefined;
    const row = info === undefined ? "" : rowOf(info);
    if (row !== undefined) return string.find(row, "^%l*s")[0] !== undefined;
  }
  return false;
}
