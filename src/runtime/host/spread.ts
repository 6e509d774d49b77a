import type { Callable, Table } from "../core/lua";
import { refuse } from "../core/refuse";
import { objectAssign, objectWithout } from "../object/assign";
import { deleteProperty, emptyKeysOf, metaOf, tagObject } from "../object/empty-keys";
import { overrideFields } from "./fields";
import { cloneNode } from "./nodes";

// A spread of a node is a node. One that must hold other keys too, or lack some, cannot be: it is a view, a plain
// object that reads `t` and the shorthand fields from its node, and turns into a node when it goes to pandoc.

function viewedNode(value: unknown): Table | undefined {
  return (metaOf(value) as Table | undefined)?.["#node"] as Table | undefined;
}

function asView(fields: Table, node: Table, leftOut: Table): Table {
  const read = (_: Table, key: string): unknown => {
    const member = leftOut[key] ? undefined : node[key];
    if (type(member) !== "function") return member;
    return (...values: unknown[]) =>
      (member as Callable)(nodeOfView(fields), ...select(values[0] === fields ? 2 : 1, ...values));
  };
  return setmetatable(fields, { "#node": node, "#empty": emptyKeysOf(fields) ?? {}, __index: read } as object);
}

/** The node that a view stands for, without the keys that it has no place for. Undefined for any other value. */
export function nodeOfView(value: unknown): Table | undefined {
  const node = cloneNode(viewedNode(value));
  if (node === undefined) return undefined;
  const others = overrideFields(node, objectAssign(tagObject({}), value));
  const tag = (others.t ?? others.tag) as string | undefined;
  if (tag !== undefined) refuse(`A spread cannot change what kind of element it is. Use pandoc.${tostring(tag)}(…).`);
  return node;
}

/** An object literal with spreads, one of which may be of a node. With `isOpen`, keys may be added to it later. */
export function spreadNode(isOpen: boolean, ...parts: unknown[]): Table {
  const fields = tagObject<Table>({});
  let source: Table | undefined;
  let node: Table | undefined;
  for (const index of $range(0, select("#", ...parts) - 1)) {
    const part = parts[index] as Table;
    const copy = cloneNode(viewedNode(part) ?? part);
    if (copy !== undefined && node !== undefined && copy.tag === "Attr" && node.tag !== "Attr") {
      objectAssign(fields, objectWithout(part, "tag"));
      continue;
    }
    if (copy !== undefined) {
      objectAssign(fields, source);
      for (const [key] of pairs(fields)) if (part[key] !== undefined) deleteProperty(fields, key as string);
      [source, node] = [viewedNode(part) ?? part, copy];
    }
    if (copy === undefined || viewedNode(part) !== undefined) objectAssign(fields, part);
  }
  if (node === undefined) return fields;
  shareLists(source!, node);
  const others = overrideFields(node, fields);
  const isWhole = !isOpen && next(others)[0] === undefined && emptyKeysOf(others) === undefined;
  return isWhole ? node : asView(objectAssign(objectWithout(node), others), node, {});
}

/** A spread is a shallow copy. */
function shareLists(source: Table, copy: Table): void {
  if (type(source) !== "userdata") return;
  for (const [key, field] of pairs(source)) if (type(field) === "table") copy[key] = source[key];
}

/** The rest in a pattern that may take a node apart. */
export function nodeWithout(object: Table, ...keys: string[]): Table {
  const rest = objectWithout(object, ...keys);
  const node = cloneNode(viewedNode(object) ?? object);
  if (node === undefined) return rest;
  const leftOut: Table = {};
  for (const key of keys) leftOut[key] = true;
  return asView(rest, node, leftOut);
}
