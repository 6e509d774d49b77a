import type { Table } from "../../core/lua";
import { withOperators } from "../language/operators";
import type { JsObject, Key, Value } from "../values/types";
import { readComputed } from "./get";
import { holderOf } from "./functions";
import type { Exotic } from "./descriptors";
import { addElement, addGuardedProperty, addProperty, assignOrFail } from "./set";
import { ACCESSOR, entriesOf, type Shape } from "./shapes";
import { guardedKeys } from "./define";

/** The metatable of an object. Objects with one prototype share it, unless they are special. */
export interface Meta {
  __index?: unknown;
  __newindex?: unknown;
  prototype?: JsObject;
  isArray?: boolean;
  exotic?: Exotic;
  /** Lua's indexing cannot find all the object's own properties: some are accessors, read-only, or undefined. */
  isSpecial?: boolean;
  /** Lua's chain of `__index` tables is not enough, because this object or one that it inherits from is special. */
  isComputed?: boolean;
  /** It is the metatable of a kind of primitive. */
  isPrimitive?: boolean;
  /** Puts back a property that is out of the table for a while, and the metatable that goes with that: see ropes.ts. */
  settle?: (object: JsObject) => void;
}

export function metaOf(object: JsObject): Meta {
  const meta = getmetatable(object) as Meta;
  if (meta.settle === undefined) return meta;
  meta.settle(object);
  return getmetatable(object) as Meta;
}

const weakKeys = { __mode: "k" } as const;
const bareMetas: Table = {};

function readSpecial(object: JsObject, key: Value): Value {
  return readComputed(object, key, object);
}

/** Only a guarded key can lead to a getter, so for any other it does not matter which object is the receiver. */
function ordinaryReader(parent: JsObject | undefined): (object: JsObject, key: Key) => Value {
  return (object, key) => {
    const shape = object["#shape"] as Shape;
    const entry = (shape.entries ?? entriesOf(shape))[key];
    if (entry !== undefined && (entry & ACCESSOR) === 0) return shape.stored?.[key];
    return (guardedKeys[key] ?? guardedKeys["#all"]) === undefined ? parent?.[key] : readComputed(object, key, object);
  };
}

function heirReader(parent: JsObject): (object: JsObject, key: Key) => Value {
  return (object, key) => {
    if ((guardedKeys[key] ?? guardedKeys["#all"]) === undefined) return parent[key];
    return rawget(parent, key) ?? readComputed(parent, key, object);
  };
}

/** Chooses the quickest metamethods that are right, here and in all that inherits from the metatable's objects. */
function refresh(meta: Meta): void {
  const parent = meta.prototype === undefined ? undefined : holderOf(meta.prototype);
  // An exotic prototype may take any assignment for itself.
  if (parent !== undefined && metaOf(parent).exotic !== undefined) guardedKeys["#all"] = true;
  meta.isComputed = meta.isSpecial === true || (parent !== undefined && metaOf(parent).isComputed === true);
  if (!meta.isSpecial) meta.__index = meta.isComputed ? heirReader(parent!) : parent;
  else if (meta.exotic === undefined && !meta.isArray) meta.__index = ordinaryReader(parent);
  else meta.__index = meta.exotic?.index ?? readSpecial;
  if (meta.isSpecial || meta.isPrimitive) meta.__newindex = meta.exotic?.newIndex ?? assignOrFail;
  else meta.__newindex = meta.isArray ? addElement : meta.isComputed ? addGuardedProperty : addProperty;
}

function refreshHeirs(object: JsObject): void {
  for (const [heir] of pairs((rawget(object, "#heirs") ?? {}) as Table)) {
    const meta = heir as unknown as Meta;
    refresh(meta);
    for (const [prototype] of pairs(((meta as Table).prototypes ?? {}) as Table)) {
      if (getmetatable(prototype) === meta) refreshHeirs(prototype as unknown as JsObject);
    }
  }
}

/** Notes that an object has heirs in its metatable, through which a change further up reaches them. */
function register(prototype: JsObject): void {
  const meta = metaOf(prototype) as Table;
  ((meta.prototypes ??= setmetatable({}, weakKeys)) as Table)[prototype as unknown as Key] = true;
}

/** Completes a metatable that has its `prototype`, and keeps it right from now on. */
export function activateMeta(meta: Meta): Meta {
  if (meta.prototype !== undefined) {
    const parent = holderOf(meta.prototype);
    if (rawget(parent, "#heirs") === undefined) rawset(parent, "#heirs", setmetatable({}, weakKeys));
    (rawget(parent, "#heirs") as Table)[meta as unknown as Key] = true;
    register(parent);
  }
  refresh(meta);
  return withOperators(meta as Table);
}

/** The shared metatable of the objects of one kind that have a prototype. The kind is "#object", "#array" or an `Exotic`. */
export function metaFor(prototype: JsObject | undefined, kind: string | Exotic): Meta {
  const cache = prototype === undefined ? bareMetas : holderOf(prototype);
  let meta = rawget(cache, kind as Key) as Meta | undefined;
  if (meta === undefined) {
    const exotic = type(kind) === "table" ? (kind as Exotic) : undefined;
    meta = activateMeta({ prototype, isArray: kind === "#array", exotic, isSpecial: exotic !== undefined });
    rawset(cache, kind as Key, meta);
  }
  return meta;
}

function replaceMeta(object: JsObject, meta: Meta): void {
  setmetatable(object, meta as Table);
  if (rawget(object, "#heirs") === undefined) return;
  register(object);
  refreshHeirs(object);
}

function specialMeta(prototype: JsObject | undefined, isArray: boolean | undefined): Meta {
  const cache = prototype === undefined ? bareMetas : holderOf(prototype);
  const kind = isArray ? "#special array" : "#special";
  if (rawget(cache, kind) === undefined) rawset(cache, kind, activateMeta({ prototype, isArray, isSpecial: true }));
  return rawget(cache, kind) as Meta;
}

export function makeSpecial(object: JsObject): void {
  const meta = metaOf(object);
  if (!meta.isSpecial) replaceMeta(object, specialMeta(meta.prototype, meta.isArray));
}

export function changePrototype(object: JsObject, prototype: JsObject | undefined): void {
  const { exotic, isSpecial, isArray } = metaOf(object);
  if (isSpecial && exotic === undefined) replaceMeta(object, specialMeta(prototype, isArray));
  else replaceMeta(object, metaFor(prototype, exotic ?? (isArray ? "#array" : "#object")));
}
