import type { Class } from "../core/classes";
import { fieldsOf } from "../core/function-fields";
import { isArray, typeOf } from "../core/kinds";
import type { Callable, Table } from "../core/lua";
import { metaOf } from "../object/empty-keys";
import { isRegExp, regExpToString, type RegExpObject } from "../regexp/program";
import { builtinBehind, classNameOf } from "./classes";
import { outlineError } from "./errors";
import { arrayFields, hiddenField, ownFields, type Field } from "./fields";
import type { Hint } from "./hints";
import { hostText } from "./host";

/** What there is to show of an object, before its contents are turned into text. */
export interface Outline {
  /** Stands in brackets for an object that lies too deep. */
  name: string;
  /** The whole text of an object that needs braces only if it has fields, as a date does. */
  text?: string;
  /** Stands before the braces. */
  prefix?: string;
  /** What comes before the fields. */
  items?: "elements" | "entries" | "members" | "unknown";
  fields: Field[];
}

const REGEXP_PARTS = "source flags lastIndex global sticky hasIndices ignoreCase multiline dotAll unicode";

/** An `__index` that is a function is left alone, since it may run a getter. */
export function isRegExpValue(object: Table): boolean {
  if (type(object) !== "table") return false;
  const inherited = (getmetatable(object) as Table | undefined)?.__index;
  return (type(inherited) === "table" || rawget(object, "#[program]") !== undefined) && isRegExp(object);
}

function outlineClass(owner: Class): Outline {
  const base = owner.__base === undefined || owner.__base.name === "" ? "" : ` extends ${owner.__base.name}`;
  // Static methods are not enumerable, and nothing tells them from static fields that hold functions.
  const fields = ownFields(owner as unknown as Table, "name prototype __base").filter(
    ({ label, value }) => type(value) !== "function" && string.sub(label, 1, 2) !== "'#",
  );
  const text = `[class ${owner.name === "" ? "(anonymous)" : owner.name}${base}]`;
  return { name: owner.__base?.name ?? "Function", text, fields };
}

function outlineCollection(object: Table, name: string, family: string): Outline {
  const tag = name === family ? "" : ` [${family}]`;
  const isWeak = family === "WeakMap" || family === "WeakSet";
  const prefix = isWeak ? name + tag : `${name}(${tostring(object.size)})${tag}`;
  const items = isWeak ? "unknown" : object.size === 0 ? undefined : family === "Map" ? "entries" : "members";
  return { name: name + tag, prefix, items, fields: ownFields(object) };
}

/** The runtime's own iterators keep their step under a key that is neither a string nor a symbol. */
function outlineInstance(object: Table, showsHidden: boolean): Outline {
  const name = classNameOf(object);
  const builtin = builtinBehind(object);
  if (builtin?.name === "Error") return outlineError(object, name, showsHidden);
  if (builtin?.name === "Date") {
    const time = ((builtin.prototype.toJSON as Callable)(object) as string | undefined) ?? "Invalid Date";
    return { name, text: name === "Date" ? time : `${name} ${time}`, fields: ownFields(object) };
  }
  if (isRegExpValue(object)) {
    const literal = regExpToString(object as unknown as RegExpObject);
    const fields = ownFields(object, REGEXP_PARTS);
    if (showsHidden) table.insert(fields, 1, hiddenField(object, "lastIndex"));
    return { name: "RegExp", text: name === "Object" ? literal : `${name} ${literal}`, fields };
  }
  if (builtin !== undefined) return outlineCollection(object, name, builtin.name);
  const iteratorKind = (metaOf(object) as Table | undefined)?.["#kind"] as string | undefined;
  if (iteratorKind !== undefined) return { name, prefix: `Object [${iteratorKind}]`, fields: [] };
  const text = hostText(object);
  if (text !== undefined) return { name, text, fields: [] };
  return { name, prefix: name === "Object" ? undefined : name, fields: ownFields(object) };
}

export function outlineOf(value: unknown, hint: Hint | undefined, showsHidden: boolean): Outline {
  if (type(value) === "function") {
    const text = `[${hint?.label ?? "Function (anonymous)"}]`;
    return { name: "Function", text, fields: ownFields(fieldsOf(value as Callable)) };
  }
  if (typeOf(value) === "function") return outlineClass(value as Class);
  if (isArray(value)) {
    return { name: "Array", items: value.length > 0 ? "elements" : undefined, fields: arrayFields(value, showsHidden) };
  }
  if (hint?.isBare !== true && metaOf(value)?.["#bare"] !== true) return outlineInstance(value as Table, showsHidden);
  return { name: "Object: null prototype", prefix: "[Object: null prototype]", fields: ownFields(value as Table) };
}
