import type { JsObject } from "../values/types";
import { holderOf } from "./functions";
import { changePrototype, makeSpecial, metaOf, type Meta } from "./metatables";
import { ownShape, shapeOf } from "./shapes";
import { objectPrototype } from "../values/prototypes";

/** Undefined stands for `null`, here and in `setPrototypeOf`. */
export function getPrototypeOf(target: JsObject): JsObject | undefined {
  const object = holderOf(target);
  const { exotic, prototype } = metaOf(object);
  return exotic?.getPrototype === undefined ? prototype : exotic.getPrototype(object);
}

export function setPrototypeOf(target: JsObject, prototype: JsObject | undefined): boolean {
  const object = holderOf(target);
  const meta = metaOf(object);
  if (meta.exotic?.setPrototype !== undefined) return meta.exotic.setPrototype(object, prototype);
  if (meta.prototype === prototype) return true;
  if (shapeOf(object).isClosed) return false;
  for (let link = prototype; link !== undefined; link = metaOf(holderOf(link)).prototype) {
    if (link === target) return false;
  }
  changePrototype(object, prototype);
  return true;
}

export function isExtensible(target: JsObject): boolean {
  const object = holderOf(target);
  return metaOf(object).exotic?.isExtensible?.(object) ?? !shapeOf(object).isClosed;
}

export function preventExtensions(target: JsObject): boolean {
  const object = holderOf(target);
  const own = metaOf(object).exotic?.preventExtensions;
  if (own !== undefined) return own(object);
  ownShape(object).isClosed = true;
  makeSpecial(object);
  return true;
}

export function inheritsFrom(object: JsObject, prototype: JsObject): boolean {
  let link: JsObject | undefined = object;
  while (link !== undefined && link !== objectPrototype) {
    const meta = getmetatable(link) as Meta | undefined;
    link = meta === undefined || meta.isPrimitive || meta.exotic !== undefined ? getPrototypeOf(link) : meta.prototype;
    if (link === prototype) return true;
  }
  return false;
}
