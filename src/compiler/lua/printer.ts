import * as lua from "typescript-to-lua";
import { call, field, isCall } from "./build.js";
import { hiddenTag, hiddenTagInLua } from "./hidden-keys.js";
import { isLuaName } from "./names.js";
import { isMemberCall } from "./references.js";
import { walk } from "./walk.js";
import { lineWidth, wrapList } from "./wrap.js";

export interface PrintedLine {
  text: string;
  file?: string;
  sourceLine?: number;
}

export function plainLines(...texts: string[]): PrintedLine[] {
  return texts.map((text) => ({ text }));
}

export interface Linkage {
  nameOf(key: string): string;
  /** The helper that a member call must go through, if the member may be a method. */
  invokerFor(call: lua.CallExpression): string | undefined;
}

type Chunks = ReturnType<lua.LuaPrinter["printExpression"]>;

const escapes: Record<string, string> = {
  [hiddenTag]: hiddenTagInLua,
  "\n": "\\n",
  "\r": "\\r",
  "\t": "\\t",
  "\\": "\\\\",
  '"': '\\"',
};

/** A Lua string literal, in which characters that an editor would hide are escaped. */
export function quote(value: string): string {
  const escape = (character: string): string =>
    escapes[character] ?? `\\u{${character.codePointAt(0)?.toString(16).toUpperCase()}}`;
  return `"${value.replace(/["\\\p{Cc}\p{Cf}\p{Cs}\u2028\u2029]/gu, escape)}"`;
}

/** TSTL's printer asks its program for nothing but the options and the output's folder. */
const programStandIn = {
  getCompilerOptions: () => ({ luaTarget: lua.LuaTarget.Lua53, rootDir: "/" }),
  getCommonSourceDirectory: () => "/",
};

/** TSTL's printer, with the linker's names. Where errors map back to the source, its line breaks follow the source's. */
export class Printer extends lua.LuaPrinter {
  private followsSource = true;

  constructor(private readonly linkage: Linkage) {
    super(undefined as never, programStandIn as never, "/output.ts");
  }

  lines(statements: lua.Statement[], depth: number, file: string | undefined, followsSource: boolean): PrintedLine[] {
    this.followsSource = followsSource;
    this.currentIndent = "  ".repeat(depth);
    const lines: PrintedLine[] = [];
    let current: PrintedLine = { text: "", file };
    const add = (chunk: string, line: number | undefined): void => {
      chunk.split("\n").forEach((piece, index) => {
        if (index > 0) {
          // Lua may blame a closing bracket for the operation on the line before it.
          lines.push({ ...current, sourceLine: current.sourceLine ?? lines.at(-1)?.sourceLine });
          current = { text: "", file };
        }
        current.text += piece;
        if (/\w/.test(piece)) current.sourceLine ??= line;
      });
    };
    const visit = (node: string | Chunks, inherited: number | undefined): void => {
      if (typeof node === "string") add(node, inherited);
      else for (const child of node.children) visit(child, node.line ?? inherited);
    };
    for (const node of this.printStatementArray(statements)) visit(node, undefined);
    return lines;
  }

  protected override pushIndent(): void {
    this.currentIndent += "  ";
  }

  protected override popIndent(): void {
    this.currentIndent = this.currentIndent.slice(2);
  }

  /** A short `if` goes on one line, unless that would join lines of the source that errors tell apart. */
  override printIfStatement(node: lua.IfStatement, isElseIf = false): Chunks {
    const branches = [node.ifBlock, node.elseBlock ?? []].flat().map(soleStep);
    if (isElseIf || !branches.every((step) => step !== undefined)) return super.printIfStatement(node, isElseIf);
    if (this.followsSource && linesOf(node).size > 1) return super.printIfStatement(node);
    const condition = this.printExpression(node.condition).toString();
    const steps = branches.map((step) => this.printStatement(step).toString().trimStart());
    const line = `${this.currentIndent}if ${condition} then ${steps.join(" else ")} end`;
    if (line.includes("\n") || line.length > lineWidth) return super.printIfStatement(node);
    return this.createSourceNode({ ...node, line: node.line ?? [...linesOf(node)][0], column: 0 }, line);
  }

  override printForInStatement(node: lua.ForInStatement): Chunks {
    return this.onOneLine(node, super.printForInStatement(node));
  }

  override printForStatement(node: lua.ForStatement): Chunks {
    return this.onOneLine(node, super.printForStatement(node));
  }

  /** The same for a loop of the library's. */
  private onOneLine(node: lua.ForStatement | lua.ForInStatement, printed: Chunks): Chunks {
    const lines = this.followsSource || !soleStep(node.body) ? [] : printed.toString().split("\n");
    const line = this.currentIndent + lines.map((text) => text.trim()).join(" ");
    return lines.length === 3 && line.length <= lineWidth ? this.createSourceNode(node, line) : printed;
  }

  override printIdentifier(node: lua.Identifier): Chunks {
    const name = node.text.startsWith("@") ? this.linkage.nameOf(node.text) : node.text.replace(/^____$/, "_");
    return this.concatNodes(name);
  }

  override printStringLiteral(node: lua.StringLiteral): Chunks {
    return this.createSourceNode(node, quote(node.value));
  }

  /** From 2^52 on, the runtime keeps whole numbers as floats. */
  override printNumericLiteral(node: lua.NumericLiteral): Chunks {
    const digits = String(node.value);
    return this.createSourceNode(node, node.value >= 2 ** 52 && /^\d+$/.test(digits) ? `${digits}.0` : digits);
  }

  override printUnaryExpression(node: lua.UnaryExpression): Chunks {
    const wouldBeComment = node.operator === lua.SyntaxKind.NegationOperator && lua.isUnaryExpression(node.operand);
    return super.printUnaryExpression(
      wouldBeComment ? { ...node, operand: lua.createParenthesizedExpression(node.operand) } : node,
    );
  }

  override printTableIndexExpression(node: lua.TableIndexExpression): Chunks {
    return super.printTableIndexExpression({ ...node, table: asPrefix(node.table) });
  }

  override printCallExpression(node: lua.CallExpression): Chunks {
    const resolved = isMemberCall(node) ? this.resolveMemberCall(node) : node;
    const callee = this.printExpression(asPrefix(resolved.expression));
    return this.createSourceNode(node, [callee, "(", ...this.printList(resolved.params, node), ")"]);
  }

  override printMethodCallExpression(node: lua.MethodCallExpression): Chunks {
    const owner = this.printExpression(asPrefix(node.prefixExpression));
    return this.createSourceNode(node, [owner, ":", node.name.text, "(", ...this.printList(node.params, node), ")"]);
  }

  override printTableExpression(node: lua.TableExpression): Chunks {
    return this.createSourceNode(node, ["{", ...this.printList(node.fields, node), "}"]);
  }

  override printTableFieldExpression(node: lua.TableFieldExpression): Chunks {
    if (!node.key || !lua.isStringLiteral(node.key) || !isLuaName(node.key.value))
      return super.printTableFieldExpression(node);
    return this.createSourceNode(node, [node.key.value, " = ", this.printExpression(node.value)]);
  }

  override printBinaryExpression(node: lua.BinaryExpression): Chunks {
    // An operand is one value in any case.
    const bare = (operand: lua.Expression): lua.Expression =>
      lua.isParenthesizedExpression(operand) && isCall(operand.expression) ? operand.expression : operand;
    const printed = super.printBinaryExpression({ ...node, left: bare(node.left), right: bare(node.right) });
    const [left, right] = [lastLine(node.left), firstLine(node.right)];
    if (left !== undefined && right !== undefined && right > left) {
      const children = printed.children as unknown[];
      children[children.lastIndexOf(" ")] = `\n${this.currentIndent}  `;
    }
    return printed;
  }

  private resolveMemberCall(node: lua.CallExpression): lua.CallExpression {
    const invoker = this.linkage.invokerFor(node);
    if (invoker !== undefined) return call(lua.createIdentifier(invoker), ...node.params);
    const [owner, key, ...args] = node.params as [lua.Expression, lua.Expression];
    return call(field(owner, key), ...args);
  }

  private printList(items: lua.Expression[], parent: lua.Node): (string | Chunks)[] {
    const lines = new Set([parent.line, ...items.map(firstLine)].filter((line) => line !== undefined));
    const holdsFunction = items.some(
      (item) => lua.isTableFieldExpression(item) && lua.isFunctionExpression(item.value),
    );
    const isBroken =
      items.length > 0 && ((this.followsSource && lines.size > 1) || (holdsFunction && items.length > 1));
    if (!isBroken) {
      const printed = items.map((item) => this.printExpression(item));
      if (this.followsSource || lines.size < 2) return this.joinChunksWithComma(printed);
      return [wrapList(printed.map(String), this.currentIndent)];
    }
    this.pushIndent();
    const chunks = items.flatMap((item, index) => [
      index === 0 ? "\n" : ",\n",
      this.indent(),
      this.printExpression(item),
    ]);
    this.popIndent();
    return [...chunks, "\n", this.indent()];
  }
}

/** A branch's only statement, if that holds no others. */
function soleStep(branch: lua.Block | lua.IfStatement): lua.Statement | undefined {
  const [only, second] = lua.isBlock(branch) ? branch.statements : [];
  const simple = [
    lua.isReturnStatement,
    lua.isAssignmentStatement,
    lua.isExpressionStatement,
    lua.isGotoStatement,
    lua.isBreakStatement,
  ];
  return only && !second && simple.some((test) => test(only)) ? only : undefined;
}

function linesOf(node: lua.Node): Set<number> {
  const lines = new Set<number>();
  walk(node, ({ line }) => void (line !== undefined && lines.add(line)));
  return lines;
}

/** Lua can index or call only a name, a call, a field or something in parentheses. */
function asPrefix(node: lua.Expression): lua.Expression {
  const isPrefix =
    lua.isIdentifier(node) ||
    lua.isTableIndexExpression(node) ||
    lua.isCallExpression(node) ||
    lua.isMethodCallExpression(node) ||
    lua.isParenthesizedExpression(node);
  return isPrefix ? node : lua.createParenthesizedExpression(node);
}

function firstLine(node: lua.Expression): number | undefined {
  if (lua.isIdentifier(node) && node.symbolId === lua.tempSymbolId) return undefined;
  if (node.line !== undefined) return node.line;
  if (lua.isTableFieldExpression(node)) return firstLine(node.value);
  if (lua.isParenthesizedExpression(node)) return firstLine(node.expression);
  return lua.isBinaryExpression(node) ? firstLine(node.left) : undefined;
}

function lastLine(node: lua.Expression): number | undefined {
  return (lua.isBinaryExpression(node) ? lastLine(node.right) : undefined) ?? firstLine(node);
}
