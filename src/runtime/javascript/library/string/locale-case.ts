import type { Locales } from "../../../string/locale";
import {
  stringToLocaleLowerCase as localeLowerCaseOf,
  stringToLocaleUpperCase as localeUpperCaseOf,
} from "../../../string/locale-case";
import { lengthOfArrayLike, toText } from "../../values/convert";
import { throwTypeError } from "../../values/errors";
import { isObject, NULL, type Value } from "../../values/types";
import { mapCharacters } from "./case";

export function toLocales(value: Value): Locales {
  if (!isObject(value))
    return value === NULL ? throwTypeError("Incorrect locale information provided") : (value as string);
  const tags: string[] = [];
  for (const index of $range(0, lengthOfArrayLike(value) - 1)) tags[index] = toText(value[index]);
  return tags;
}

/** @js String.prototype.toLocaleUpperCase */
export function stringToLocaleUpperCase(self: Value, locales: Value): Value {
  return mapCharacters(self, (text) => localeUpperCaseOf(text, toLocales(locales)));
}

/** @js String.prototype.toLocaleLowerCase */
export function stringToLocaleLowerCase(self: Value, locales: Value): Value {
  return mapCharacters(self, (text) => localeLowerCaseOf(text, toLocales(locales)));
}
