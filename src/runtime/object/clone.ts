import { elementIndices, tagArray } from "../array/length";
import { copySlots } from "../array/slots";
import { initializeTable, tableForEach, tableSet, type OrderedTable } from "../collections/table";
import { classOf, construct, type Class } from "../core/classes";
import { toText } from "../core/convert";
import { typeTag } from "../core/dispatch";
import { isArray, typeOf } from "../core/kinds";
import type { Table } from "../core/lua";
import { namedError } from "../errors/named";
import { cloneNode, scaffoldOf } from "../host/nodes";
import { spreadNode } from "../host/spread";
import { isRegExp } from "../regexp/program";
import { emptyKeysOf, metaOf, setOptional, tagObject } from "./empty-keys";
import { fieldsOfArray, objectKeys } from "./keys";

/** The copy of each object that was met, so that what is shared or circular stays so. */
type Copies = LuaTable<object, unknown>;

/** @builtin structuredClone */
export function structuredCopy(value: unknown): unknown {
  return copyOf(value, new LuaTable());
}

function copyOf(value: unknown, copies: Copies): unknown {
  const kind = typeOf(value);
  if (kind === "function" || kind === "symbol") throw uncloneable(kind === "symbol" ? "A symbol" : "A function");
  if (kind !== "object") return value;
  const object = value as Table;
  if (copies.has(object)) return copies.get(object);
  if (type(object) === "userdata") return remember(object, copyOfUserdata(object), copies);
  if (scaffoldOf(object) !== undefined) return copyOfQuartoNode(object, copies);
  if (isArray(object)) return copyOfArray(object, copies);
  const tag = string.sub(typeTag(object), 9, -2);
  if (tag === "Object")
    return copyFields(object, remember(object, emptyLike(object), copies), objectKeys(object), copies);
  return copyOfBuiltin(object, tag, copies);
}

function uncloneable(what: string): Error {
  return namedError("DataCloneError", `${what} could not be cloned.`);
}

function remember<T>(original: object, copy: T, copies: Copies): T {
  copies.set(original, copy);
  return copy;
}

/** A spread of a node, or one of pandoc's tables such as the metadata, stays of its kind. */
function emptyLike(object: object): Table {
  const meta = metaOf(object) as Table | undefined;
  if (meta?.["#node"] !== undefined) return spreadNode(true, object);
  if (meta?.__name !== undefined) return setmetatable({}, meta);
  return isArray(object) ? ([] as never) : tagObject({});
}

/** What pandoc cannot clone, such as a version or a template, cannot be changed either. */
function copyOfUserdata(value: Table): unknown {
  if (pandoc.utils.type(value) === "AttributeList") return pandoc.Attr("", [], value as never).attributes;
  return cloneNode(value) ?? value;
}

/** A table with a metatable of Quarto's reads its content from the node, which is copied already. */
function copyOfQuartoNode(node: Table, copies: Copies): Table {
  const copy = remember(node, cloneNode(node)!, copies);
  for (const [key, field] of pairs(copy)) {
    const isData = type(field) === "table" && (getmetatable(field as Table) === undefined || isArray(field));
    if (isData) rawset(copy, key, copyOf(field, copies));
  }
  return copy;
}

function copyFields(object: Table, copy: Table, keys: string[], copies: Copies): Table {
  for (const key of keys) setOptional(copy, key, copyOf(object[key], copies), emptyKeysOf(object)?.[key] === true);
  return copy;
}

function copyOfArray(array: unknown[], copies: Copies): unknown[] {
  const copy = remember(array, copySlots(array, 0, array.length, emptyLike(array) as never, 0), copies);
  for (const index of elementIndices(array)) copy[index] = copyOf(array[index], copies);
  const fields = fieldsOfArray(array);
  if (fields.length > 0) copyFields(array as never, tagArray(copy), fields, copies);
  return copy;
}

/** The copy's class comes from the original, so that a filter carries no class that it has no use for. */
function copyOfBuiltin(object: Table, tag: string, copies: Copies): unknown {
  if (isRegExp(object)) return remember(object, copyOfRegExp(object), copies);
  if (tag === "Date") return remember(object, construct(standardClassOf(object), object["#[time]"]), copies);
  if (tag === "Error") {
    const error = remember(object, construct(standardClassOf(object), toText(object.message)) as Table, copies);
    error.stack = object.stack;
    error.cause = copyOf(object.cause, copies);
    (error["#[hidden]"] as Table).cause = true;
    return error;
  }
  if (tag !== "Map" && tag !== "Set") throw uncloneable(`#<${tag}>`);
  const copy = remember(object, setmetatable({}, standardClassOf(object).prototype) as OrderedTable, copies);
  initializeTable(copy);
  tableForEach(object as never, (value, key) => tableSet(copy, copyOf(key, copies), copyOf(value, copies)));
  return copy;
}

function copyOfRegExp(regexp: object): object {
  const copy: Table = {};
  for (const [key, value] of pairs(regexp as Table)) copy[key] = key === "lastIndex" ? 0 : value;
  return setmetatable(copy, getmetatable(regexp));
}

/** The builtin class that an object's own extends. For an error, that is the one whose name it bears. */
function standardClassOf(object: Table): Class {
  const errors: Table = { EvalError: 1, RangeError: 1, ReferenceError: 1, SyntaxError: 1, TypeError: 1, URIError: 1 };
  let owner = classOf(object)!;
  while (owner.__base !== undefined && !(owner.name === object.name && errors[owner.name] !== undefined))
    owner = owner.__base;
  return owner;
}
