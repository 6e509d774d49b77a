import { toFunction } from "../../values/convert";
import { throwTypeError } from "../../values/errors";
import { isObject, isSymbol, type JsObject, type Value } from "../../values/types";
import { createWithSlot, requireSlot } from "../common/receivers";
import { symbolKeyFor } from "../object/symbols";
import { fillCollection } from "./shared";

/** Each value is in a box, since it may be undefined. */
type WeakTable = LuaTable<object, { value?: Value } | undefined>;

function createWeak(newTarget: Value, prototype: JsObject, slot: string): JsObject {
  return createWithSlot(newTarget, prototype, slot, setmetatable({}, { __mode: "k" }));
}

function weakKey(value: Value, problem: string): object {
  const isWeak = isObject(value) || (isSymbol(value) && symbolKeyFor(undefined, value) === undefined);
  return isWeak ? (value as object) : throwTypeError(problem);
}

function removeWeak(members: WeakTable, key: Value): boolean {
  if (!members.has(key as object)) return false;
  members.set(key as object, undefined);
  return true;
}

/** @js WeakMap.prototype */
export const weakMapPrototype: JsObject = {};
/** @js WeakMap.prototype[Symbol.toStringTag] */
export const weakMapTag = "WeakMap";

/** @js new WeakMap */
export function newWeakMap(newTarget: Value, entries: Value): Value {
  return fillCollection(createWeak(newTarget, weakMapPrototype, "#weakMap"), "set", entries);
}

/** @js WeakMap.prototype.get/1 */
export function weakMapGet(self: Value, key: Value): Value {
  return requireSlot<WeakTable>(self, "#weakMap", "WeakMap.prototype.get").get(key as object)?.value;
}

/** @js WeakMap.prototype.set/2 @always */
export function weakMapSet(self: Value, key: Value, value: Value): Value {
  const members = requireSlot<WeakTable>(self, "#weakMap", "WeakMap.prototype.set");
  members.set(weakKey(key, "Invalid value used as weak map key"), { value });
  return self;
}

/** @js WeakMap.prototype.has/1 */
export function weakMapHas(self: Value, key: Value): Value {
  return requireSlot<WeakTable>(self, "#weakMap", "WeakMap.prototype.has").has(key as object);
}

/** @js WeakMap.prototype.delete/1 */
export function weakMapDelete(self: Value, key: Value): Value {
  return removeWeak(requireSlot(self, "#weakMap", "WeakMap.prototype.delete"), key);
}

/** @js WeakSet.prototype */
export const weakSetPrototype: JsObject = {};
/** @js WeakSet.prototype[Symbol.toStringTag] */
export const weakSetTag = "WeakSet";

/** @js new WeakSet */
export function newWeakSet(newTarget: Value, values: Value): Value {
  return fillCollection(createWeak(newTarget, weakSetPrototype, "#weakSet"), "add", values);
}

/** @js WeakSet.prototype.add/1 @always */
export function weakSetAdd(self: Value, value: Value): Value {
  const members = requireSlot<WeakTable>(self, "#weakSet", "WeakSet.prototype.add");
  members.set(weakKey(value, "Invalid value used in weak set"), {});
  return self;
}

/** @js WeakSet.prototype.has/1 */
export function weakSetHas(self: Value, value: Value): Value {
  return requireSlot<WeakTable>(self, "#weakSet", "WeakSet.prototype.has").has(value as object);
}

/** @js WeakSet.prototype.delete/1 */
export function weakSetDelete(self: Value, value: Value): Value {
  return removeWeak(requireSlot(self, "#weakSet", "WeakSet.prototype.delete"), value);
}

/** @js WeakRef.prototype */
export const weakRefPrototype: JsObject = {};
/** @js WeakRef.prototype[Symbol.toStringTag] */
export const weakRefTag = "WeakRef";

/**
 * A target must outlive the job that asked for it, and a filter's run is one job. So it is kept.
 * @js new WeakRef/1
 */
export function newWeakRef(newTarget: Value, target: Value): Value {
  return createWithSlot(
    newTarget,
    weakRefPrototype,
    "#weakRef",
    weakKey(target, "Invalid WeakRef: target must be an object"),
  );
}

/** @js WeakRef.prototype.deref */
export function weakRefDeref(self: Value): Value {
  return requireSlot(self, "#weakRef", "WeakRef.prototype.deref");
}

/** @js FinalizationRegistry.prototype */
export const registryPrototype: JsObject = {};
/** @js FinalizationRegistry.prototype[Symbol.toStringTag] */
export const registryTag = "FinalizationRegistry";

/**
 * Clean-up callbacks run between jobs, if ever. So it keeps only the tokens.
 * @js new FinalizationRegistry/1
 */
export function newRegistry(newTarget: Value, cleanUp: Value): Value {
  toFunction(cleanUp);
  return createWeak(newTarget, registryPrototype, "#tokens");
}

/** @js FinalizationRegistry.prototype.register/2 */
export function registryRegister(self: Value, target: Value, held: Value, token: Value): Value {
  const tokens = requireSlot<WeakTable>(self, "#tokens", "FinalizationRegistry.prototype.register");
  if (weakKey(target, "Invalid target") === held) throwTypeError("The target and the held value must not be the same");
  if (token !== undefined) tokens.set(weakKey(token, "Invalid unregisterToken"), {});
  return undefined;
}

/** @js FinalizationRegistry.prototype.unregister/1 */
export function registryUnregister(self: Value, token: Value): Value {
  const tokens = requireSlot<WeakTable>(self, "#tokens", "FinalizationRegistry.prototype.unregister");
  return removeWeak(tokens, weakKey(token, "Invalid unregisterToken"));
}
