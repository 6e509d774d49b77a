import * as lua from "typescript-to-lua";
import { assign, local } from "../../lua/build.js";
import { descendants, homeOf } from "../../syntax/nodes.js";
import { usesOf } from "../../syntax/variables.js";
import { isWritten } from "../../syntax/writes.js";
import ts from "../../typescript.js";
import { variable } from "../bindings.js";
import type { Lowering } from "../context.js";

// Each round of a `for` loop has its own copy of the loop's variables, which shows when a closure keeps one.

/** Statements that others will follow: their locals must end, and Lua allows nothing after `return` or `break`. */
export function sealed(body: lua.Statement[]): lua.Statement[] {
  const isOpen = (statement: lua.Statement): boolean =>
    lua.isVariableDeclarationStatement(statement) ||
    lua.isReturnStatement(statement) ||
    lua.isBreakStatement(statement);
  return body.some(isOpen) ? [lua.createDoStatement(body)] : body;
}

interface KeptVariable {
  declared: ts.Identifier;
  uses: ts.Identifier[];
  /** The uses that are in a closure. */
  kept: ts.Identifier[];
}

function keptVariables(loop: ts.ForStatement, context: Lowering): KeptVariable[] {
  const { initializer } = loop;
  if (!initializer || !ts.isVariableDeclarationList(initializer)) return [];
  return descendants(initializer, ts.isIdentifier)
    .filter((name) => (name.parent as ts.NamedDeclaration).name === name && homeOf(name) === homeOf(loop))
    .map((declared) => {
      const uses = usesOf(declared, loop, context);
      return { declared, uses, kept: uses.filter((use) => homeOf(use) !== homeOf(loop)) };
    })
    .filter(({ kept }) => kept.length > 0);
}

/** Gives a body its own copies, which is enough if no closure stands in the loop's head. */
export function withOwnCopies(loop: ts.ForStatement, body: lua.Statement[], context: Lowering): lua.Statement[] {
  return keptVariables(loop, context).reduce((inner, { declared, uses }) => {
    const name = variable(declared, context);
    if (!uses.some((use) => use.pos >= loop.statement.pos && isWritten(use))) return [local(name, name), ...inner];
    const last = context.temporary(declared.text);
    return [
      local(last),
      lua.createDoStatement([local(name, name), ...sealed(inner), assign(last, name)]),
      assign(name, last),
    ];
  }, body);
}

export function hasClosureInHead(loop: ts.ForStatement, context: Lowering): boolean {
  return keptVariables(loop, context).some(({ kept }) => kept.some((use) => use.end <= loop.statement.pos));
}

/** Emits an endless loop in which all of a round, from the step to the end of the body, has its own copies. */
export function emitWholeRounds(loop: ts.ForStatement, round: lua.Statement[], context: Lowering): void {
  const variables = keptVariables(loop, context).map(({ declared }) => ({
    name: variable(declared, context),
    last: context.temporary(declared.text),
  }));
  const body = [
    ...variables.map(({ name, last }) => local(name, last)),
    ...round,
    ...variables.map(({ name, last }) => assign(last, name)),
  ];
  context.emit(
    ...variables.map(({ name, last }) => local(last, name)),
    lua.createWhileStatement(lua.createBlock(body), lua.createBooleanLiteral(true)),
  );
}
