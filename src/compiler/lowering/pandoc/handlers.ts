import { functionsOf } from "../../analysis/index.js";
import { isHostDeclaration, originOf } from "../../origin.js";
import type { SourceContext } from "../../syntax/context.js";
import { alternativesOf } from "../../syntax/host-types.js";
import { homeOf, withWrappers } from "../../syntax/nodes.js";
import { usesInProgram } from "../../syntax/variables.js";
import ts from "../../typescript.js";

/** The functions that handle an element or a shortcode, each with its key in the filter. A shortcode's is "". */
export function handlersOf(context: SourceContext): Map<ts.Node, string> {
  return context.whole.remember(handlersOf, () => {
    const handlers = new Map<ts.Node, string>();
    for (const literal of context.whole.nodes(ts.isObjectLiteralExpression)) {
      const members = literal.properties.filter((member) => !ts.isSpreadAssignment(member));
      const named = members.filter(({ name }) => /^[A-Z]/.test(name.getText()));
      const isShortcodes = holdsShortcodes(literal, context);
      if (!isShortcodes && (named.length === 0 || !isFilter(literal, context))) continue;
      for (const member of isShortcodes ? members : named) {
        const value = ts.isPropertyAssignment(member)
          ? member.initializer
          : ts.isShorthandPropertyAssignment(member)
            ? member.name
            : undefined;
        for (const handler of value ? functionsOf(value, context) : [member])
          handlers.set(handler, isShortcodes ? "" : member.name.getText());
      }
    }
    return handlers;
  });
}

function holdsShortcodes(literal: ts.Expression, { checker }: SourceContext): boolean {
  if (!ts.isCallExpression(literal.parent)) return false;
  const alias = checker.getContextualType(literal)?.getStringIndexType()?.aliasSymbol;
  return alias?.name === "ShortcodeHandler" && !!alias.declarations?.some(isKitDeclaration);
}

export function isKitDeclaration(declaration: ts.Node): boolean {
  return originOf(declaration.getSourceFile().fileName) === "kit";
}

/** Whether an object is used as a filter. A table of functions by element may serve any other purpose too. */
function isFilter(node: ts.Expression, context: SourceContext, seen = new Set<ts.Node>()): boolean {
  const { checker, whole } = context;
  const value = withWrappers(node);
  const { parent } = value;
  if (seen.has(value)) return false;
  seen.add(value);
  const isFilterType = (type: ts.Type): boolean =>
    !!type.getProperty("traverse")?.declarations?.some(isHostDeclaration);
  const expected = checker.getContextualType(node);
  if (expected && alternativesOf(expected).some(isFilterType)) return true;
  if (ts.isExportAssignment(parent)) return whole.entries.includes(parent.getSourceFile());
  if (ts.isArrayLiteralExpression(parent) || ts.isConditionalExpression(parent)) return isFilter(parent, context, seen);
  if (ts.isSpreadAssignment(parent)) return isFilter(parent.parent, context, seen);
  if (ts.isVariableDeclaration(parent) && ts.isIdentifier(parent.name)) {
    return usesInProgram(parent.name, context).some((use) => isFilter(use, context, seen));
  }
  // `withOptions` and its relatives infer the type of the filter that their callback returns.
  const call = (ts.isReturnStatement(parent) || ts.isArrowFunction(parent)) && homeOf(parent).parent;
  const callee = call && ts.isCallExpression(call) ? checker.getResolvedSignature(call) : undefined;
  return (
    !!callee?.declaration &&
    isKitDeclaration(callee.declaration) &&
    alternativesOf(callee.getReturnType()).some(isFilterType)
  );
}
