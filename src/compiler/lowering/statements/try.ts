import * as lua from "typescript-to-lua";
import { isOnly, Kind, kindsOf } from "../../analysis/index.js";
import { filterErrorFile } from "../../builtins.js";
import { binary, call, closure, local, not, number, run, when } from "../../lua/build.js";
import { bindingKey, callHelper, helper } from "../../lua/references.js";
import { symbolOf } from "../../syntax/names.js";
import ts from "../../typescript.js";
import { topLevelKey } from "../bindings.js";
import { at, type Lowering } from "../context.js";
import { bind } from "../expressions/destructuring.js";
import { lowerScope } from "./blocks.js";
import { within, type TryFrame } from "./frames.js";

export function emitThrow(node: ts.ThrowStatement, context: Lowering): void {
  const message = filterErrorMessage(node.expression, context);
  const thrower = message ? "throwFilterError" : "raise";
  context.emit(run(callHelper(thrower, context.transformExpression(message ?? node.expression))));
}

/** The text in `new FilterError(text)`. Only a program that can catch the error needs the object and its classes. */
function filterErrorMessage(thrown: ts.Expression, context: Lowering): ts.Expression | undefined {
  if (!ts.isNewExpression(thrown) || !ts.isIdentifier(thrown.expression)) return undefined;
  const symbol = symbolOf(thrown.expression, context);
  const [message, options] = thrown.arguments ?? [];
  if (!symbol || topLevelKey(symbol) !== bindingKey(filterErrorFile, "FilterError") || !message || options)
    return undefined;
  return !ts.isSpreadElement(message) && isOnly(kindsOf(message, context), Kind.String) ? message : undefined;
}

export function emitTry(node: ts.TryStatement, context: Lowering): void {
  const { tryBlock, catchClause, finallyBlock } = node;
  const lowerTryCatch = (): lua.Statement[] =>
    catchClause
      ? protect(
          () => lowerScope(tryBlock, context),
          (failure) => lowerCatch(catchClause, failure, context),
          () => [],
          context,
        )
      : lowerScope(tryBlock, context);
  const statements = finallyBlock
    ? protectWithCleanUp(lowerTryCatch, () => [lua.createDoStatement(lowerScope(finallyBlock, context))], context)
    : lowerTryCatch();
  context.emit(lua.createDoStatement(statements.map((statement) => at(node, statement))));
}

/** Runs a body, and then a clean-up however the body ends. */
export function protectWithCleanUp(
  lowerBody: () => lua.Statement[],
  lowerCleanUp: (succeeded: lua.Expression) => lua.Statement[],
  context: Lowering,
): lua.Statement[] {
  return protect(lowerBody, (failure) => [run(callHelper("rethrow", failure))], lowerCleanUp, context);
}

/** Runs a body under `pcall`, then the clean-up, then either the failure's handler or the jump that left the body. */
function protect(
  lowerBody: () => lua.Statement[],
  lowerFailure: (failure: lua.Expression) => lua.Statement[],
  lowerCleanUp: (succeeded: lua.Expression) => lua.Statement[],
  context: Lowering,
): lua.Statement[] {
  const frame: TryFrame = { kind: "try", exits: [] };
  const body = within(frame, context, lowerBody);
  const [ok, outcome, value] = [context.temporary("ok"), context.temporary("outcome"), context.temporary("value")];
  const protector = context.dialect.recursesDeeply ? helper("attempt") : lua.createIdentifier("pcall");
  const cleanUp = lowerCleanUp(ok);
  const jumps = frame.exits.reduceRight<lua.Statement[]>(
    (later, again, index) => [
      when(
        binary(outcome, "==", number(index + 1)),
        context.collect(() => again(value)),
        later,
      ),
    ],
    [],
  );
  return [
    local(jumps.length > 0 ? [ok, outcome, value] : [ok, outcome], call(protector, closure(body))),
    ...cleanUp,
    when(not(ok), lowerFailure(outcome), jumps),
  ];
}

function lowerCatch(
  { block, variableDeclaration }: ts.CatchClause,
  failure: lua.Expression,
  context: Lowering,
): lua.Statement[] {
  return lowerScope(block, context, () => {
    const caught = { value: callHelper("caught", failure), kinds: Kind.Any, isCount: false };
    if (variableDeclaration) bind(variableDeclaration.name, caught, context);
  });
}
