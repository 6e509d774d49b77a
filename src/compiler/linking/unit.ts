import { createHash } from "node:crypto";
import * as lua from "typescript-to-lua";
import { dialectOf } from "../dialect.js";
import { assign } from "../lua/build.js";
import { bindingKey, hoistScope, isMemberCall, isReference, memberCallKey, parseKey } from "../lua/references.js";
import { walk } from "../lua/walk.js";

/** What the linker keeps or drops as a whole: one top-level declaration or statement. It is plain data. */
export interface Unit {
  /** Its source file; none for a hoisted constant. */
  file?: string;
  statements: lua.Statement[];
  /** The keys of the bindings that it declares. */
  defines: string[];
  /** The keys that it refers to, once for each use. */
  references: string[];
  /** Its local and global names, which no binding may hide or be hidden by. */
  names: string[];
  /** It only defines a function, so it may run at any time before its first call. */
  isFunction: boolean;
  /** It must run even if nothing refers to it. */
  hasEffects: boolean;
  /** Names of the class methods that it defines; "" stands for a computed one. */
  methodNames: string[];
  /** Names of the members that it calls without knowing whether they are methods; "" stands for a computed one. */
  calledMembers: string[];
  /** Names of the methods and getters that are linked only if some unit spells their name. */
  optionalMembers?: string[];
  summary: string[];
}

export interface Module {
  units: Unit[];
}

type Description = Omit<Unit, "statements" | "references" | "names" | "calledMembers">;

/** A unit, preceded by one for each constant that is hoisted out of it. */
export function createUnit(statements: lua.Statement[], description: Description): Unit[] {
  const constants: Unit[] = [];
  const unit = withStatements(description, statements, (node) => {
    if (!lua.isCallExpression(node) || !isReference(node.expression)) return;
    const { scope, name } = parseKey(node.expression.text);
    if (scope === hoistScope) constants.push(...hoistConstant(node, name));
  });
  return [...constants, unit];
}

/** A unit with these statements, and with what they refer to. `prepare` may change each node before it is looked at. */
export function withStatements(
  description: Description,
  statements: lua.Statement[],
  prepare?: (node: lua.Node) => void,
): Unit {
  const references: string[] = [];
  const names = new Set<string>();
  const calledMembers = new Set<string>();
  const methodLabels = new Set<lua.Node>();
  walk(statements, (node) => {
    prepare?.(node);
    if (isMemberCall(node)) calledMembers.add(calledMember(node as lua.CallExpression));
    if (lua.isMethodCallExpression(node)) methodLabels.add(node.name);
    if (!lua.isIdentifier(node) || methodLabels.has(node) || node.text === memberCallKey) return;
    if (!node.text.startsWith("@")) names.add(node.text);
    else if (!description.defines.includes(node.text)) references.push(node.text);
  });
  return { ...description, statements, references, names: [...names], calledMembers: [...calledMembers] };
}

/** Whether a unit is of the filter's own code, whose lines errors name. The rest is the library. */
export function isOwn({ file }: Unit): boolean {
  return file !== undefined && dialectOf(file).reportsLines;
}

export function calledMember({ params: [, key] }: lua.CallExpression): string {
  return key && lua.isStringLiteral(key) ? key.value : "";
}

/** Turns the marker into a reference, in place. Equal constants get equal keys, so they are computed once. */
function hoistConstant(marker: lua.CallExpression, name: string): Unit[] {
  const value = marker.params[0] ?? lua.createNilLiteral();
  const digest = createHash("sha1").update(JSON.stringify(value)).digest("hex");
  const key = bindingKey(`constant ${digest}`, name);
  Object.assign(marker, lua.createIdentifier(key), { expression: undefined, params: undefined, line: marker.line });
  const description = { defines: [key], isFunction: false, hasEffects: false, methodNames: [], summary: [] };
  return createUnit([assign(lua.createIdentifier(key), value)], description);
}
