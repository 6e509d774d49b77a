import { isConstructor } from "../../objects/functions";
import { throwTypeError } from "../../values/errors";
import { speciesSymbol } from "../../values/symbols";
import { isNullish, isObject, type JsObject, type Key, type Value } from "../../values/types";

/**
 * @js get Array[Symbol.species] @js get RegExp[Symbol.species] @js get Promise[Symbol.species]
 * @js get Map[Symbol.species] @js get Set[Symbol.species]
 * @js get ArrayBuffer[Symbol.species] @js get %TypedArray[Symbol.species]
 */
export function ownSpecies(self: Value): Value {
  return self;
}

/** The constructor of what a method derives from `object`, unless that is the builtin one, which makes `prototype`. */
export function speciesOf(object: JsObject, prototype: JsObject): Value {
  const maker = object["constructor" as Key];
  if (maker === undefined) return undefined;
  if (!isObject(maker)) throwTypeError("The .constructor property is not an object");
  const species = maker[speciesSymbol];
  if (isNullish(species)) return undefined;
  if (!isConstructor(species)) throwTypeError("object.constructor[Symbol.species] is not a constructor");
  return (species as JsObject).prototype === prototype ? undefined : species;
}
