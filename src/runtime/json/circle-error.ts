import type { Class } from "../core/classes";
import { isArray } from "../core/kinds";
import { metaOf } from "../object/empty-keys";

/** Where a value was found. The root has neither a holder nor a key. */
export interface Step {
  holder?: object;
  key?: string | number;
}

function describeKey({ key }: Step): string {
  if (typeof key === "number") return `index ${key}`;
  return key === "" ? "<anonymous>" : `property '${key!}'`;
}

function describeObject(value: object): string {
  const name = isArray(value) ? "Array" : ((metaOf(value)?.constructor as Class | undefined)?.name ?? "Object");
  return `object with constructor '${name}'`;
}

/** Names the first two and the last of the objects that lead from `start` back to it. */
export function circleError(open: LuaTable<object, Step | undefined>, start: object, closing: Step): TypeError {
  const lines: string[] = [];
  for (let link = closing.holder!; !rawequal(link, start); link = open.get(link)!.holder!) {
    table.insert(lines, 1, `\n    |     ${describeKey(open.get(link)!)} -> ${describeObject(link)}`);
  }
  const shown = lines.length > 3 ? [lines[0], lines[1], "\n    |     ...", lines[lines.length - 1]] : lines;
  return new TypeError(
    `Converting circular structure to JSON\n    --> starting at ${describeObject(start)}${table.concat(shown)}\n    --- ${describeKey(closing)} closes the circle`,
  );
}
