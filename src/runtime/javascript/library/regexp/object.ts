import type { Table } from "../../../core/lua";
import { hasFlag } from "../../../regexp/program";
import { metaFor } from "../../objects/metatables";
import { emptyShape, WRITABLE, type Shape } from "../../objects/shapes";
import { toText } from "../../values/convert";
import { slotOf, toBoolean, type JsObject, type Value } from "../../values/types";
import { requireSlot } from "../common/receivers";
import { requireObject } from "../object/descriptors";
import type { Pattern } from "./patterns";

/** @js RegExp.prototype */
export const regExpPrototype: JsObject = {};

const regExpShape: Shape = { next: {}, count: 1, parent: emptyShape, key: "lastIndex", flags: WRITABLE };

/** A new RegExp object. */
export function regExpLiteral(pattern: Pattern): JsObject {
  const meta = rawget(regExpPrototype, "#object") ?? metaFor(regExpPrototype, "#object");
  return setmetatable({ "#shape": regExpShape, "#regexp": pattern, lastIndex: 0 }, meta as Table);
}

function patternPart(self: Value, name: string): Pattern | undefined {
  return self === regExpPrototype ? undefined : requireSlot<Pattern>(self, "#regexp", `RegExp.prototype.${name}`);
}

function flagOf(self: Value, name: string, flag: string): Value {
  const pattern = patternPart(self, name);
  return pattern && hasFlag(pattern.flags, flag);
}

/** @js get RegExp.prototype.source @always */
export function regExpSource(self: Value): Value {
  return patternPart(self, "source")?.source ?? "(?:)";
}

/** @js get RegExp.prototype.flags @always */
export function regExpFlags(self: Value): Value {
  const pattern = slotOf(self, "#regexp") as Pattern | undefined;
  if (pattern !== undefined) return pattern.flags;
  const object = requireObject(self, "RegExp.prototype.flags getter");
  const names = "d:hasIndices g:global i:ignoreCase m:multiline s:dotAll u:unicode y:sticky";
  let flags = "";
  for (const [flag, name] of string.gmatch(names, "(.):(%a+)")) if (toBoolean(object[name])) flags += flag;
  return flags;
}

/** @js get RegExp.prototype.hasIndices */
export function regExpHasIndices(self: Value): Value {
  return flagOf(self, "hasIndices", "d");
}

/** @js get RegExp.prototype.global */
export function regExpGlobal(self: Value): Value {
  return flagOf(self, "global", "g");
}

/** @js get RegExp.prototype.ignoreCase */
export function regExpIgnoreCase(self: Value): Value {
  return flagOf(self, "ignoreCase", "i");
}

/** @js get RegExp.prototype.multiline */
export function regExpMultiline(self: Value): Value {
  return flagOf(self, "multiline", "m");
}

/** @js get RegExp.prototype.dotAll */
export function regExpDotAll(self: Value): Value {
  return flagOf(self, "dotAll", "s");
}

/** @js get RegExp.prototype.unicode */
export function regExpUnicode(self: Value): Value {
  return flagOf(self, "unicode", "u");
}

/** @js get RegExp.prototype.sticky */
export function regExpSticky(self: Value): Value {
  return flagOf(self, "sticky", "y");
}

/** @js RegExp.prototype.toString @always */
export function regExpToString(self: Value): Value {
  const object = requireObject(self, "RegExp.prototype.toString");
  return `/${toText(object.source)}/${toText(object.flags)}`;
}
