import type { AST } from "@eslint-community/regexpp";
import * as lua from "typescript-to-lua";
import { list, number } from "../lua/build.js";
import { callHelper, hoisted } from "../lua/references.js";
import { overlaps, packSet, sizeOf, SURROGATES, type CodePointSet } from "./code-point-set.js";
import { luaBytes } from "./lua-bytes.js";
import { utf8Bytes } from "./pattern-text.js";
import type { Tree } from "./tree.js";

/** A set of more runs than this is written packed. */
const MOST_LISTED_RUNS = 2;

/** Lua has only so many registers for the calls and lists that are open in one expression. */
const MOST_NESTING = 16;

type Lower = (part: Tree) => lua.Expression;

const luaBoolean = lua.createBooleanLiteral;

export function lowerSet(set: CodePointSet, mostListed = MOST_LISTED_RUNS): lua.Expression {
  if (set.length <= mostListed) return list(set.flat().map(number));
  return callHelper("unpackRanges", lua.createStringLiteral(packSet(set)));
}

export function onlyCharacter(tree: Tree): string | undefined {
  if (tree.kind !== "set" || sizeOf(tree.set) !== 1 || overlaps(tree.set, SURROGATES)) return undefined;
  return String.fromCodePoint(tree.set[0]![0]);
}

function lowerText(text: string): lua.Expression {
  return callHelper("textPiece", luaBytes(utf8Bytes(text)));
}

function lowerSequence(parts: Tree[], lower: Lower): lua.Expression {
  const joined: (Tree | string)[] = [];
  for (const part of parts) {
    const [previous, character] = [joined.at(-1), onlyCharacter(part)];
    if (typeof previous === "string" && character !== undefined) joined.splice(-1, 1, previous + character);
    else joined.push(character ?? part);
  }
  const pieces = joined.map((part) => (typeof part === "string" ? lowerText(part) : lower(part)));
  return pieces.length === 1 ? pieces[0]! : callHelper("sequencePiece", list(pieces));
}

/** The calls that build a pattern for the backtracking engine. Only the constructs that it uses get linked. */
export function lowerPiece(tree: Tree, flags: AST.Flags, depth = 0): lua.Expression {
  if (depth === MOST_NESTING) return hoisted("piece", lowerPiece(tree, flags));
  const lower: Lower = (part) => lowerPiece(part, flags, depth + 1);
  switch (tree.kind) {
    case "set":
      return onlyCharacter(tree) === undefined
        ? callHelper("setPiece", lowerSet(tree.set))
        : lowerSequence([tree], lower);
    case "sequence":
      return lowerSequence(tree.parts, lower);
    case "choice":
      return callHelper("choicePiece", list(tree.parts.map(lower)));
    case "repeat": {
      const counts = [number(tree.min), number(tree.max), luaBoolean(tree.greedy)];
      if (tree.body.kind === "set") return callHelper("runPiece", lowerSet(tree.body.set), ...counts);
      return callHelper("repeatPiece", lower(tree.body), ...counts);
    }
    case "capture":
      return callHelper("capturePiece", number(tree.group), lower(tree.body));
    case "backreference": {
      if (!flags.ignoreCase) return callHelper("backreferencePiece", number(tree.group));
      const reader = callHelper("caselessReader", callHelper(flags.unicode ? "unicodeCases" : "legacyCases"));
      return callHelper("backreferencePiece", number(tree.group), reader);
    }
    case "lookaround":
      return callHelper("lookaroundPiece", lower(tree.body), luaBoolean(tree.behind), luaBoolean(tree.negated));
    case "start":
      return callHelper("startPiece", luaBoolean(tree.multiline));
    case "end":
      return callHelper("endPiece", luaBoolean(tree.multiline));
    case "boundary":
      return callHelper("boundaryPiece", lowerSet(tree.words), luaBoolean(tree.negated));
  }
}
