import { FilterError } from "tsfilter";
import { compileFunction, compileMethod, type Evaluate } from "./calls";
import { FILE_FIELDS, propertyValue, propertyValues } from "./files";
import { memberOf } from "./members";
import { operate } from "./operators";
import { parseExpression, type Expression } from "./parse";
import { unknownName } from "./unknown";
import { isTruthy, textOf, VaultFile, type Value } from "./values";

export interface Compiled {
  evaluate: Evaluate;
  /** Whether it depends on the page that shows the base. */
  usesThis: boolean;
}

/** A base's formulas, which are compiled when they are first named. */
export interface Formulas {
  texts: Map<string, string>;
  /** False while one is being compiled. */
  compiled: Map<string, Compiled | false>;
}

interface Compilation {
  formulas: Formulas;
  usesThis: boolean;
}

/** Makes a function of an expression. A mistake that would be one for every file is a `FilterError` now. */
export function compileExpression(expression: Expression, formulas: Formulas): Compiled {
  const compilation = { formulas, usesThis: false };
  const evaluate = compile(compilation, expression);
  return { evaluate, usesThis: compilation.usesThis };
}

function compile(compilation: Compilation, expression: Expression): Evaluate {
  const part = (inner: Expression): Evaluate => compile(compilation, inner);
  switch (expression.kind) {
    case "value":
      return () => expression.value;
    case "name":
      compilation.usesThis ||= expression.name === "this";
      return compileName(expression.name);
    case "list": {
      const items = expression.items.map(part);
      return (scope) => items.map((item) => item(scope));
    }
    case "object": {
      const entries = expression.entries.map(([key, value]) => ({ key, value: part(value) }));
      return (scope) => new Map(entries.map(({ key, value }) => [key, value(scope)]));
    }
    case "member":
      return compileMember(compilation, expression.owner, expression.key);
    case "call": {
      const { owner, name, args } = expression;
      return owner === undefined
        ? compileFunction(name, args.map(part))
        : compileMethod(part(owner), name, args.map(part));
    }
    case "operator": {
      const [name, left, right] = [expression.name, part(expression.left), part(expression.right)];
      if (name === "&&") return (scope) => isTruthy(left(scope)) && isTruthy(right(scope));
      if (name === "||") return (scope) => isTruthy(left(scope)) || isTruthy(right(scope));
      return (scope) => operate(name, left(scope), right(scope));
    }
  }
}

function compileName(name: string): Evaluate {
  if (name === "file") return ({ file }) => new VaultFile(file);
  if (name === "this") return ({ page }) => (page === undefined ? undefined : new VaultFile(page));
  if (name === "note") return ({ vault, file }) => propertyValues(vault, file);
  return ({ vault, file, locals }) => (locals?.has(name) ? locals.get(name) : propertyValue(vault, file, name));
}

function compileMember(compilation: Compilation, owner: Expression, key: Expression): Evaluate {
  const root = owner.kind === "name" ? owner.name : undefined;
  const name = key.kind === "value" ? textOf(key.value) : undefined;
  if (root === "formula" && name !== undefined) return compileFormula(compilation, name);
  if (root === "file" && name !== undefined && !FILE_FIELDS.has(name)) {
    throw unknownName(`a file has no "${name}"`, name, [...FILE_FIELDS.keys()]);
  }
  const [ownerOf, keyOf] = [compile(compilation, owner), compile(compilation, key)];
  if (root === "note") return (scope) => propertyValue(scope.vault, scope.file, textOf(keyOf(scope)));
  // `this.name` is the page's property of that name, and `this.file.name` the name of its file.
  if (root !== "this" || name === "file") return (scope) => memberOf(scope, ownerOf(scope), keyOf(scope));
  return (scope) => {
    if (scope.page === undefined) return undefined;
    return name === "note"
      ? propertyValues(scope.vault, scope.page)
      : propertyValue(scope.vault, scope.page, textOf(keyOf(scope)));
  };
}

function compileFormula(compilation: Compilation, name: string): Evaluate {
  const { texts, compiled } = compilation.formulas;
  const text = texts.get(name);
  if (text === undefined) throw new FilterError(`there is no formula "${name}"`);
  let formula = compiled.get(name);
  if (formula === false) throw new FilterError(`the formula "${name}" depends on itself`);
  if (formula === undefined) {
    compiled.set(name, false);
    try {
      formula = remembering(compileExpression(parseExpression(text.trim() || "null"), compilation.formulas));
    } finally {
      compiled.delete(name);
    }
    compiled.set(name, formula);
  }
  compilation.usesThis ||= formula.usesThis;
  return formula.evaluate;
}

/** Formulas that each name another twice would take exponential time, and `random()` must give a row one value. */
function remembering({ evaluate, usesThis }: Compiled): Compiled {
  const results = new Map<string, Value>();
  const once: Evaluate = (scope) => {
    if (!results.has(scope.file)) results.set(scope.file, evaluate({ ...scope, locals: undefined }));
    return results.get(scope.file);
  };
  return { evaluate: once, usesThis };
}
