import * as lua from "typescript-to-lua";
import { ScopeType, separateHoistedStatements } from "typescript-to-lua/dist/transformation/utils/scope.js";
import { Kind } from "../../analysis/index.js";
import { assign, binary, local, number, when } from "../../lua/build.js";
import { declarations } from "../../lua/locals.js";
import ts from "../../typescript.js";
import type { Captured, Lowering } from "../context.js";
import { strictEquality } from "../expressions/comparisons.js";
import { shortCircuit } from "../expressions/conditions.js";
import { lowerOperand, type Operand } from "../operand.js";
import { emitBreakable } from "./jumps.js";

/** Clauses that share one body. */
interface Branch {
  tests: ts.Expression[];
  isDefault: boolean;
  body: readonly ts.Statement[];
}

export function emitSwitch(node: ts.SwitchStatement, context: Lowering): void {
  emitBreakable({ kind: "switch", node }, context, () => {
    const operand = lowerOperand(node.expression, context);
    const subject = { ...operand, value: context.keep(operand.value, node.expression) };
    const branches = branchesOf(node);
    const fallsThrough = branches.slice(0, -1).some(({ body }) => !endsInJump(body));
    context.pushScope(ScopeType.Switch, node);
    const lowerBody = ({ body }: Branch): lua.Statement[] =>
      lowerClause(fallsThrough ? body : withoutBreak(body), context);
    if (fallsThrough) {
      const start = context.temporary("case");
      context.emit(local(start, number(branches.length)));
      context.emit(
        ...choose(subject, branches, (branch) => [assign(start, number(branches.indexOf(branch)))], context),
      );
      branches.forEach((branch, index) => context.emit(when(binary(start, "<=", number(index)), lowerBody(branch))));
    } else context.emit(...choose(subject, branches, lowerBody, context));
    context.popScope();
  });
}

function branchesOf({ caseBlock: { clauses } }: ts.SwitchStatement): Branch[] {
  const branches: Branch[] = [];
  let open: Branch | undefined;
  for (const clause of clauses) {
    if (!open) branches.push((open = { tests: [], isDefault: false, body: [] }));
    if (ts.isCaseClause(clause)) open.tests.push(clause.expression);
    else open.isDefault = true;
    open.body = clause.statements;
    if (clause.statements.length > 0) open = undefined;
  }
  return branches;
}

function endsInJump(body: readonly ts.Statement[]): boolean {
  const last = body.at(-1);
  if (last && ts.isBlock(last)) return endsInJump(last.statements);
  return (
    last !== undefined &&
    (ts.isBreakOrContinueStatement(last) || ts.isReturnStatement(last) || ts.isThrowStatement(last))
  );
}

/** A body less the `break` that an if-chain makes needless. */
function withoutBreak(body: readonly ts.Statement[]): readonly ts.Statement[] {
  const last = body.at(-1);
  if (last && ts.isBlock(last) && body.length === 1) return withoutBreak(last.statements);
  return last && ts.isBreakStatement(last) && !last.label ? body.slice(0, -1) : body;
}

/** All clauses share one scope, so what a clause declares outside braces is declared before the first test. */
function lowerClause(body: readonly ts.Statement[], context: Lowering): lua.Statement[] {
  const [first] = body;
  if (first && ts.isBlock(first.parent)) {
    context.pushScope(ScopeType.Block, first.parent);
    const inner = separateHoistedStatements(context, context.transformStatements(body));
    context.popScope();
    return [...declarations(inner.hoistedIdentifiers), ...inner.hoistedStatements, ...inner.statements];
  }
  const { statements, hoistedStatements, hoistedIdentifiers } = separateHoistedStatements(
    context,
    context.transformStatements(body),
  );
  context.emit(...declarations(hoistedIdentifiers), ...hoistedStatements);
  return statements;
}

/** A chain nests as deep as it is long, so more tests than this are taken in parts. */
const longestChain = 50;

/** An if-chain that runs the first branch whose test passes, or else the default. */
function choose(
  subject: Operand,
  branches: Branch[],
  lowerBody: (branch: Branch) => lua.Statement[],
  context: Lowering,
): lua.Statement[] {
  const lowered = branches.map((branch) => ({ branch, body: lowerBody(branch) }));
  const fallback = lowered.find(({ branch }) => branch.isDefault)?.body ?? [];
  // The default's own tests matter only if a later branch could match the same value, as in `switch (true)`.
  const tested = lowered.filter(
    ({ branch }, index) => branch.tests.length > 0 && !(branch.isDefault && index === lowered.length - 1),
  );
  if (tested.length === 0) return [lua.createDoStatement(fallback)];
  const chain = (part: typeof tested, otherwise: lua.Statement[]): lua.Statement[] =>
    part.reduceRight((later, { branch, body }) => {
      const { before, result } = lowerTests(subject, branch.tests, context);
      return [...before, when(result, body, later)];
    }, otherwise);
  if (tested.length <= longestChain) return chain(tested, fallback);
  const isOpen = context.temporary("isOpen");
  const setOpen = (value: boolean): lua.Statement => assign(isOpen, lua.createBooleanLiteral(value));
  const parts = Array.from({ length: Math.ceil(tested.length / longestChain) }, (_, index) =>
    chain(tested.slice(index * longestChain, (index + 1) * longestChain), [setOpen(true)]),
  );
  return [
    local(isOpen, lua.createBooleanLiteral(true)),
    ...parts.map((part) => when(isOpen, [setOpen(false), ...part])),
    when(isOpen, fallback),
  ];
}

function lowerTests(subject: Operand, tests: ts.Expression[], context: Lowering): Captured<lua.Expression> {
  const half = Math.floor(tests.length / 2);
  const alternatives =
    tests.length > longestChain
      ? [tests.slice(0, half), tests.slice(half)].map((part) => lowerTests(subject, part, context))
      : tests.map((test) => context.capture(() => strictEquality(subject, lowerOperand(test, context), context)));
  return alternatives.reduce((left, right) =>
    context.capture(() => {
      context.emit(...left.before);
      return shortCircuit({ value: left.result, kinds: Kind.Boolean, isCount: false }, "||", right, context);
    }),
  );
}
