import fs from "node:fs";
import { installedPath } from "../../support/installation.js";
import { unite, unpackNumbers, unpackSet, type CodePointSet } from "./code-point-set.js";

// Literals take Unicode's data from the runtime's tables and not from Node, so that every Node builds the same bytes.

const tablesRead = new Map<string, string[]>();

/** The strings of one constant in a generated file. */
function readTable(file: "cases" | "properties", name: string): string[] {
  const known = tablesRead.get(name);
  if (known !== undefined) return known;
  const source = fs.readFileSync(installedPath("src", "runtime", "regexp", "unicode", `${file}.generated.ts`), "utf8");
  const value = new RegExp(`^export const ${name} = ([^]*?);$`, "m").exec(source)?.[1] ?? "[]";
  const rows = [JSON.parse(value) as string | string[]].flat();
  tablesRead.set(name, rows);
  return rows;
}

const tablesOfProperty: [RegExp, string[]][] = [
  [/^(gc|General_Category)=/, ["GENERAL_CATEGORIES"]],
  [/^(sc|Script)=/, ["SCRIPTS"]],
  [/^(scx|Script_Extensions)=/, ["SCRIPT_EXTENSIONS", "SCRIPTS"]],
  [/^\w+$/, ["GENERAL_CATEGORIES", "BINARY_PROPERTIES"]],
];

/** The set that `\p{expression}` stands for. Throws a SyntaxError if there is no such property. */
export function propertySet(expression: string): CodePointSet {
  const tables = tablesOfProperty.find(([form]) => form.test(expression))?.[1] ?? [];
  const name = ` ${expression.slice(expression.indexOf("=") + 1)} `;
  const row = tables.flatMap((table) => readTable("properties", table)).find((found) => found.includes(name));
  if (row === undefined)
    throw new SyntaxError(`\\p{${expression}} is not a known Unicode property. Use a class instead.`);
  return unpackSet(row.slice(row.lastIndexOf(" ") + 1));
}

const successorsByFlag = new Map<boolean, Map<number, number>>();

/** Each cased character with the next in the cycle of its cases. */
function caseSuccessors(unicode: boolean): Map<number, number> {
  const known = successorsByFlag.get(unicode);
  if (known !== undefined) return known;
  const numbers = unpackNumbers(readTable("cases", unicode ? "UNICODE_CASE_CYCLES" : "LEGACY_CASE_CYCLES").join(""));
  const successors = new Map<number, number>();
  for (let index = 0, last = 0; index < numbers.length; index += 3) {
    const [gap = 0, span = 0, target = 0] = numbers.slice(index, index + 3);
    const first = last + gap;
    last = first + span;
    for (let step = 0; step <= span; step++)
      successors.set(first + step, target === 0 ? first + (step ^ 1) : target + step);
  }
  successorsByFlag.set(unicode, successors);
  return successors;
}

/** The set with whatever the `i` flag takes to be the same letter as one of its members. */
export function withCases(set: CodePointSet, unicode: boolean): CodePointSet {
  const successors = caseSuccessors(unicode);
  const cased = new Set(
    [...successors.keys()].filter((code) => set.some(([first, last]) => first <= code && code <= last)),
  );
  for (const code of cased) cased.add(successors.get(code) ?? code);
  return unite(
    set,
    [...cased].map((code) => [code, code]),
  );
}
