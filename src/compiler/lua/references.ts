import * as lua from "typescript-to-lua";
import { call } from "./build.js";

// What only the linker can name travels as an identifier that starts with "@", which no Lua name does.

/** The key of a top-level declaration. */
export function bindingKey(fileName: string, name: string): string {
  return `@${encodeURIComponent(fileName)}#${name}`;
}

export function parseKey(key: string): { scope: string; name: string } {
  const split = key.indexOf("#");
  return { scope: decodeURIComponent(key.slice(1, split)), name: key.slice(split + 1) };
}

export const helperScope = "runtime";
export const hoistScope = "hoist";
export const memberCallKey = bindingKey("call", "member");

export function isReference(node: lua.Node): node is lua.Identifier & { text: `@${string}` } {
  return lua.isIdentifier(node) && node.text.startsWith("@");
}

/** An export of src/runtime. */
export function helper(exportName: string): lua.Identifier {
  return lua.createIdentifier(bindingKey(helperScope, exportName));
}

export function callHelper(exportName: string, ...args: lua.Expression[]): lua.CallExpression {
  return call(helper(exportName), ...args);
}

/** The export of src/runtime that an expression calls, if it is such a call. */
export function helperNameOf(value: lua.Expression): string | undefined {
  const key =
    lua.isCallExpression(value) && isReference(value.expression) ? parseKey(value.expression.text) : undefined;
  return key?.scope === helperScope ? key.name : undefined;
}

/** A value that is computed once, at the top of the output. It may refer to helpers only. */
export function hoisted(nameHint: string, value: lua.Expression): lua.Expression {
  return call(lua.createIdentifier(bindingKey(hoistScope, nameHint)), value);
}

/** `object[key](...args)`, which the linker turns into a method call if a linked class has a method of that name. */
export function memberCall(object: lua.Expression, key: lua.Expression, args: lua.Expression[]): lua.Expression {
  return call(lua.createIdentifier(memberCallKey), object, key, ...args);
}

export function isMemberCall(node: lua.Node): boolean {
  return lua.isCallExpression(node) && lua.isIdentifier(node.expression) && node.expression.text === memberCallKey;
}
