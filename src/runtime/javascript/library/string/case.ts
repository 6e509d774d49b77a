import { stringToLowerCase as lowerCaseOf, stringToUpperCase as upperCaseOf } from "../../../string/case";
import { hasSurrogates, joinPairs, splitPairs } from "../../values/encoding";
import type { Value } from "../../values/types";
import { thisText } from "./construct";

/** Applies one of the algorithms that work on whole characters. */
export function mapCharacters(self: Value, map: (text: string) => string): string {
  const text = thisText(self);
  return hasSurrogates(text) ? splitPairs(map(joinPairs(text))) : map(text);
}

/** @js String.prototype.toUpperCase */
export function stringToUpperCase(self: Value): Value {
  return mapCharacters(self, upperCaseOf);
}

/** @js String.prototype.toLowerCase */
export function stringToLowerCase(self: Value): Value {
  return mapCharacters(self, lowerCaseOf);
}
