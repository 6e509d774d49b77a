import type { Table } from "../../../core/lua";
import { stringLocaleCompare as compareInLocale } from "../../../string/collation/compare";
import { toObject } from "../../objects/create";
import { toText } from "../../values/convert";
import { toUtf8 } from "../../values/encoding";
import { toBoolean, type Value } from "../../values/types";
import { thisText } from "./construct";
import { toLocales } from "./locale-case";

function collatorOptions(given: Value): Intl.CollatorOptions | undefined {
  if (given === undefined) return undefined;
  const source = toObject(given);
  const options: Table = {};
  for (const name of ["usage", "localeMatcher", "collation", "caseFirst", "sensitivity"]) {
    if (source[name] !== undefined) options[name] = toText(source[name]);
  }
  for (const name of ["numeric", "ignorePunctuation"]) options[name] = toBoolean(source[name]);
  return options;
}

/** @js String.prototype.localeCompare/1 */
export function stringLocaleCompare(self: Value, other: Value, locales: Value, options: Value): Value {
  return compareInLocale(toUtf8(thisText(self)), toUtf8(toText(other)), toLocales(locales), collatorOptions(options));
}
