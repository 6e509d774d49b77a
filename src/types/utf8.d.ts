// Of two overloads, the one that is loaded later is tried first.
/// <reference types="lua-types/5.3" />

declare namespace utf8 {
  /**
   * Runs over a string's characters, and gives the position of each in bytes, from 1, with its code point.
   * @example for (const [position, code] of utf8.codes("é!")) console.log(position, code);
   */
  function codes(text: string): LuaIterable<LuaMultiReturn<[position: number, code: number]>>;
}
