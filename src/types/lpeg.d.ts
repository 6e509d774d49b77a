/** Parsing expression grammars. They match bytes, and positions count from 1. */
declare namespace lpeg {
  /** A pattern. The methods after `match` compile to LPeg's operators. */
  interface Pattern {
    /** The first capture or, if there is none, the position after the match; `undefined` if it fails. */
    match(subject: string, start?: number, ...args: unknown[]): unknown;
    /** `p * next`: this, then `next`. */
    mul: LuaMultiplicationMethod<PatternLike, Pattern>;
    /** `p + other`: this or, failing that, `other`. */
    add: LuaAdditionMethod<PatternLike, Pattern>;
    /** `p - other`: this, where `other` does not match. */
    sub: LuaSubtractionMethod<PatternLike, Pattern>;
    /** `p ^ n`: at least `n` times or, if `n` is negative, at most `-n` times. */
    pow: LuaPowerMethod<number, Pattern>;
    /** `p / how`: passes the captures through a template, a choice of one, a table or a function. */
    div: LuaDivisionMethod<string | number | Readonly<Record<string, unknown>> | CaptureFunction, Pattern>;
    /** `p % fold`: folds the captures into the one before. Needs LPeg 1.1. */
    mod: LuaModuloMethod<CaptureFunction, Pattern>;
    /** `-p`: matches nothing, where this does not match. */
    unm: LuaNegationMethod<Pattern>;
    /** `#p`: matches nothing, where this matches. */
    len: LuaLengthMethod<Pattern>;
  }

  type CaptureFunction = (...captures: never[]) => unknown;
  type MatchFunction = (subject: string, position: number, ...captures: never[]) => unknown;
  /** Rules by name. The key `1` holds the first rule or its name. */
  interface Grammar {
    readonly [rule: string | number]: PatternLike;
  }
  /** A string matches itself, a number that many bytes, and a boolean always or never. */
  type PatternLike = Pattern | string | number | boolean | MatchFunction;
  type CharacterClass =
    "alnum" | "alpha" | "cntrl" | "digit" | "graph" | "lower" | "print" | "punct" | "space" | "upper" | "xdigit";

  /** Matches nothing, where the text just before matches a pattern of fixed length. */
  function B(pattern: PatternLike): Pattern;
  /** Captures the matched text. */
  function C(pattern: PatternLike): Pattern;
  /** Captures the nth extra argument of `match`. */
  function Carg(n: number): Pattern;
  /** Captures again what the latest group of this name did. */
  function Cb(name: string | number): Pattern;
  /** Captures these values. */
  function Cc(...values: unknown[]): Pattern;
  /** Folds the captures into one. */
  function Cf(pattern: PatternLike, fold: CaptureFunction): Pattern;
  /** Groups the captures, optionally under a name. */
  function Cg(pattern: PatternLike, name?: string | number): Pattern;
  /** Lets a function decide, during the match, whether and how far it goes on. */
  function Cmt(pattern: PatternLike, decide: MatchFunction): Pattern;
  /** Captures the position. */
  function Cp(): Pattern;
  /** Captures the matched text, with each inner capture's value in place of what it matched. */
  function Cs(pattern: PatternLike): Pattern;
  /** Captures an array of the inner captures; named groups become its fields. */
  function Ct(pattern: PatternLike): Pattern;
  /** Makes a pattern. */
  function P(value: PatternLike): Pattern;
  /**
   * Makes a pattern of a grammar.
   * @example lpeg.P({ 1: "list", list: lpeg.P("(").mul(lpeg.V("list").pow(0)).mul(")") })
   * @adapter withFirstRule
   */
  function P(grammar: Grammar): Pattern;
  /** One byte in any of the ranges, each given by its ends: `"az"`. */
  function R(...ranges: string[]): Pattern;
  /** One byte out of these. */
  function S(bytes: string): Pattern;
  /** The rule of this name in the enclosing grammar. */
  function V(rule: string | number): Pattern;
  /** A pattern for each character class of the current locale. */
  function locale(): Record<CharacterClass, Pattern>;
  /** The same as `pattern.match`. */
  function match(pattern: PatternLike, subject: string, start?: number, ...args: unknown[]): unknown;
  /** Prints a pattern's instructions, in a debugging build of LPeg. */
  function pcode(pattern: Pattern): void;
  /** Prints a pattern's tree, in a debugging build of LPeg. */
  function ptree(pattern: Pattern): void;
  /** Sets how many choices and calls may be pending. */
  function setmaxstack(size: number): void;
  function type(value: unknown): "pattern" | undefined;
  /**
   * One UTF-8 character between two code points. It needs LPeg 1.1, which pandoc's own builds have from 3.1.9.
   * @optional
   */
  function utfR(first: number, last: number): Pattern;
  /** A function up to LPeg 1.0, and then a string. */
  const version: string | (() => string);
}
