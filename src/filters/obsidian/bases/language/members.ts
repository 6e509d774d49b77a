import { Duration, Moment, UNITS } from "./dates";
import { FILE_FIELDS, fileValue, propertyValue } from "./files";
import type { Scope } from "./functions";
import { Link, Tag, textOf, VaultFile, type Value } from "./values";

const DATE_FIELDS = new Map<string, (date: Date) => number>([
  ["year", (date) => date.getFullYear()],
  ["month", (date) => date.getMonth() + 1],
  ["day", (date) => date.getDate()],
  ["hour", (date) => date.getHours()],
  ["minute", (date) => date.getMinutes()],
  ["second", (date) => date.getSeconds()],
  ["millisecond", (date) => date.getMilliseconds()],
]);

/** `owner.key` or `owner[key]`. What a value lacks is empty. */
export function memberOf(scope: Scope, owner: Value, key: Value): Value {
  const name = textOf(key);
  if (Array.isArray(owner))
    return name === "length" ? owner.length : typeof key === "number" ? owner.at(key) : undefined;
  if (owner instanceof Map) return owner.get(name);
  if (owner instanceof Moment) return DATE_FIELDS.get(name)?.(owner.date);
  if (typeof owner === "string" || owner instanceof Tag) return name === "length" ? textOf(owner).length : undefined;
  if (typeof owner === "number" || owner instanceof Duration) {
    // The difference of two dates is a number, and has `days`, `years` and so on as a duration does.
    const unit = name.endsWith("s") ? UNITS.get(name.slice(0, -1)) : undefined;
    return unit === undefined ? undefined : (typeof owner === "number" ? owner : owner.length()) / unit;
  }
  const file = owner instanceof Link ? fileValue(scope.vault, owner) : owner;
  if (!(file instanceof VaultFile)) return undefined;
  const field = FILE_FIELDS.get(name);
  return field === undefined ? propertyValue(scope.vault, file.path, name) : field(scope.vault, file.path);
}
