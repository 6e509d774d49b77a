/** From this many bytes on, it pays to prepare a search: to check the subject, or to build a pattern or a table. */
export const LONG_SUBJECT = 256;

/** As from `string.find`: the positions of a match's first and last byte, then its captures. Nothing if there is none. */
export type Found = LuaMultiReturn<[start: number | undefined, last?: number, ...captures: (string | undefined)[]]>;

/** Finds a pattern in UTF-8 text. */
export interface Matcher {
  /** The first match at or after the byte position `from`; if `sticky`, only at it. */
  find: (subject: string, from: number, sticky?: boolean) => Found;
  /** A Lua pattern with which `gsub` and `gmatch` find the same matches in this subject, if there is one. */
  scanPattern?: (subject: string) => string | undefined;
  /** The Lua class of the bytes with which no match of `scanPattern` starts. */
  skipClass?: string;
  /**
   * A Lua pattern for the stretches of text outside which nothing matches, if each can be searched as a subject of its
   * own and that is likely to be quicker.
   */
  stretchPattern?: () => string | undefined;
  /** Present with the `stretchPattern` of the full engine. Gives a check that throws once the searches since have together run away. */
  watchWork?: () => () => void;
  /** Where each group of the latest match starts (at 2n - 1) and stops (at 2n; 0 if it is unset). */
  groupBounds?: LuaTable<number, number>;
}

/** A compiled regular expression, shared by every RegExp object that has its source and flags. */
export interface Program extends Matcher {
  groupCount: number;
  /** The number of each named group. */
  groupNames?: Record<string, number>;
  global: boolean;
  sticky: boolean;
  hasIndices: boolean;
  /** Whether `exec` starts at `lastIndex` and moves it. A stateless template has no such field. */
  usesLastIndex?: boolean;
  /** Rises when a leap misses and falls with every other search. */
  leapMisses: number;
  /** Present for an instance of a subclass, which may have methods of its own. */
  subclass?: SubclassMethods;
}

export type Replacer = (...parts: unknown[]) => unknown;

/** What takes the place of each builtin for an instance of a subclass. */
export interface SubclassMethods {
  exec: (regexp: RegExpObject, subject: string) => RegExpExecArray | undefined;
  match: (regexp: RegExpObject, subject: string) => string[] | undefined;
  matchAll: (regexp: RegExpObject, subject: string) => IterableIterator<RegExpExecArray>;
  search: (regexp: RegExpObject, subject: string) => number;
  replace: (regexp: RegExpObject, subject: string, replacement: string | Replacer) => string;
  split: (regexp: RegExpObject, subject: string, limit?: number) => string[];
}

export interface RegExpObject {
  "#[program]": Program;
  source: string;
  flags: string;
  lastIndex: number;
  "#[isFrozen]"?: true;
}

/** The metatable of a program's RegExp objects. They inherit every field, so that making one costs an empty table. */
export type RegExpTemplate = LuaMetatable<object, RegExpObject>;

const HIDDEN_KEYS = { lastIndex: "own" };

export function hasFlag(flags: string, flag: string): boolean {
  return string.find(flags, flag, 1, true)[0] !== undefined;
}

/**
 * For a literal without the flags `g` and `y` that does not run on the full engine. `flags` are in the order in which
 * `RegExp.prototype.flags` lists them.
 */
export function statelessTemplate(
  source: string,
  flags: string,
  matcher: Matcher,
  groupCount = 0,
  groupNames?: Record<string, number>,
): RegExpTemplate {
  const program = matcher as Program;
  program.groupCount = groupCount;
  program.groupNames = groupNames;
  program.global = hasFlag(flags, "g");
  program.sticky = hasFlag(flags, "y");
  program.hasIndices = hasFlag(flags, "d");
  const toString = (): string => "/" + source + "/" + flags;
  const fields = {
    "#[program]": program,
    source,
    flags,
    lastIndex: 0,
    global: program.global,
    sticky: program.sticky,
    hasIndices: program.hasIndices,
    ignoreCase: hasFlag(flags, "i"),
    multiline: hasFlag(flags, "m"),
    dotAll: hasFlag(flags, "s"),
    unicode: hasFlag(flags, "u"),
    toString,
  };
  return { __index: fields, __tostring: toString, "#hidden": HIDDEN_KEYS } as RegExpTemplate;
}

/** The same for any expression. An output without this needs nothing of `lastIndex`. */
export function regExpTemplate(
  source: string,
  flags: string,
  matcher: Matcher,
  groupCount?: number,
  groupNames?: Record<string, number>,
): RegExpTemplate {
  const template = statelessTemplate(source, flags, matcher, groupCount, groupNames);
  const program = matcher as Program;
  program.usesLastIndex = program.global || program.sticky;
  program.leapMisses = 0;
  return template;
}

/**
 * This does without the class, whose constructor would link the parser.
 * @builtin instanceof RegExp
 */
export function isRegExp(value: unknown): value is RegExpObject {
  return type(value) === "table" && type((value as RegExpObject)["#[program]"]) === "table";
}

/** A store would make the object's table grow, so it is left out where nothing could tell. */
export function rewind(regexp: RegExpObject): void {
  if (regexp.lastIndex !== 0 || regexp["#[isFrozen]"]) regexp.lastIndex = 0;
}

/** @builtin RegExp.prototype.toString */
export function regExpToString(regexp: RegExpObject): string {
  return "/" + regexp.source + "/" + regexp.flags;
}
