import * as lua from "typescript-to-lua";
import { local } from "./build.js";
import { walk } from "./walk.js";

/** Lua allows 200 locals in a function at once, and 255 registers for those and for what an expression holds. */
export const mostLocals = 195;

/** A block with more locals than this gives up its temporaries as soon as they have served. */
const crowded = 30;

function namesOf(statement: lua.Statement): lua.Identifier[] {
  return lua.isVariableDeclarationStatement(statement) ? statement.left : [];
}

function isTemporary(name: lua.Identifier): boolean {
  return name.symbolId === lua.tempSymbolId || name.text === "____";
}

/** Ends the life of a crowded block's temporaries after their last use. */
export function confineTemporaries(statements: lua.Statement[]): lua.Statement[] {
  if (statements.flatMap(namesOf).length <= crowded) return statements;
  const lastUses = new Map<string, number>();
  statements.forEach((statement, index) =>
    walk(statement, (node) => {
      if (lua.isIdentifier(node) && node.text !== "____") lastUses.set(node.text, index);
    }),
  );
  const result: lua.Statement[] = [];
  let start = 0;
  let end = 0;
  statements.forEach((statement, index) => {
    const temporaries = namesOf(statement).filter(isTemporary);
    end = Math.max(end, index, ...temporaries.map(({ text }) => lastUses.get(text) ?? index));
    if (index < end) return;
    result.push(...enclose(statements.slice(start, end + 1)));
    start = index + 1;
  });
  return result;
}

/** Puts statements that declare temporaries into a block, and declares their other variables before it. */
function enclose(statements: lua.Statement[]): lua.Statement[] {
  const names = statements.flatMap(namesOf);
  if (!names.some(isTemporary)) return statements;
  const lasting = names.filter((name) => !isTemporary(name));
  const inner = statements.flatMap((statement): lua.Statement[] => {
    if (!lua.isVariableDeclarationStatement(statement) || statement.left.every(isTemporary)) return [statement];
    const temporaries = statement.left.filter(isTemporary);
    const store = statement.right && lua.createAssignmentStatement(statement.left, statement.right);
    return [...declarations(temporaries), ...(store ? [lua.setNodePosition(store, statement)] : [])];
  });
  return [...declarations(lasting), lua.createDoStatement(inner)];
}

export function declarations(names: lua.Identifier[]): lua.Statement[] {
  return names.length > 0 ? [local(names)] : [];
}

/** The most locals that are alive at once in a block, leaving out the functions in it. */
export function countLocals(statements: lua.Statement[]): number {
  let alive = 0;
  let most = 0;
  for (const statement of statements) {
    alive += namesOf(statement).length;
    most = Math.max(most, alive + countInside(statement));
  }
  return most;
}

/** A loop keeps its state in locals that have no name. */
const loopState = 4;

function countInside(node: lua.Statement | lua.Block): number {
  if (lua.isBlock(node) || lua.isDoStatement(node)) return countLocals(node.statements);
  if (lua.isIfStatement(node))
    return Math.max(countInside(node.ifBlock), node.elseBlock ? countInside(node.elseBlock) : 0);
  if (lua.isWhileStatement(node) || lua.isRepeatStatement(node)) return countInside(node.body);
  if (lua.isForInStatement(node)) return loopState + node.names.length + countInside(node.body);
  return lua.isForStatement(node) ? loopState + countInside(node.body) : 0;
}
