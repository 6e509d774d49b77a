import * as lua from "typescript-to-lua";
import { moveToPrecedingTemp } from "typescript-to-lua/dist/transformation/visitors/expression-list.js";
import type { RuntimeIndex } from "../builtins.js";
import { callHelper } from "../lua/references.js";
import { originOf, type Origin } from "../origin.js";
import ts from "../typescript.js";
import { attributeOrderer } from "./attribute-order.js";
import type { Frame } from "./jumps.js";
import { checkedByUse } from "./use-checks.js";
import { isConstant } from "./variables.js";
import { readsVersionParts } from "./versions.js";
import type { WholeProgram } from "./whole-program.js";

/** A result and the statements that must run before it. */
export interface Captured<T> {
  before: lua.Statement[];
  result: T;
}

/** TSTL's context for one file, with what our visitors share. */
export class Lowering extends lua.TransformationContext {
  override readonly luaTarget = lua.LuaTarget.Lua53;
  readonly origin: Origin;
  /** In src/runtime, operators and array stores are Lua's own. */
  readonly isRuntime: boolean;
  /** Expressions that were evaluated already, and where their value is. */
  readonly evaluated = new Map<ts.Node, lua.Expression>();
  /** Links of optional chains whose test for undefined is in place. */
  readonly guarded = new Set<ts.Node>();
  /** Whether a call may change a variable, by its declaration. */
  readonly changedByCalls = new Map<ts.Node, boolean>();
  /** The variable that holds each class. */
  readonly owners = new Map<ts.Node, lua.Identifier>();
  /** The functions, loops and `try` blocks around the current statement. */
  readonly frames: Frame[] = [];
  /** Methods that the current top-level statement defines; "*" stands for a computed name. */
  methodNames: string[] = [];
  private temporaries = 0;

  constructor(
    program: ts.Program,
    sourceFile: ts.SourceFile,
    visitors: lua.VisitorMap,
    readonly runtime: RuntimeIndex,
    readonly whole: WholeProgram,
  ) {
    super(program, sourceFile, visitors);
    this.origin = originOf(sourceFile.fileName);
    this.isRuntime = this.origin === "runtime";
  }

  override transformExpression(node: lua.ExpressionLikeNode): lua.Expression {
    const value = this.evaluated.get(node) ?? at(node, checkedByUse(node, super.transformExpression(node), this));
    if (readsVersionParts(node, this.checker)) return callHelper("versionParts", value);
    const orderer = this.isRuntime ? undefined : attributeOrderer(node as ts.Expression, this.checker);
    return orderer === undefined ? value : callHelper(orderer, value);
  }

  override transformStatements(nodes: lua.StatementLikeNode | readonly lua.StatementLikeNode[]): lua.Statement[] {
    return [nodes].flat().flatMap((node) => super.transformStatements(node).map((statement) => at(node, statement)));
  }

  override createTempName(hint = "value"): string {
    const word = /[A-Za-z][A-Za-z0-9]*$/.exec(hint.replace(/@[^#]*#|_result$|_\d+$/g, ""))?.[0] ?? "value";
    return `_${word}${word.match(/\d$/) ? "_" : ""}${++this.temporaries}`;
  }

  /** Numbers temporaries afresh, so that an edit to one function leaves the others' output alone. */
  startTopLevelStatement(): void {
    this.temporaries = 0;
    this.methodNames = [];
  }

  temporary(hint: string): lua.Identifier {
    return lua.createIdentifier(this.createTempName(hint), undefined, lua.tempSymbolId);
  }

  /** Evaluates `value` now and returns an expression that gives the same value later. */
  keep(value: lua.Expression, node?: ts.Node): lua.Expression {
    // A constant is read through a call where it is checked, and the check must not wait.
    if (lua.isCallExpression(value)) return moveToPrecedingTemp(this, value);
    const isSettled = node !== undefined && ts.isIdentifier(node) && isConstant(node, this);
    return isSettled ? value : moveToPrecedingTemp(this, value, node);
  }

  emit(...statements: lua.Statement[]): void {
    this.addPrecedingStatements(statements);
  }

  capture<T>(lower: () => T): Captured<T> {
    this.pushPrecedingStatements();
    const result = lower();
    return { before: this.popPrecedingStatements(), result };
  }

  /** The statements that `lower` emits. */
  collect(lower: () => void): lua.Statement[] {
    return this.capture(lower).before;
  }

  /** Records an error, and returns a placeholder so that further errors are found too. */
  report(diagnostic: ts.Diagnostic): lua.Expression {
    this.diagnostics.push(diagnostic);
    return lua.createNilLiteral();
  }
}

/** Gives a Lua node the position of a TypeScript node, unless it has one. */
export function at<T extends lua.Node>(node: ts.Node, result: T): T {
  return result.line === undefined ? lua.setNodeOriginal(result, node) : result;
}

/** Looks through parentheses and type assertions. */
export function unwrap(node: ts.Expression): ts.Expression {
  return isWrapper(node) ? unwrap(node.expression) : node;
}

/** The node that uses an expression's value. */
export function userOf(node: ts.Node): ts.Node {
  return isWrapper(node.parent) ? userOf(node.parent) : node.parent;
}

/** Whether an expression is what a call calls. */
export function isCallee(node: ts.Node): boolean {
  const user = userOf(node);
  return ts.isCallExpression(user) && node.end <= user.expression.end;
}

function isWrapper(node: ts.Node): node is ts.Expression & { expression: ts.Expression } {
  return (
    ts.isParenthesizedExpression(node) ||
    ts.isAssertionExpression(node) ||
    ts.isSatisfiesExpression(node) ||
    ts.isNonNullExpression(node) ||
    ts.isExpressionWithTypeArguments(node)
  );
}

/** Every node below `root` that passes `test`. */
export function descendants<T extends ts.Node>(root: ts.Node, test: (node: ts.Node) => node is T): T[] {
  const found: T[] = [];
  const visit = (node: ts.Node): void => {
    if (test(node)) found.push(node);
    ts.forEachChild(node, visit);
  };
  ts.forEachChild(root, visit);
  return found;
}
