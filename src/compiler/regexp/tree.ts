import type { AST } from "@eslint-community/regexpp";
import {
  classSet,
  escapeSet,
  isSurrogatePair,
  joinSurrogates,
  LEAD_SURROGATES,
  TRAIL_SURROGATES,
  underFlags,
  wordCharacters,
} from "./character-sets.js";
import { isSubset, membersOf, setOf, SURROGATES, unite, type CodePointSet } from "./code-point-set.js";
import { loneSurrogate, type ParsedLiteral } from "./parse.js";

/** A pattern with its flags applied: every character is a set, and every group a number. */
export type Tree =
  | { kind: "set"; set: CodePointSet }
  | { kind: "sequence" | "choice"; parts: Tree[] }
  | { kind: "repeat"; body: Tree; min: number; max: number; greedy: boolean }
  | { kind: "capture"; body: Tree; group: number }
  | { kind: "backreference"; group: number }
  | { kind: "lookaround"; body: Tree; behind: boolean; negated: boolean }
  | { kind: "start" | "end"; multiline: boolean }
  | { kind: "boundary"; words: CodePointSet; negated: boolean };

/** No subject is this long, so a greater count may be taken for it. */
const GREATEST_COUNT = 0x7fffffff;

export function buildTree(literal: ParsedLiteral): Tree {
  return choiceTree(literal.pattern.alternatives, literal);
}

/** A tree and all that lies within it. */
export function subtreesOf(tree: Tree): Tree[] {
  return [tree, ...("parts" in tree ? tree.parts : "body" in tree ? [tree.body] : []).flatMap(subtreesOf)];
}

function choiceTree(alternatives: AST.Alternative[], literal: ParsedLiteral): Tree {
  const parts = alternatives.map((alternative) => sequenceTree(alternative.elements, literal));
  if (parts.every((part) => part.kind === "set")) return { kind: "set", set: unite(...parts.map(({ set }) => set)) };
  return parts.length === 1 ? parts[0]! : { kind: "choice", parts };
}

function sequenceTree(elements: AST.Element[], literal: ParsedLiteral): Tree {
  const parts: Tree[] = [];
  for (const element of literal.flags.unicode ? elements : withWholeCharacters(elements)) {
    const part = elementTree(element, literal);
    const pair = literal.flags.unicode ? undefined : surrogatePairSet(parts.at(-1), part);
    if (pair !== undefined) parts.splice(-1, 1, { kind: "set", set: pair });
    else parts.push(...(part.kind === "sequence" ? part.parts : [part]));
  }
  if (
    !literal.flags.unicode &&
    parts.some((part) => isSetWithin(part.kind === "repeat" ? part.body : part, SURROGATES))
  ) {
    throw loneSurrogate(literal);
  }
  return parts.length === 1 ? parts[0]! : { kind: "sequence", parts };
}

/** Joins the two halves of an emoji, so that a quantifier after it repeats both. */
function withWholeCharacters(elements: AST.Element[]): AST.Element[] {
  const whole: AST.Element[] = [];
  for (const element of elements) {
    const lead = whole.at(-1);
    const trail = element.type === "Quantifier" ? element.element : element;
    if (lead?.type === "Character" && trail.type === "Character" && isSurrogatePair(lead, trail)) {
      const character = { ...trail, value: joinSurrogates(lead.value, trail.value) };
      whole.splice(-1, 1, element.type === "Quantifier" ? { ...element, element: character } : character);
    } else {
      whole.push(element);
    }
  }
  return whole;
}

function isSetWithin(tree: Tree | undefined, bounds: CodePointSet): tree is Tree & { kind: "set" } {
  return tree?.kind === "set" && tree.set.length > 0 && isSubset(tree.set, bounds);
}

/** The characters that a lead and a trail surrogate spell, as in `[\uD800-\uDBFF][\uDC00-\uDFFF]`, if these are such. */
function surrogatePairSet(leads: Tree | undefined, trails: Tree): CodePointSet | undefined {
  if (!isSetWithin(leads, LEAD_SURROGATES) || !isSetWithin(trails, TRAIL_SURROGATES)) return undefined;
  return unite(
    membersOf(leads.set).flatMap((lead) =>
      trails.set.map(([first, last]) => [joinSurrogates(lead, first), joinSurrogates(lead, last)] as const),
    ),
  );
}

function assertionTree(node: AST.Assertion, literal: ParsedLiteral): Tree {
  switch (node.kind) {
    case "start":
    case "end":
      return { kind: node.kind, multiline: literal.flags.multiline };
    case "word":
      return { kind: "boundary", words: wordCharacters(literal.flags), negated: node.negate };
    default: {
      const body = choiceTree(node.alternatives, literal);
      return { kind: "lookaround", body, behind: node.kind === "lookbehind", negated: node.negate };
    }
  }
}

function elementTree(node: AST.Element, literal: ParsedLiteral): Tree {
  const { flags, groups } = literal;
  switch (node.type) {
    case "Character":
      return { kind: "set", set: underFlags(setOf(node.value), flags) };
    case "CharacterSet":
      return { kind: "set", set: escapeSet(node, flags) };
    case "CharacterClass":
      return { kind: "set", set: classSet(node, flags) };
    case "Group":
      return choiceTree(node.alternatives, literal);
    case "CapturingGroup":
      return { kind: "capture", body: choiceTree(node.alternatives, literal), group: groups.indexOf(node) + 1 };
    case "Backreference":
      return { kind: "backreference", group: groups.indexOf([node.resolved].flat()[0]!) + 1 };
    case "Assertion":
      return assertionTree(node, literal);
    case "Quantifier": {
      const min = Math.min(node.min, GREATEST_COUNT);
      const max = node.max > GREATEST_COUNT ? Infinity : node.max;
      return { kind: "repeat", body: elementTree(node.element, literal), min, max, greedy: node.greedy };
    }
    case "ExpressionCharacterClass":
      throw new Error(`${node.raw} needs the v flag, which parsing refuses`);
  }
}
