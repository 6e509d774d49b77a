import { HIDDEN_TAG, type Table } from "../../core/lua";
import { JsError, JsRangeError, JsReferenceError, JsSyntaxError, JsTypeError } from "../../errors/classes";
import { emptyKeysOf, ownEmptyKeys } from "../../object/empty-keys";
import { isArray } from "../objects/create";
import { get } from "../objects/get";
import { inheritsFrom } from "../objects/prototypes";
import { set } from "../objects/set";
import { toText } from "../values/convert";
import {
  errorPrototype,
  rangeErrorPrototype,
  referenceErrorPrototype,
  syntaxErrorPrototype,
  typeErrorPrototype,
} from "../values/prototypes";
import { isObject, NULL, type JsArray, type JsObject } from "../values/types";
import { toAuthor, toPackage } from "./convert";
import { inPackage } from "./crossing";
import { createPair, nextEpoch, watch, type Pair } from "./pairs";
import { objectKeys } from "../../object/keys";
import { isEnumerable } from "../objects/own";

// A view is an empty table through which the author's code reads and writes a package's object.

/** The one member that a view has beside its object's: `wait` calls it. */
export const viewMembers: Table = {};

export function pairOfView(value: unknown): Pair | undefined {
  return type(value) === "table" ? (rawget(value as Table, "#view") as Pair | undefined) : undefined;
}

function isRuntimeKey(key: unknown): boolean {
  return type(key) === "string" && string.sub(key as string, 1, 2) === HIDDEN_TAG;
}

/** The author's arrays count from 1. */
function innerKey({ inner }: Pair, key: unknown): unknown {
  return type(key) === "number" && isArray(inner) ? (key as number) - 1 : toPackage(key);
}

function readView(view: Table, key: unknown): unknown {
  if (isRuntimeKey(key)) return undefined;
  if (viewMembers[key as string] !== undefined) return viewMembers[key as string];
  const pair = pairOfView(view)!;
  return inPackage(pair.name, () => {
    const value = get(pair.inner, innerKey(pair, key));
    const empty = value === NULL ? ownEmptyKeys(view) : emptyKeysOf(view);
    if (empty !== undefined && type(key) === "string") empty[key as string] = value === NULL || undefined;
    const outer = toAuthor(value, "retained");
    watch(outer, true);
    return outer;
  });
}

function writeView(view: Table, key: unknown, value: unknown): void {
  if (isRuntimeKey(key)) return void rawset(view, key as string, value);
  const pair = pairOfView(view)!;
  inPackage(pair.name, () => {
    nextEpoch(false);
    const { inner } = pair;
    // The author's code shortens an array by emptying its end.
    if (value === undefined && isArray(inner) && key === inner.length) return set(inner, "length", inner.length - 1);
    set(
      inner,
      innerKey(pair, key),
      value === undefined && emptyKeysOf(view)?.[key as string] === true ? NULL : toPackage(value),
    );
    watch(value, true);
  });
}

function viewText(view: Table): unknown {
  const { name, inner } = pairOfView(view)!;
  return inPackage(name, () => toAuthor(toText(inner)));
}

function viewLength(view: Table): number {
  return math.floor((pairOfView(view)!.inner as JsArray).length);
}

/** A spread and `Object.assign` use Lua's `pairs`. */
function viewPairs(view: Table): () => LuaMultiReturn<unknown[]> {
  const keys = objectKeys(view);
  let place = 0;
  return () => {
    place++;
    const key = keys[place - 1] as string | undefined;
    return $multi(key, key === undefined ? undefined : view[key]);
  };
}

function errorClassOf(error: JsObject): unknown {
  if (inheritsFrom(error, typeErrorPrototype)) return JsTypeError;
  if (inheritsFrom(error, rangeErrorPrototype)) return JsRangeError;
  if (inheritsFrom(error, referenceErrorPrototype)) return JsReferenceError;
  return inheritsFrom(error, syntaxErrorPrototype) ? JsSyntaxError : JsError;
}

export function becomeView(view: Table, pair: Pair): void {
  const { inner } = pair;
  const meta: Table = {
    __index: readView,
    __newindex: writeView,
    __tostring: viewText,
    __pairs: viewPairs,
    "#inheritsFunctions": true,
  };
  if (isArray(inner)) {
    meta.__len = viewLength;
    // Without this, the typed runtime would give the array a metatable of its own.
    meta.sparseLength = 0;
  } else if (isObject(inner) && inheritsFrom(inner, errorPrototype))
    meta["constructor" as string] = errorClassOf(inner);
  rawset(view, "#view", pair);
  setmetatable(view, meta);
}

export function outerView(inner: JsObject): Pair {
  const pair = createPair({}, inner);
  becomeView(pair.outer as Table, pair);
  // A spread asks which keys are null before it reads any.
  for (const [key, value] of pairs(isArray(inner) ? {} : inner)) {
    if (value === NULL && type(key) === "string" && isEnumerable(inner, key as string))
      ownEmptyKeys(pair.outer as Table)![toAuthor(key) as string] = true;
  }
  return pair;
}
