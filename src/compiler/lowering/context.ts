import * as lua from "typescript-to-lua";
import { moveToPrecedingTemp } from "typescript-to-lua/dist/transformation/visitors/expression-list.js";
import type { RuntimeIndex } from "../builtins.js";
import { dialectOf, type Dialect } from "../dialect.js";
import type { SourceContext } from "../syntax/context.js";
import { isConstant } from "../syntax/variables.js";
import type { WholeProgram } from "../syntax/whole-program.js";
import ts from "../typescript.js";
import type { Frame } from "./statements/frames.js";

/** A result and the statements that must run before it. */
export interface Captured<T> {
  before: lua.Statement[];
  result: T;
}

type Rewrite = (node: ts.Node, value: lua.Expression, context: Lowering) => lua.Expression;

/** The features of the language. They are handed to the context, since each of them needs it. */
export interface Rules {
  visitors: lua.VisitorMap;
  /** Applies to each expression once, when it is evaluated. */
  check: Rewrite;
  /** Applies wherever an expression's value is used. */
  adapt: Rewrite;
}

/** TSTL's context for one file, with what our visitors share. */
export class Lowering extends lua.TransformationContext implements SourceContext {
  override readonly luaTarget = lua.LuaTarget.Lua53;
  readonly dialect: Dialect;
  /** Expressions that were evaluated already, and where their value is. */
  readonly evaluated = new Map<ts.Node, lua.Expression>();
  /** Links of optional chains whose test for undefined is in place. */
  readonly guarded = new Set<ts.Node>();
  /** The variable that holds each class. */
  readonly owners = new Map<ts.Node, lua.Identifier>();
  /** The functions, loops and `try` blocks around the current statement. */
  readonly frames: Frame[] = [];
  /** Methods that the current top-level statement defines; "*" stands for a computed name. */
  methodNames: string[] = [];
  /** Those of its methods and getters that the linker may leave out. */
  optionalMembers: string[] = [];
  readonly warnings: ts.Diagnostic[] = [];
  private temporaries = 0;

  constructor(
    program: ts.Program,
    sourceFile: ts.SourceFile,
    private readonly rules: Rules,
    readonly runtime: RuntimeIndex,
    readonly whole: WholeProgram,
  ) {
    super(withoutResolver(program), sourceFile, rules.visitors);
    Object.assign(this, { program, checker: program.getTypeChecker() });
    this.dialect = dialectOf(sourceFile.fileName);
  }

  override transformExpression(node: lua.ExpressionLikeNode): lua.Expression {
    const value = this.evaluated.get(node) ?? at(node, this.rules.check(node, super.transformExpression(node), this));
    return this.rules.adapt(node, value, this);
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
    this.optionalMembers = [];
  }

  temporary(hint: string): lua.Identifier {
    return lua.createIdentifier(this.createTempName(hint), undefined, lua.tempSymbolId);
  }

  /** Evaluates `value` now and returns an expression that gives the same value later. */
  keep(value: lua.Expression, node?: ts.Node): lua.Expression {
    // A constant is read through a call where it is checked, and the check must not wait.
    if (lua.isCallExpression(value)) return moveToPrecedingTemp(this, value);
    const isFixed = node !== undefined && ts.isIdentifier(node) && isConstant(node, this);
    return isFixed ? value : moveToPrecedingTemp(this, value, node);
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

  warn(diagnostic: ts.Diagnostic): void {
    this.warnings.push(diagnostic);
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

/** TSTL asks for an emit resolver, which type-checks the whole file. Only visitors that ours replace would use it. */
function withoutResolver(program: ts.Program): ts.Program {
  const checker = { getEmitResolver: () => undefined } as unknown as ts.TypeChecker;
  return { getCompilerOptions: () => program.getCompilerOptions(), getTypeChecker: () => checker } as ts.Program;
}
