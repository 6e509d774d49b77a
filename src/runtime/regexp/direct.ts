import { byteLength } from "../core/lua";
import { regExpTest } from "./exec";
import { LONG_SUBJECT, type RegExpObject, type Replacer } from "./program";
import { regExpReplaceWithCall, regExpReplaceWithText } from "./replace";

// These serve a literal whose Lua pattern is always exact, but may take quadratic time on a long subject.

const luaFind = string.find;
const luaGsub = string.gsub as (text: string, pattern: string, by: unknown, most?: number) => LuaMultiReturn<[string]>;

export function testDirectly(subject: string, pattern: string, regexp: RegExpObject): boolean {
  if (byteLength(subject) >= LONG_SUBJECT) return regExpTest(regexp, subject);
  const [start] = luaFind(subject, pattern);
  return start !== undefined;
}

export function replaceDirectlyWithText(
  subject: string,
  pattern: string,
  luaTemplate: string,
  regexp: RegExpObject,
  template: string,
  most?: number,
): string {
  if (byteLength(subject) >= LONG_SUBJECT) return regExpReplaceWithText(subject, regexp, template);
  const [replaced] = luaGsub(subject, pattern, luaTemplate, most);
  return replaced;
}

export function replaceDirectlyWithCall(
  subject: string,
  pattern: string,
  replacer: Replacer,
  regexp: RegExpObject,
  most?: number,
): string {
  if (byteLength(subject) >= LONG_SUBJECT) return regExpReplaceWithCall(subject, regexp, replacer);
  const [replaced] = luaGsub(subject, pattern, replacer, most);
  return replaced;
}
