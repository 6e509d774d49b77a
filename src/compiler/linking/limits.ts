import * as lua from "typescript-to-lua";
import { contentsOf, partsOf } from "../lua/demands.js";
import { isReference, memberCallKey } from "../lua/references.js";
import type { Unit } from "./unit.js";

/** Lua's limits. Of its 200 levels, the host has used some by the time that it loads a filter. */
const most = { locals: 200, registers: 254, upvalues: 255, levels: 185 };

export type Complaint = [construct: string, instead: string];

const complaints: Record<keyof typeof most, Complaint> = {
  locals: ["Top-level code with this many variables at once", "Put it in functions, or some of them in an object."],
  registers: ["An expression with this many values at once", "Keep some of its parts in variables or in an array."],
  upvalues: ["A function that uses more than 255 outer variables", "Split it, or put some of them in an object."],
  levels: ["Code that is nested this deep", "Move some of it into functions, or use a Map or a switch."],
};

/** Code that Lua would refuse to load. Its line and column count from 0. */
export class LimitError extends Error {
  constructor(
    readonly place: { file?: string; line?: number; column?: number },
    readonly complaint: Complaint,
  ) {
    super(`${complaint[0]} cannot be compiled to Lua.`);
  }
}

interface Scope {
  /** The function's locals that are alive. */
  locals: string[];
  upvalues: Set<string>;
  outer?: Scope;
  /** The function's own place. */
  place?: lua.Node;
}

/** Follows Lua's parser through the units that share a function, and throws a `LimitError` where it would give up. */
export function checkLimits(units: Unit[], nameOf: (key: string) => string): void {
  const main: Scope = { locals: [], upvalues: new Set() };
  const variableOf = (key: string): string => nameOf(key).replace(/\..*/, "");
  const own = new Set(units.flatMap((unit) => unit.defines.map(variableOf)));
  let file: string | undefined;
  let latest: lua.Node | undefined;

  function check(limit: keyof typeof most, count: number, place = latest): void {
    if (count > most[limit])
      throw new LimitError({ file, line: place?.line, column: place?.column }, complaints[limit]);
  }

  function use(node: lua.Identifier, scope: Scope): void {
    const name = isReference(node) ? variableOf(node.text) : node.text;
    const users: Scope[] = [];
    let owner: Scope | undefined = scope;
    for (; owner && !owner.upvalues.has(name) && !owner.locals.includes(name); owner = owner.outer) users.push(owner);
    const upvalue = owner || node.text.startsWith("@") ? name : "_ENV";
    for (const { upvalues, place } of users) check("upvalues", upvalues.add(upvalue).size, place);
  }

  function visitValue(node: lua.Expression, scope: Scope, registers: number, levels: number): void {
    if (node.line !== undefined) latest = node;
    check("registers", registers + 1);
    check("levels", levels);
    if (lua.isIdentifier(node) && node.text !== memberCallKey) use(node, scope);
    if (lua.isFunctionExpression(node))
      visitBlock(
        node.body.statements,
        node.params,
        { locals: [], upvalues: new Set(), outer: scope, place: latest },
        levels,
      );
    for (const part of partsOf(node)) visitValue(part.node, scope, registers + part.registers, levels + part.levels);
  }

  function visitBlock(statements: lua.Statement[], names: lua.Identifier[] = [], scope: Scope, levels: number): void {
    const { locals } = scope;
    const before = locals.length;
    const declare = (declared: lua.Identifier[]): void =>
      check("locals", locals.push(...declared.map(({ text }) => text)));
    declare(names);
    for (const statement of statements) {
      if (statement.line !== undefined) latest = statement;
      const contents = contentsOf(statement);
      for (const value of contents.values) visitValue(value, scope, locals.length, levels + 2);
      for (const block of contents.blocks ?? []) visitBlock(block, contents.names, scope, levels + 1);
      check("levels", levels);
      if (lua.isVariableDeclarationStatement(statement)) declare(statement.left);
    }
    locals.length = before;
  }

  for (const unit of units) {
    file = unit.file;
    for (const name of [...unit.references, ...unit.defines].map(variableOf))
      if (own.delete(name)) main.locals.push(name);
    visitBlock(unit.statements, [], main, 2);
  }
}
