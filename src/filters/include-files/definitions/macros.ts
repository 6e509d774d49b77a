import { collect, markdownDialect } from "tsfilter";
import { mentions, mentionsElement } from "../../_shared/scan";
import type { Source } from "../../_shared/source";
import { textsAfter } from "../../_shared/text";
import { attempt } from "../../_shared/attempt";
import { byNearness, indexBy, memoized, type Book, type Member } from "./book";

/** One TeX definition, as it was typed. */
interface Macro {
  readonly command: string;
  readonly text: string;
  /** Its place among all the book's. */
  readonly order: number;
}

const COMMANDS = [
  "newcommand",
  "renewcommand",
  "providecommand",
  "DeclareMathOperator",
  "DeclareRobustCommand",
  "newenvironment",
  "def",
  "gdef",
  "let",
];
const MAX_MACROS_IN_FILE = 1000000;

/** Returns a function that gives the pass which applies the other files' macros to a member's formulas. */
export function sharedMacros(book: Book): (member: Member, source: Source) => pandoc.Filter | undefined {
  const macrosOf = memoized(macrosIn);
  const withMacro = indexBy(book, (member) => macrosOf(member).keys());

  /** As in one file, the latest definition counts. A file further on may supply a new macro, but change none. */
  const lookUp = (member: Member, name: string): Macro | undefined => {
    const owners = withMacro(name);
    const isInForce = (owner: Member): boolean => owner.order < member.order || owner.chain.includes(member);
    const inForce = byNearness(member, owners.filter(isInForce));
    const later = owners.filter((owner) => macrosOf(owner).get(name)?.command !== "renewcommand");
    const owner = owners.includes(member) ? member : (inForce[0] ?? later[0]);
    return owner === undefined ? undefined : macrosOf(owner).get(name);
  };

  return (member, source) => {
    if (!mentionsElement(source, "Math")) return undefined;
    const find = memoized((name: string) => lookUp(member, name));
    // The reader has applied the file's own.
    const foreignIn = (tex: string): string[] =>
      namesIn(tex).filter((name) => find(name) !== undefined && !macrosOf(member).has(name));
    if (foreignIn(source.json).length === 0) return undefined;
    const expanded = memoized((tex: string) => expand(member, tex, needed(foreignIn(tex), find)));
    return { Math: (math) => pandoc.Math(math.mathtype, expanded(math.text)) };
  };
}

function namesIn(tex: string): string[] {
  return textsAfter(tex, "\\").flatMap((rest) => {
    const match = /^begin\{([a-zA-Z]+)/.exec(rest) ?? /^([a-zA-Z]+)/.exec(rest);
    return match === null ? [] : [match[1]];
  });
}

/** The macros of these names, and those that they use in turn. */
function needed(names: readonly string[], find: (name: string) => Macro | undefined): Macro[] {
  const seen = new Set(names);
  const macros: Macro[] = [];
  for (const name of seen) {
    const macro = find(name);
    if (macro === undefined) continue;
    macros.push(macro);
    for (const inner of namesIn(macro.text)) seen.add(inner);
  }
  return macros.sort((a, b) => a.order - b.order);
}

function expand({ source }: Member, tex: string, macros: readonly Macro[]): string {
  if (macros.length === 0) return tex;
  const text = `${macros.map((macro) => macro.text).join("\n\n")}\n\n$$${tex}$$`;
  const doc = attempt(() => pandoc.read(text, source.inclusion?.format ?? markdownDialect()));
  return doc === undefined ? tex : (collect(doc.blocks, "Math").at(-1)?.text ?? tex);
}

/** The last definition of each name. The reader keeps them as raw TeX. */
function macrosIn({ source, content, order }: Member): Map<string, Macro> {
  const macros = new Map<string, Macro>();
  if (!mentions(source, "\\") || !COMMANDS.some((command) => mentions(source, `\\${command}`))) return macros;
  let count = order * MAX_MACROS_IN_FILE;
  for (const { format, text } of [...collect(content, "RawBlock"), ...collect(content, "RawInline")]) {
    if (format !== "tex" && format !== "latex") continue;
    for (const definition of splitDefinitions(text)) {
      const match = /^\\([a-zA-Z]+)[\s*{]*\\?([a-zA-Z]+)/.exec(definition);
      if (match !== null) macros.set(match[2], { command: match[1], text: definition, order: count++ });
    }
  }
  return macros;
}

/** Cuts raw TeX before each defining command that is outside braces and comments. */
function splitDefinitions(tex: string): string[] {
  const starts: number[] = [];
  let depth = 0;
  for (const match of tex.matchAll(/\\([a-zA-Z]+)|\\[{}%]|%[^\n]*|[{}]/g)) {
    const [token, command = ""] = match;
    if (token === "{") depth++;
    else if (token === "}") depth = Math.max(depth - 1, 0);
    else if (depth === 0 && COMMANDS.includes(command)) starts.push(match.index);
  }
  return starts.map((start, index) => tex.slice(start, starts.at(index + 1)));
}
