import { byteLength, type Table } from "../../core/lua";
import { metaOf, type Meta } from "../objects/metatables";
import { set } from "../objects/set";
import type { JsObject, Key, Value } from "../values/types";
import { add, addedText, withOperators } from "./operators";

// Lua copies a string to add to it. So once `object.key += text` has made a long one, the property leaves the object's
// table and its pieces wait in a list, until something asks for it.

interface Rope {
  key: string;
  parts: string[];
  meta: Meta;
}

function ropeOf(object: Value): Rope | undefined {
  return type(object) === "table" ? (rawget(object as Table, "#rope") as Rope | undefined) : undefined;
}

function join(object: JsObject): void {
  const { key, parts, meta } = ropeOf(object)!;
  rawset(object, "#rope", undefined);
  rawset(object, key, table.concat(parts));
  setmetatable(object, meta as Table);
}

/** Acts as `meta` does, but first joins the rope if that is asked for, or on any store. */
function ropeMeta(meta: Meta): Table {
  return withOperators({
    prototype: meta.prototype,
    settle: join,
    __index: (object: JsObject, key: Key): Value => {
      if (key !== ropeOf(object)!.key && type(meta.__index) === "table") return (meta.__index as Table)[key];
      join(object);
      return object[key];
    },
    __newindex: (object: JsObject, key: Key, value: Value): void => {
      join(object);
      object[key] = value;
    },
  });
}

/** Reads the left side of `object.key += …`. A rope is given with the number of its pieces. */
export function beforeAppend(object: JsObject, key: string): LuaMultiReturn<[Value, number?]> {
  const rope = ropeOf(object);
  return rope !== undefined && rope.key === key ? $multi(rope, rope.parts.length) : $multi(object[key]);
}

export function append(object: JsObject, key: string, old: Value, count: number | undefined, value: Value): void {
  if (count !== undefined) {
    const text = addedText(value);
    const { parts } = old as Rope;
    if (ropeOf(object) === old && parts.length === count) parts[count] = text;
    else object[key] = table.concat(parts, "", 1, count) + text;
    return;
  }
  const sum = add(old, value);
  set(object, key, sum);
  if (type(sum) !== "string" || byteLength(sum as string) < 1000 || type(object) !== "table") return;
  const meta = metaOf(object);
  if (meta.isComputed !== false || meta.isArray || rawget(object, key) !== sum) return;
  rawset(object, "#rope", { key, parts: [sum], meta });
  rawset(object, key, undefined);
  setmetatable(object, ((meta as Table).ropeMeta ??= ropeMeta(meta)) as Table);
}
