import * as lua from "typescript-to-lua";
import { peekScope, ScopeType } from "typescript-to-lua/dist/transformation/utils/scope.js";
import { admitsNil, declaredKinds, elementKinds } from "../../analysis/index.js";
import { callSynchronously, unsupportedSyntax } from "../../diagnostics.js";
import { assign, closure, list, local } from "../../lua/build.js";
import { countLocals, mostLocals } from "../../lua/locals.js";
import { callHelper } from "../../lua/references.js";
import { usesThis } from "../../syntax/classes.js";
import { usesOf } from "../../syntax/variables.js";
import ts from "../../typescript.js";
import { declare, declaredName, variable } from "../bindings.js";
import { self } from "../classes/this.js";
import { at, type Lowering } from "../context.js";
import { applyDefault, bind } from "../expressions/destructuring.js";
import { appendsTo } from "../expressions/pieces.js";
import { hoist } from "../statements/blocks.js";
import { within } from "../statements/frames.js";
import { emitReturn } from "../statements/jumps.js";
import { distinct, functionObject } from "./function-objects.js";
import { needsRestArray } from "./rest-parameters.js";

interface FunctionOptions {
  takesSelf?: boolean;
  /** Emits statements between the parameters and the body. */
  prologue?: () => void;
}

export function lowerFunction(
  node: ts.FunctionLikeDeclaration,
  context: Lowering,
  options: FunctionOptions = {},
): lua.FunctionExpression {
  if (ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Async) {
    context.report(unsupportedSyntax(node.modifiers?.at(-1) ?? node, "An async function", callSynchronously));
  }
  const names = options.takesSelf ? [self()] : [];
  const parameters = node.parameters.filter((parameter) => parameter.name.getText() !== "this");
  context.pushScope(ScopeType.Function, node);
  const statements = within({ kind: "function", node }, context, () => {
    const header = context.collect(() => {
      for (const parameter of parameters) names.push(...lowerParameter(parameter, context));
      options.prologue?.();
    });
    const body = lowerBody(node, context);
    return node.asteriskToken
      ? [...header, lua.createReturnStatement([callHelper("generator", closure(hoist(body, context)))])]
      : hoist([...header, ...body], context);
  });
  context.popScope();
  if (names.length + countLocals(statements) > mostLocals) {
    const construct = `A function with more than ${mostLocals} variables at once`;
    context.report(unsupportedSyntax(node.name ?? node, construct, "Split it, or put some of them in an object."));
  }
  const dots = parameters.some((parameter) => parameter.dotDotDotToken) ? lua.createDotsLiteral() : undefined;
  const isBrief = node.body && !ts.isBlock(node.body) && !node.getText().includes("\n");
  const flags = ts.isArrowFunction(node) ? (isBrief ? lua.NodeFlags.Inline : 0) : lua.NodeFlags.Declaration;
  return lua.createFunctionExpression(lua.createBlock(statements), names, dots, flags, node);
}

function lowerBody({ body }: ts.FunctionLikeDeclaration, context: Lowering): lua.Statement[] {
  if (!body) return [];
  if (ts.isBlock(body)) return context.transformStatements(body.statements);
  return context.collect(() => emitReturn(body, context)).map((statement) => at(body, statement));
}

/** Emits what a parameter needs at the start of the function, and gives its name unless it is the rest. */
function lowerParameter(parameter: ts.ParameterDeclaration, context: Lowering): lua.Identifier[] {
  const { name: declared, dotDotDotToken: isRest, initializer } = parameter;
  const name = ts.isIdentifier(declared) ? variable(declared, context) : context.temporary("argument");
  if (ts.getDecorators(parameter)) context.report(unsupportedSyntax(parameter, "A decorator", "Call the function."));
  if (isRest && needsRestArray(parameter, context)) {
    const dots = lua.createDotsLiteral();
    const isFull = !context.dialect.tracesValues && !admitsNil(elementKinds(declared, context));
    context.emit(local(name, context.dialect.luaTables || isFull ? list([dots]) : callHelper("arrayOf", dots)));
  }
  if (initializer) context.emit(applyDefault(name, initializer, context));
  if (appendsTo(declared, context)) context.emit(assign(name, list([name])));
  if (!ts.isIdentifier(declared)) {
    bind(declared, { value: name, kinds: declaredKinds(parameter, context), isCount: false }, context);
  }
  return isRest ? [] : [name];
}

/** An object literal's method, which needs a `self` only if it uses `this`. */
export function lowerMethod(node: ts.MethodDeclaration | ts.FunctionExpression, context: Lowering): lua.Expression {
  const value = functionObject(node, lowerFunction(node, context, { takesSelf: usesThis(node) }), context);
  return usesThis(node) ? callHelper("asMethod", value) : value;
}

export function lowerArrowFunction(node: ts.ArrowFunction, context: Lowering): lua.Expression {
  return functionObject(node, lowerFunction(node, context), context);
}

export function lowerFunctionExpression(node: ts.FunctionExpression, context: Lowering): lua.Expression {
  if (!node.name || usesOf(node.name, node, context).length === 0) return lowerMethod(node, context);
  // The name is visible only inside the function.
  const name = variable(node.name, context);
  const result = context.temporary(node.name.text);
  const define = assign(result, lowerMethod(node, context));
  const value = usesThis(node) ? callHelper("detach", result) : result;
  context.emit(local(result), lua.createDoStatement([local(name), define, assign(name, value)]));
  return result;
}

export function emitFunctionDeclaration(node: ts.FunctionDeclaration, context: Lowering): void {
  if (!node.body) return;
  // The extra scope gathers what the function refers to, which TSTL's hoisting wants to know.
  const references = context.pushScope(ScopeType.Block, node);
  const value = distinct(node, lowerFunction(node, context), context);
  context.popScope();
  const name = declaredName(node, context);
  if (name.symbolId !== undefined) {
    const scope = peekScope(context);
    scope.functionDefinitions ??= new Map();
    scope.functionDefinitions.set(name.symbolId, { referencedSymbols: references.referencedSymbols ?? new Map() });
  }
  declare(name, value, node, context);
}
