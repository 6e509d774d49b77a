import type { JsFunction, JsObject, Key, Value } from "../values/types";

/** A property's description. What is undefined, or has no `has…` that is true, is left as it is by a definition. */
export interface Descriptor {
  value?: Value;
  get?: JsFunction;
  set?: JsFunction;
  hasValue?: boolean;
  hasGet?: boolean;
  hasSet?: boolean;
  writable?: boolean;
  enumerable?: boolean;
  configurable?: boolean;
}

/**
 * The internal methods of a proxy, a typed array or the like. One that is left out is the ordinary one, which in turn
 * asks `getOwn` and `define`. For a function, `object` is the table that holds its properties.
 */
export interface Exotic {
  getOwn?: (object: JsObject, key: Key) => Descriptor | undefined;
  define?: (object: JsObject, key: Key, descriptor: Descriptor) => boolean;
  remove?: (object: JsObject, key: Key) => boolean;
  ownKeys?: (object: JsObject) => Key[];
  get?: (object: JsObject, key: Key, receiver: Value) => Value;
  set?: (object: JsObject, key: Key, value: Value, receiver: Value) => boolean;
  has?: (object: JsObject, key: Key) => boolean;
  getPrototype?: (object: JsObject) => JsObject | undefined;
  setPrototype?: (object: JsObject, prototype: JsObject | undefined) => boolean;
  isExtensible?: (object: JsObject) => boolean;
  preventExtensions?: (object: JsObject) => boolean;
  /** Quicker metamethods. They get any value as the key, and hand the rest to `readComputed` and `assignOrFail`. */
  index?: (object: JsObject, key: Value) => Value;
  newIndex?: (object: JsObject, key: Value, value: Value) => void;
}

export function isAccessor(descriptor: Descriptor): boolean {
  return descriptor.hasGet === true || descriptor.hasSet === true;
}

export function dataDescriptor(value: Value, writable = true, enumerable = true, configurable = true): Descriptor {
  return { value, hasValue: true, writable, enumerable, configurable };
}
