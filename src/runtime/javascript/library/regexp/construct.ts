import type { Table } from "../../../core/lua";
import { prototypeFor } from "../../objects/create";
import { changePrototype } from "../../objects/metatables";
import { toText } from "../../values/convert";
import { slotOf, type Key, type Value } from "../../values/types";
import { actsAsRegExp } from "../string/search";
import { regExpLiteral, regExpPrototype } from "./object";
import { compilePattern, type Pattern } from "./patterns";

/** @js new RegExp/2 */
export function newRegExp(newTarget: Value, given: Value, givenFlags: Value): Value {
  let pattern = slotOf(given, "#regexp") as Pattern | undefined;
  if (pattern === undefined || givenFlags !== undefined) {
    const like = (pattern ?? (actsAsRegExp(given) ? given : undefined)) as Table | undefined;
    const source = like === undefined ? given : like.source;
    const flags = givenFlags ?? like?.flags;
    pattern = compilePattern(toText(source ?? ""), toText(flags ?? ""));
  }
  const regexp = regExpLiteral(pattern);
  const prototype = prototypeFor(newTarget, regExpPrototype);
  if (prototype !== regExpPrototype) changePrototype(regexp, prototype);
  return regexp;
}

/** @js RegExp/2 */
export function callRegExp(_self: Value, given: Value, flags: Value): Value {
  const key = "constructor" as Key;
  const isSame = actsAsRegExp(given) && flags === undefined && given[key] === regExpPrototype[key];
  return isSame ? given : newRegExp(undefined, given, flags);
}
