import * as lua from "typescript-to-lua";
import { unsupportedSyntax } from "../../diagnostics.js";
import { assign, call, field, local, number, run, text } from "../../lua/build.js";
import { callHelper } from "../../lua/references.js";
import { baseOf, constructorOf, isStatic, usesThis } from "../../syntax/classes.js";
import ts from "../../typescript.js";
import { declare, declaredName, variable } from "../bindings.js";
import { at, type Lowering } from "../context.js";
import { emitAccessor } from "../expressions/objects.js";
import { functionObject, nameOf, parameterCount } from "../functions/function-objects.js";
import { readsNames } from "../functions/function-uses.js";
import { lowerFunction } from "../functions/functions.js";
import { keyOf } from "../members/keys.js";
import { isHandlerName } from "../members/method-values.js";
import { lowerScope } from "../statements/blocks.js";
import { emitEmptyFields, emitField, emitFieldInitializers } from "./fields.js";
import { checkBase, checkMemberNames } from "./limits.js";
import { emitMember } from "./optional-members.js";
import { emitMixinDepth } from "./private-names.js";
import { emitMethodFlag, isNamedLikeUnlisted } from "./static-keys.js";
import { constructedFlag, seesThisEarly, self } from "./this.js";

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

function createClass(node: ts.ClassLikeDeclaration, context: Lowering): lua.Expression {
  const own = nameOf(node);
  const builtin = context.dialect.definesBuiltins
    ? [...context.runtime.builtins].find(([, exported]) => exported === own)
    : undefined;
  const base = baseOf(node);
  const name = text(builtin?.[0] ?? own);
  if (!base) return callHelper("defineClass", name);
  if (context.dialect.refusesDifferences) checkBase(node, base, context);
  const subclass = callHelper("defineClass", name, context.transformExpression(base));
  return context.whole.has(isStaticWithThis) ? callHelper("inheritStatics", subclass) : subclass;
}

function isStaticWithThis(node: ts.Node): boolean {
  return ts.isMethodDeclaration(node) && isStatic(node) && usesThis(node);
}

function emitMembers(node: ts.ClassLikeDeclaration, name: lua.Identifier, context: Lowering): void {
  context.owners.set(node, name);
  checkMemberNames(node, context);
  emitMixinDepth(node, name, context);
  for (const decorated of [node, ...node.members]) {
    const [decorator] = (ts.canHaveDecorators(decorated) && ts.getDecorators(decorated)) || [];
    if (decorator) context.report(unsupportedSyntax(decorator, "A decorator", "Call the function yourself."));
  }
  const prototype = field(name, "prototype");
  const constructor = lowerConstructor(node, name, context);
  if (constructor) context.emit(at(node, assign(field(prototype, "__construct"), constructor)));
  if (readsNames(context)) {
    const declared = constructorOf(node);
    context.emit(assign(field(name, "length"), number(declared ? parameterCount(declared) : 0)));
  }
  for (const member of node.members) {
    if (ts.isMethodDeclaration(member) && member.body) emitMethod(member, name, context);
    else if (ts.isAccessor(member) && member.body) {
      const owner = isStatic(member) ? callHelper("staticsOf", name) : prototype;
      const key = keyOf(member.name, context);
      emitMember(member, key, () => emitAccessor(owner, key, member, context), context);
    }
  }
  if (node.members.some(isStaticWithThis)) context.emit(at(node, run(callHelper("tieMethods", name))));
  emitEmptyFields(node, prototype, context);
  for (const member of node.members.filter(isStatic)) {
    if (ts.isPropertyDeclaration(member)) {
      emitField(name, member, context);
      if (isNamedLikeUnlisted(member, context)) emitMethodFlag(member, name, keyOf(member.name, context), context);
    } else if (ts.isClassStaticBlockDeclaration(member))
      context.emit(lua.createDoStatement(lowerScope(member.body, context)));
  }
}

function emitMethod(member: ts.MethodDeclaration, name: lua.Identifier, context: Lowering): void {
  checkNotHandler(member, context);
  const key = keyOf(member.name, context);
  const takesSelf = !isStatic(member) || usesThis(member);
  const method = functionObject(member, lowerFunction(member, context, { takesSelf }), context);
  const value = isStaticWithThis(member) ? callHelper("asMethod", method) : method;
  const owner = isStatic(member) ? name : field(name, "prototype");
  if (!isStatic(member)) context.methodNames.push(lua.isStringLiteral(key) ? key.value : "");
  emitMember(member, key, () => context.emit(at(member, assign(field(owner, key), value))), context);
  if (isStatic(member)) emitMethodFlag(member, name, key, context);
}

/** Pandoc calls a handler as a plain function, and looks for it on the filter itself. */
function checkNotHandler(method: ts.MethodDeclaration, context: Lowering): void {
  const name = method.name.getText();
  if (!isStatic(method) && isHandlerName(name, context)) {
    context.report(
      unsupportedSyntax(method.name, "A class method as a handler", `Make it a property: ${name} = (element) => …`),
    );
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
  const awaitSuper = (): void => context.emit(...(seesThisEarly(declared) ? [local(constructedFlag())] : []));
  if (declared)
    return lowerFunction(declared, context, { takesSelf: true, prologue: isDerived ? awaitSuper : initialize });
  const initializers = context.collect(initialize);
  if (initializers.length === 0) return undefined;
  const dots = lua.createDotsLiteral();
  const inherited = run(call(field(field(field(name, "__base"), "prototype"), "__construct"), self(), dots));
  const body = [...(isDerived ? [inherited] : []), ...initializers];
  return lua.createFunctionExpression(lua.createBlock(body), [self()], dots, lua.NodeFlags.Declaration);
}
