import type { AST } from "@eslint-community/regexpp";
import { invert, isSubset, LAST_CODE_POINT, setOf, SURROGATES, unite, type CodePointSet } from "./code-point-set.js";
import { propertySet, withCases } from "./unicode-data.js";

export const LINE_TERMINATORS = setOf(0x0a, 0x0d, 0x2028, 0x2029);
export const LEAD_SURROGATES: CodePointSet = [[0xd800, 0xdbff]];
export const TRAIL_SURROGATES: CodePointSet = [[0xdc00, 0xdfff]];

const DIGITS: CodePointSet = [[0x30, 0x39]];
const WORD_CHARACTERS = unite(DIGITS, [[0x41, 0x5a]], setOf(0x5f), [[0x61, 0x7a]]);
const WHITE_SPACE = unite(
  LINE_TERMINATORS,
  setOf(0x09, 0x0b, 0x0c, 0x20, 0xa0, 0x1680, 0x202f, 0x205f, 0x3000, 0xfeff),
  [[0x2000, 0x200a]],
);

export function underFlags(set: CodePointSet, flags: AST.Flags): CodePointSet {
  return flags.ignoreCase ? withCases(set, flags.unicode) : set;
}

export function wordCharacters(flags: AST.Flags): CodePointSet {
  return underFlags(WORD_CHARACTERS, flags);
}

export function joinSurrogates(lead: number, trail: number): number {
  return String.fromCharCode(lead, trail).codePointAt(0)!;
}

export function isSurrogatePair(lead: AST.Character, trail: AST.Character): boolean {
  return isSubset(setOf(lead.value), LEAD_SURROGATES) && isSubset(setOf(trail.value), TRAIL_SURROGATES);
}

/** The set of a dot, or of an escape such as `\d` or `\p{L}`. */
export function escapeSet(node: AST.CharacterSet, flags: AST.Flags): CodePointSet {
  if (node.kind === "any") return invert(flags.dotAll ? [] : LINE_TERMINATORS);
  if (node.kind === "property") {
    const set = propertySet(node.raw.slice("\\p{".length, -1));
    return underFlags(node.negate ? invert(set) : set, flags);
  }
  const set = node.kind === "digit" ? DIGITS : node.kind === "space" ? WHITE_SPACE : wordCharacters(flags);
  return node.negate ? invert(set) : set;
}

/** The characters and ranges of a class. Without the `u` flag, the parser gives an emoji as two halves. */
function listedCharacters(node: AST.CharacterClass): CodePointSet {
  const runs: [number, number][] = [];
  let previous: AST.Character | undefined;
  for (const element of node.elements) {
    if (element.type === "CharacterClassRange") {
      runs.push([element.min.value, element.max.value]);
      previous = element.max;
    } else if (element.type === "Character") {
      if (previous?.raw.length === 1 && element.raw.length === 1 && isSurrogatePair(previous, element)) {
        const [first, last] = runs.pop()!;
        const code = joinSurrogates(last, element.value);
        runs.push([first === last ? code : first, code]);
      } else {
        runs.push([element.value, element.value]);
      }
      previous = element;
    }
  }
  return unite(runs);
}

export function classSet(node: AST.CharacterClass, flags: AST.Flags): CodePointSet {
  const listed = listedCharacters(node);
  const escapes = node.elements.flatMap((element) =>
    element.type === "CharacterSet" ? escapeSet(element, flags) : [],
  );
  // Without the u flag, a class that holds every surrogate is meant to match what is written with them.
  const astral: CodePointSet = !flags.unicode && isSubset(SURROGATES, listed) ? [[0x10000, LAST_CODE_POINT]] : [];
  const set = unite(underFlags(listed, flags), escapes, astral);
  return node.negate ? invert(set) : set;
}
