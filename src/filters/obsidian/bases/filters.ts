import { FilterError } from "tsfilter";
import { orElse } from "../failures";
import { isPublished } from "../publishing/policy";
import { isListedAttachment } from "../publishing/withheld";
import { isNote } from "../text/names";
import type { Yaml } from "../text/yaml";
import { allFiles } from "../vault/listing";
import { backlinksOf } from "../vault/mentions";
import { cached } from "../vault/vault";
import { report, type Base, type Settings } from "./base";
import { compileExpression, type Compiled } from "./language/compile";
import { parseExpression } from "./language/parse";
import { isTruthy } from "./language/values";

interface Condition extends Compiled {
  /** Whether only a file that links to the page can pass. */
  needsLinkToPage?: boolean;
}

/** The files that pass a view's filters and the base's. Filters that cannot be evaluated are a `FilterError`. */
export function matchingFiles(base: Base, view: Settings): string[] {
  const [page, vault] = [base.context.file, base.context.run.vault];
  const conditions = [base.settings, view].flatMap((part) => conjuncts(base, part.get("filters")));
  const [ofPage, general] = [true, false].map((wanted) => conditions.filter(({ usesThis }) => usesThis === wanted));
  if (page === undefined && ofPage.length > 0) {
    throw new FilterError(`The filters of ${base.name} use "this", but the document is not a file of the vault.`);
  }
  const passes = (file: string, tests: Condition[]): boolean =>
    orElse(
      () => tests.every(({ evaluate }) => isTruthy(evaluate({ vault, file, page }))),
      (problem) => {
        report(base, `${file} is left out, since a filter fails for it: ${problem}`);
        return false;
      },
    );
  const candidates = cached(vault.candidates, `${base.views.indexOf(view)} ${base.text}`, () => {
    return new Set(allFiles(vault).filter((file) => isPublished(vault, file) && passes(file, general)));
  });
  // When each of a site's pages lists what links to it, trying every file for each would take quadratic time.
  const isNarrow = page !== undefined && vault.backlinks !== undefined && ofPage.some((each) => each.needsLinkToPage);
  const files = isNarrow ? [page, ...backlinksOf(vault, page)].filter((file) => candidates.has(file)) : [...candidates];
  return files.filter((file) => passes(file, ofPage) && (isNote(file) || isListedAttachment(vault, file)));
}

/** The conditions that must all hold. */
function conjuncts(base: Base, filters: Yaml): Condition[] {
  if (filters === undefined) return [];
  if (Array.isArray(filters)) return filters.flatMap((member) => conjuncts(base, member));
  if (!(filters instanceof Map)) return [compileStatement(base, String(filters))];
  return [...filters].flatMap(([name, members]): Condition[] => {
    if (name === "and") return conjuncts(base, members);
    if (name !== "or" && name !== "not")
      throw new FilterError(`In ${base.name}, the filter "${name}" is none of and, or and not.`);
    const choices = (Array.isArray(members) ? members : [members])
      .map((member) => conjuncts(base, member))
      .filter((all) => all.length > 0);
    const evaluate: Condition["evaluate"] = (scope) =>
      choices.some((all) => all.every((each) => isTruthy(each.evaluate(scope)))) === (name === "or");
    return choices.length === 0 ? [] : [{ evaluate, usesThis: choices.flat().some(({ usesThis }) => usesThis) }];
  });
}

function compileStatement(base: Base, statement: string): Condition {
  const compiled = orElse(
    () => compileExpression(parseExpression(statement), base.formulas),
    (problem) => {
      throw new FilterError(
        `In ${base.name}, the filter ${statement.slice(0, 200)} cannot be evaluated: ${problem}${problem.endsWith("?") ? "" : "."}`,
      );
    },
  );
  const asksForLink =
    /^(?:file\.hasLink|(?:file\.links|list\((?:note\.)?\w+\)|(?:note\.)?\w+)\.contains)\(this(?:\.file)?\)$/;
  return { ...compiled, needsLinkToPage: asksForLink.test(statement) };
}
