import * as lua from "typescript-to-lua";
import { unsupportedSyntax } from "../diagnostics.js";
import { assign, call, field, local, record, run, text } from "../lua/build.js";
import { callHelper } from "../lua/references.js";
import ts from "../typescript.js";
import { lowerScope } from "./blocks.js";
import { at, descendants, type Lowering } from "./context.js";
import { declaredKinds } from "./declared-kinds.js";
import { lowerFunction } from "./functions.js";
import { declare, declaredName, isAmbient, topLevelKey, variable } from "./identifiers.js";
import { admitsNil, standsForNull } from "./kinds.js";
import { emitAccessor, keyOf } from "./objects.js";
import { isStatic, self, takesSelf, usesThis } from "./this.js";
import { symbolOf } from "./variables.js";

export function emitClassDeclaration(node: ts.ClassDeclaration, context: Lowering): void {
  const name = declaredName(node, context);
  declare(name, createClass(node, context), node, context);
  emitMembers(node, name, context);
}

export function lowerClassExpression(node: ts.ClassExpression, context: Lowering): lua.Expression {
  const result = context.temporary("class");
  context.emit(local(result, createClass(node, context)));
  const members = context.collect(() => {
    if (node.name) context.emit(local(variable(node.name, context), result));
    emitMembers(node, result, context);
  });
  context.emit(lua.createDoStatement(members));
  return result;
}

function baseOf(node: ts.ClassLikeDeclaration): ts.Expression | undefined {
  return node.heritageClauses?.find(({ token }) => token === ts.SyntaxKind.ExtendsKeyword)?.types[0]?.expression;
}

function createClass(node: ts.ClassLikeDeclaration, context: Lowering): lua.Expression {
  const own = node.name?.text ?? (ts.isVariableDeclaration(node.parent) ? node.parent.name.getText() : "");
  const builtin = context.isRuntime
    ? [...context.runtime.builtins].find(([, exported]) => exported === own)
    : undefined;
  const base = baseOf(node);
  return callHelper("defineClass", text(builtin?.[0] ?? own), ...(base ? [context.transformExpression(base)] : []));
}

function emitMembers(node: ts.ClassLikeDeclaration, name: lua.Identifier, context: Lowering): void {
  context.owners.set(node, name);
  for (const decorated of [node, ...node.members]) {
    const [decorator] = (ts.canHaveDecorators(decorated) && ts.getDecorators(decorated)) || [];
    if (decorator) context.report(unsupportedSyntax(decorator, "A decorator", "Call the function yourself."));
  }
  const prototype = field(name, "prototype");
  const constructor = lowerConstructor(node, name, context);
  if (constructor) context.emit(at(node, assign(field(prototype, "__construct"), constructor)));
  for (const member of node.members) {
    if (ts.isMethodDeclaration(member) && member.body) {
      checkNotHandler(member, context);
      const key = keyOf(member.name, context);
      const value = lowerFunction(member, context, { takesSelf: !isStatic(member) || usesThis(member) });
      if (!isStatic(member)) context.methodNames.push(lua.isStringLiteral(key) ? key.value : "");
      context.emit(at(member, assign(field(isStatic(member) ? name : prototype, key), value)));
    } else if (ts.isAccessor(member) && member.body) {
      emitAccessor(isStatic(member) ? callHelper("staticsOf", name) : prototype, member, context);
    } else if (ts.isPropertyDeclaration(member)) checkNotOverMethod(member, context);
  }
  emitEmptyFields(node, prototype, context);
  for (const member of node.members.filter(isStatic)) {
    if (ts.isPropertyDeclaration(member)) emitField(name, member, context);
    else if (ts.isClassStaticBlockDeclaration(member))
      context.emit(lua.createDoStatement(lowerScope(member.body, context)));
  }
}

/** A method is called with its object and a property without, so one cannot stand in for the other. */
function checkNotOverMethod(property: ts.PropertyDeclaration, context: Lowering): void {
  const [base] = context.checker.getTypeAtLocation(property.parent).getBaseTypes() ?? [];
  const name = property.name.getText();
  if (isStatic(property) || !takesSelf(base?.getProperty(name))) return;
  context.report(
    unsupportedSyntax(property.name, "A property that overrides a method", `Make it a method: ${name}() {…}`),
  );
}

/** Lists the fields that every instance has even while they hold null or undefined. */
function emitEmptyFields(node: ts.ClassLikeDeclaration, prototype: lua.Expression, context: Lowering): void {
  if (context.origin !== "author") return;
  const parameters = constructorOf(node)?.parameters.filter((one) =>
    ts.isParameterPropertyDeclaration(one, one.parent),
  );
  const fields = node.members.filter(ts.isPropertyDeclaration).filter((one) => !isStatic(one) && !isAmbient(one));
  const keys = [...(parameters ?? []), ...fields].flatMap(({ name }): [string, lua.Expression][] => {
    const kinds = ts.isIdentifier(name) ? declaredKinds(name, context) : 0;
    return admitsNil(kinds) ? [[name.getText(), lua.createBooleanLiteral(standsForNull(kinds))]] : [];
  });
  if (keys.length > 0) context.emit(at(node, run(callHelper("declareEmptyFields", prototype, record(keys)))));
}

/** Pandoc calls a handler as a plain function, and looks for it on the filter itself. */
function checkNotHandler(method: ts.MethodDeclaration, context: Lowering): void {
  const name = method.name.getText();
  const host =
    /^[A-Z]/.test(name) &&
    !isStatic(method) &&
    context.checker.resolveName("pandoc", undefined, ts.SymbolFlags.Namespace, false);
  if (host && context.checker.tryGetMemberInModuleExports(name, host)) {
    context.report(
      unsupportedSyntax(method.name, "A class method as a handler", `Make it a property: ${name} = (element) => …`),
    );
  }
}

function emitField(owner: lua.Expression, member: ts.PropertyDeclaration, context: Lowering): void {
  if (!member.initializer) return;
  const key = keyOf(member.name, context);
  const value = context.transformExpression(member.initializer);
  context.emit(at(member, assign(field(owner, key), value)));
}

function instanceFields(node: ts.ClassLikeDeclaration): ts.PropertyDeclaration[] {
  return node.members.filter(ts.isPropertyDeclaration).filter((member) => member.initializer && !isStatic(member));
}

function constructorOf(node: ts.ClassLikeDeclaration): ts.ConstructorDeclaration | undefined {
  return node.members.filter(ts.isConstructorDeclaration).find((member) => member.body);
}

/** Sets parameter properties and fields: first thing in a constructor, or right after its `super()`. */
export function emitFieldInitializers(node: ts.ClassLikeDeclaration | undefined, context: Lowering): void {
  if (!node) return;
  for (const parameter of constructorOf(node)?.parameters ?? []) {
    if (ts.isParameterPropertyDeclaration(parameter, parameter.parent)) {
      context.emit(assign(field(self(), parameter.name.text), variable(parameter.name, context)));
    }
  }
  for (const member of instanceFields(node)) {
    checkNotShadowed(member, context);
    emitField(self(), member, context);
  }
}

/** A field's initializer runs inside the constructor, whose parameters would hide a local of the same name. */
function checkNotShadowed(member: ts.PropertyDeclaration, context: Lowering): void {
  const parameters = constructorOf(member.parent)?.parameters.map(({ name }) => name.getText()) ?? [];
  for (const use of descendants(member, ts.isIdentifier).filter(({ text }) => parameters.includes(text))) {
    const symbol = symbolOf(use, context);
    const declaration = symbol && symbol.flags & ts.SymbolFlags.Variable ? symbol.valueDeclaration : undefined;
    if (!symbol || !declaration || topLevelKey(symbol) || ts.findAncestor(declaration, (node) => node === member))
      continue;
    const construct = "A field's use of a variable that is named like a parameter of the constructor";
    context.report(unsupportedSyntax(use, construct, "Rename the parameter."));
  }
}

function lowerConstructor(
  node: ts.ClassLikeDeclaration,
  name: lua.Identifier,
  context: Lowering,
): lua.Expression | undefined {
  const declared = constructorOf(node);
  const isDerived = baseOf(node) !== undefined;
  const initialize = (): void => emitFieldInitializers(node, context);
  if (declared)
    return lowerFunction(declared, context, { takesSelf: true, prologue: isDerived ? undefined : initialize });
  if (instanceFields(node).length === 0) return undefined;
  const dots = lua.createDotsLiteral();
  const inherited = run(call(field(field(field(name, "__base"), "prototype"), "__construct"), self(), dots));
  const body = [...(isDerived ? [inherited] : []), ...context.collect(initialize)];
  return lua.createFunctionExpression(lua.createBlock(body), [self()], dots, lua.NodeFlags.Declaration);
}
