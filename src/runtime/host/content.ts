import { isArray } from "../core/kinds";
import type { Callable, Table } from "../core/lua";
import { refuse } from "../core/refuse";
import { convertItems, missingItem } from "./lists";
import { scaffoldOf } from "./nodes";
import { nodeOfView } from "./spread";

/** A value for pandoc, in which each plain object that a spread made of a node is that node again. */
export function withNodes(value: unknown): unknown {
  return isArray(value) ? convertItems(value, withNodes) : (nodeOfView(value) ?? value);
}

/** Inlines or blocks for pandoc, which would take any other object for an empty list. */
export function checkContent(given: unknown, index?: number): unknown {
  const value = nodeOfView(given) ?? given;
  const kind = type(value);
  if (kind === "nil") return index === undefined ? undefined : missingItem(index);
  if (kind === "string") return value;
  if (isArray(value)) return convertItems(value, checkContent as Callable);
  const meta = kind === "table" ? (getmetatable(value) as Table | undefined) : undefined;
  const name = pandoc.utils.type(value);
  if (name === "Inline" || name === "Block" || name === "Pandoc" || (meta?.__toinline ?? meta?.__toblock)) return value;
  const what = kind === "table" ? "A plain object" : `A value of type ${name}`;
  return (
    scaffoldOf(value) ??
    refuse(`${what} is no pandoc element. Use a constructor such as pandoc.Para, or a spread of an element.`)
  );
}

/** The same for what a handler returns, which may be paired with `false` by `skipChildren`. */
export function checkResult(result: unknown): unknown {
  const isPair = type(result) === "table" && type(rawget(result as Table, 2)) === "boolean";
  if (!isPair) return checkContent(result);
  (result as Table)[1] = checkContent((result as Table)[1]);
  return result;
}
