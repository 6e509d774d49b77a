// Intl.Collator tells only which of two strings comes first. The weights behind that order are in ICU's root collation
// table, which is part of the Node executable.
import { readFileSync } from "node:fs";
import { readCodePointTrie, readStringTrie } from "./icu-tries.js";

/** The end of the table's header: its format's name, "UCol", and version 5. */
const SIGNATURE = Buffer.from("UCol\x05", "latin1");
const SECTION = { trie: 7, wideValues: 9, values: 11, rootElements: 12, contexts: 13 };
const TAG = {
  longPrimary: 1,
  longSecondary: 2,
  latinPair: 4,
  expansion: 5,
  wideExpansion: 6,
  prefix: 8,
  contraction: 9,
  digit: 10,
  nul: 11,
  range: 14,
  unassigned: 15,
};
const COMMON = 0x0500;

function findRootTable() {
  const executable = readFileSync(process.execPath);
  for (let at = executable.indexOf(SIGNATURE); at >= 0; at = executable.indexOf(SIGNATURE, at + 1)) {
    const header = at - 12;
    if (executable.readUInt16LE(header + 2) !== 0x27da) continue;
    const table = executable.subarray(header + executable.readUInt16LE(header));
    // The tables of single languages have the same header, but no list of root elements.
    const hasSections = table.readInt32LE(0) > SECTION.contexts;
    if (hasSections && table.readInt32LE(SECTION.contexts * 4) > table.readInt32LE(SECTION.rootElements * 4))
      return table;
  }
  throw new Error(`${process.execPath} holds no ICU collation table of format 5. Use an official build of Node.`);
}

const tagOf = (value) => ((value & 0xff) >= 0xc0 ? value & 0xf : undefined);

function element(primary, secondary = COMMON, lowest = COMMON) {
  return { primary: primary >>> 0, secondary, tertiary: lowest & 0x3f3f, isCapital: (lowest & 0xc000) !== 0 };
}

/** Counts on from a primary weight of three bytes. Each byte leaves out a few reserved values. */
function primaryAfter(primary, distance, isCompressible) {
  const [least, count] = isCompressible ? [4, 251] : [2, 254];
  const third = ((primary >>> 8) & 0xff) - 2 + distance;
  const second = ((primary >>> 16) & 0xff) - least + Math.floor(third / 254);
  const first = (primary >>> 24) + Math.floor(second / count);
  return (first << 24) | (((second % count) + least) << 16) | (((third % 254) + 2) << 8);
}

/**
 * Returns `numberPrimary`, the weight of a number under the option `numeric`, and `entriesOf(character)`: the
 * `[text, collation elements]` of that character and of the sequences that it decides, if it has weights of its own.
 */
export function readRootCollation() {
  const table = findRootTable();
  const section = (name) => table.subarray(table.readInt32LE(SECTION[name] * 4));
  const [values, wideValues, contexts] = ["values", "wideValues", "contexts"].map(section);
  const valueOf = readCodePointTrie(section("trie"));

  function elementsOf(value, code) {
    const index = value >>> 13;
    const indices = () => Array.from({ length: (value >> 8) & 31 }, (_, offset) => index + offset);
    const wide = (at) => [wideValues.readUInt32LE(at * 8 + 4), wideValues.readUInt32LE(at * 8)];
    switch (tagOf(value)) {
      case undefined:
        return value === 0 ? [] : [element(value & 0xffff0000, value & 0xff00, (value & 0xff) << 8)];
      case TAG.longPrimary:
        return [element(value & 0xffffff00)];
      case TAG.longSecondary:
        return [element(0, value >>> 16, value & 0xff00)];
      case TAG.latinPair:
        return [element(value & 0xff000000, COMMON, (value >> 8) & 0xff00), element(0, value & 0xff00)];
      case TAG.expansion:
        return indices().flatMap((at) => elementsOf(values.readUInt32LE(at * 4), code));
      case TAG.wideExpansion:
        return indices()
          .map(wide)
          .map(([primary, rest]) => element(primary, rest >>> 16, rest & 0xffff));
      case TAG.digit:
      case TAG.nul:
        return elementsOf(values.readUInt32LE(index * 4), code);
      case TAG.range: {
        const [primary, shape] = wide(index);
        return [element(primaryAfter(primary, (code - (shape >> 8)) * (shape & 0x7f), (shape & 0x80) !== 0))];
      }
      default:
        throw new Error(`U+${code.toString(16)} has a kind of collation value that this script cannot read`);
    }
  }

  function entriesOf(character) {
    const code = character.codePointAt(0);
    const value = valueOf(code);
    const tag = tagOf(value);
    if (tag === TAG.unassigned) return [];
    if (tag !== TAG.prefix && tag !== TAG.contraction) return [[character, elementsOf(value, code)]];
    const index = value >>> 13;
    const alone = contexts.readUInt16LE(index * 2) * 0x10000 + contexts.readUInt16LE(index * 2 + 2);
    const sequences = readStringTrie(contexts, index + 2).map(([other, inContext]) =>
      tag === TAG.contraction
        ? [character + other, elementsOf(inContext, code)]
        : [other + character, [...entriesOf(other)[0][1], ...elementsOf(inContext, code)]],
    );
    return [[character, elementsOf(alone, code)], ...sequences];
  }

  return { entriesOf, numberPrimary: (table.readUInt32LE(4) & 0xff000000) >>> 0 };
}
