import { ordinaryDefine } from "../../objects/define";
import { dataDescriptor, isAccessor, type Descriptor, type Exotic } from "../../objects/descriptors";
import { readComputed } from "../../objects/get";
import { ordinaryGetOwn, ordinaryOwnKeys } from "../../objects/own";
import { assignOrFail } from "../../objects/set";
import { toKey, toNumber, toText } from "../../values/convert";
import type { JsObject, Key, Value } from "../../values/types";
import type { ByteRange } from "./buffer";
import type { ElementKind } from "./elements";
import { readPacked, writePacked } from "./storage";

/** What a typed array has in its slot "#typedArray". */
export interface View extends ByteRange {
  kind: ElementKind;
  /** The prototype of the kind's own class. */
  builtin: JsObject;
  length: number;
  /** The index of its first element among the cells, while they are of its kind. */
  firstCell: number;
}

function viewElement(view: View, index: number): Value {
  const { storage, kind } = view;
  if (storage.format !== kind.format) return readPacked(storage, view.byteOffset + index * kind.size, kind, true);
  const cell = storage.cells.get(view.firstCell + index) ?? 0;
  return kind.fromCell === undefined ? cell : kind.fromCell(cell);
}

function isWithin(view: View, index: number): boolean {
  return index >= 0 && index < view.length && index % 1 === 0;
}

/** A store beyond the end is ignored. */
export function setViewElement(view: View, index: number, value: Value): void {
  const { storage, kind } = view;
  const cell = kind.toCell(value);
  if (!isWithin(view, index)) return;
  if (storage.format === kind.format) storage.cells.set(view.firstCell + index, cell);
  else writePacked(storage, view.byteOffset + index * kind.size, kind, true, cell);
}

function viewOf(array: JsObject): View {
  return rawget(array, "#typedArray") as View;
}

/** Every key that spells a number, such as "-1" or "1.5", means an element. */
function elementIndex(key: Key): number | undefined {
  if (type(key) !== "string") return type(key) === "number" ? (key as number) : undefined;
  if (string.find(key as string, "^[-%dIN]")[0] === undefined) return undefined;
  return key === "-0" || toText(toNumber(key)) === key ? -1 : undefined;
}

function ownElement(array: JsObject, key: Key): Descriptor | undefined {
  const index = elementIndex(key);
  if (index === undefined) return ordinaryGetOwn(array, key);
  return isWithin(viewOf(array), index) ? dataDescriptor(viewElement(viewOf(array), index)) : undefined;
}

export const typedArrayMethods: Exotic = {
  getOwn: ownElement,
  define: (array, key, wanted) => {
    const index = elementIndex(key);
    if (index === undefined) return ordinaryDefine(array, key, wanted);
    const isRestricted = wanted.configurable === false || wanted.enumerable === false || wanted.writable === false;
    if (!isWithin(viewOf(array), index) || isRestricted || isAccessor(wanted)) return false;
    if (wanted.hasValue) setViewElement(viewOf(array), index, wanted.value);
    return true;
  },
  ownKeys: (array) => {
    const keys: Key[] = [];
    for (const index of $range(0, viewOf(array).length - 1)) keys[index] = index;
    for (const key of ordinaryOwnKeys(array)) keys[keys.length] = key;
    return keys;
  },
  index: (array, key) => {
    const view = rawget(array, "#typedArray") as View;
    if (key === "length") return view.length;
    if (type(key) !== "number") return readComputed(array, key, array);
    return isWithin(view, key as number) ? viewElement(view, key as number) : undefined;
  },
  newIndex: (array, key, value) => {
    const index = type(key) === "number" ? (key as number) : elementIndex(toKey(key));
    if (index === undefined) assignOrFail(array, key, value);
    else setViewElement(rawget(array, "#typedArray") as View, index, value);
  },
};
