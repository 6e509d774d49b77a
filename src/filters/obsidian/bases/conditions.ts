import { FilterError } from "tsfilter";
import { matches } from "../../_shared/text";
import { wikilinkInText } from "../syntax/wikilinks";
import { folderOf, nameKey } from "../text/names";
import { textsOf, type Yaml } from "../text/yaml";
import type { Vault } from "../vault/vault";
import { parseExpression, type Expression } from "./expression";
import { destinationOf, linksOf, tagsOf } from "./mentions";
import { areEqual, compareKeys, getterOf, isTruthy, sortKey, type Getter } from "./values";

/** What a base is evaluated against. */
export interface Scope {
  vault: Vault;
  /** The note that embeds the base. */
  page: string | undefined;
  /** Reports a part of the base that is passed over. */
  skip: (problem: string) => void;
}

export type Condition = (file: string) => boolean;

/** Turns a base's `filters` into a test. A statement that cannot be evaluated is reported and left out. */
export function compileFilters(scope: Scope, filters: Yaml): Condition | undefined {
  if (filters === undefined) return undefined;
  if (Array.isArray(filters)) return compileGroup(scope, "and", filters);
  if (!(filters instanceof Map)) return compileStatement(scope, String(filters));
  const groups = [...filters].flatMap(([name, members]) => compileGroup(scope, name, members) ?? []);
  return groups.length === 0 ? undefined : (file) => groups.every((group) => group(file));
}

function compileGroup(scope: Scope, name: string, members: Yaml): Condition | undefined {
  if (name !== "and" && name !== "or" && name !== "not") {
    scope.skip(`the filter "${name}" is none of and, or and not`);
    return undefined;
  }
  const tests = (Array.isArray(members) ? members : [members]).flatMap((member) => compileFilters(scope, member) ?? []);
  if (tests.length === 0) return undefined;
  if (name === "and") return (file) => tests.every((test) => test(file));
  return (file) => tests.some((test) => test(file)) === (name === "or");
}

function compileStatement(scope: Scope, statement: string): Condition | undefined {
  let expression: Expression;
  try {
    expression = parseExpression(statement);
  } catch (failure) {
    if (!(failure instanceof FilterError)) throw failure;
    scope.skip(`the filter ${statement.slice(0, 200)} cannot be read (${failure.message})`);
    return undefined;
  }
  const unsupported = new Set<string>();
  const getter = compile(scope, expression, unsupported);
  if (unsupported.size === 0) return (file) => isTruthy(getter(file));
  scope.skip(`the filter ${statement} uses ${[...unsupported].join(" and ")}, which is not supported`);
  return undefined;
}

function compile(scope: Scope, expression: Expression, unsupported: Set<string>): Getter {
  if (expression.kind === "value") return () => expression.value;
  const name = expression.kind === "name" ? expression.path.join(".") : expression.name;
  const operands = expression.kind === "name" ? [] : expression.args;
  const takesDates = name === "date" || (COMPARISONS.includes(name) && operands.some(isDateCall));
  const args = operands.map((operand) => {
    const getter = compile(scope, operand, unsupported);
    return takesDates ? asDate(scope, getter, operand.kind === "value") : getter;
  });
  const getter =
    expression.kind === "name" ? getterOf(scope.vault, expression.path, scope.page) : operation(scope, name, args);
  if (getter === undefined) unsupported.add(`"${name}"`);
  return getter ?? (() => undefined);
}

const COMPARISONS = ["==", "!=", "<", "<=", ">", ">="];

function isDateCall(expression: Expression): boolean {
  return expression.kind === "apply" && expression.name === "date";
}

/** 01/03/2024 is one day in London and another in Boston, so only a date that starts with its year counts. */
function asDate(scope: Scope, getter: Getter, isLiteral: boolean): Getter {
  return (file) => {
    const value = getter(file);
    if (typeof value !== "string" || value === "") return value;
    // A year alone will do, and so will a link to a daily note.
    if (matches(`${wikilinkInText(value)?.path ?? value}-01`, "^%d%d%d%d%-%d%d")) return value;
    scope.skip(`the date "${value}"${isLiteral ? "" : ` of ${file}`} is not written as YYYY-MM-DD`);
    return undefined;
  };
}

function operation(scope: Scope, name: string, args: Getter[]): Getter | undefined {
  const { vault } = scope;
  const [left, right] = args;
  const texts = (file: string): string[] => args.flatMap((arg) => textsOf(arg(file)));
  switch (name) {
    case "!":
      return (file) => !isTruthy(left(file));
    case "&&":
      return (file) => isTruthy(left(file)) && isTruthy(right(file));
    case "||":
      return (file) => isTruthy(left(file)) || isTruthy(right(file));
    case "==":
    case "!=":
      return (file) => areEqual(vault, file, left(file), right(file)) === (name === "==");
    case "<":
    case "<=":
    case ">":
    case ">=":
      return (file) => isInOrder(name, left(file), right(file));
    // Dates are compared as their ISO text.
    case "date":
      return left;
    case "link":
      return (file) => asLink(texts(file)[0] ?? "");
    case "file.hasTag":
      return (file) => hasTag(tagsOf(vault, file), texts(file));
    case "file.inFolder":
      return (file) => texts(file).some((folder) => isInFolder(file, folder));
    case "file.hasLink":
      return (file) => texts(file).some((target) => hasLink(scope, file, target));
    default:
      return undefined;
  }
}

function asLink(target: string): string {
  return wikilinkInText(target) === undefined ? `[[${target}]]` : target;
}

/** An empty value is neither less nor more than anything, and nor is a number than a text. */
function isInOrder(operator: string, left: Yaml, right: Yaml): boolean {
  const [first, second] = [sortKey(left), sortKey(right)];
  if (first === undefined || second === undefined || typeof first !== typeof second) return false;
  const order = compareKeys(first, second);
  return order === 0 ? operator.endsWith("=") : order < 0 === operator.startsWith("<");
}

/** A tag stands for those nested in it too. */
function hasTag(tags: string[], wanted: string[]): boolean {
  const prefixes = wanted.map((tag) => `${nameKey(string.gsub(tag, "^#", "")[0])}/`);
  return tags.some((tag) => prefixes.some((prefix) => `${nameKey(tag)}/`.startsWith(prefix)));
}

function isInFolder(file: string, folder: string): boolean {
  const [prefix] = string.gsub(`/${nameKey(folder)}/`, "/+", "/");
  return `/${nameKey(folderOf(file))}/`.startsWith(prefix);
}

function hasLink({ vault, page }: Scope, file: string, target: string): boolean {
  const wanted = nameKey(destinationOf(vault, wikilinkInText(target)?.path ?? target, page ?? ""));
  return linksOf(vault, file).some((link) => nameKey(link) === wanted);
}
