import { isOnly, Kind, kindsOfElements, kindsOfType, presentKinds, standsForNull } from "../../analysis/index.js";
import { isAccess } from "../../syntax/access.js";
import { unwrap } from "../../syntax/nodes.js";
import ts from "../../typescript.js";
import type { Lowering } from "../context.js";

const variantKinds = {
  string: Kind.String,
  number: Kind.Number,
  function: Kind.Function,
  array: Kind.Array,
  RegExp: Kind.RegExp,
  undefined: Kind.Undefined,
  null: Kind.Null,
};

/** The most specific implementation of a builtin for this call's static types. */
export function chooseVariant(
  name: string,
  node: ts.CallExpression | ts.NewExpression,
  context: Lowering,
): string | undefined {
  const kinds = (node.arguments ?? []).map((argument) => {
    const found = ts.isSpreadElement(argument) ? Kind.Any : presentKinds(argument, context);
    return Object.entries(variantKinds).find(([, kind]) => (found & ~kind) === 0)?.[0] ?? "unknown";
  });
  const callee = unwrap(node.expression);
  const holdsStrings =
    name.startsWith("Array.prototype") &&
    isAccess(callee) &&
    isOnly(kindsOfElements(callee.expression, context), Kind.String);
  const tags = [
    ...(context.dialect.denseArrays ? [`${name}[dense]`] : []),
    ...(holdsNull(name, node, context) ? [`${name}[null]`] : []),
    `${name}(${[...kinds, "undefined"].join()})`,
    `${name}(${kinds.join()})`,
    `${name}(${kinds[0] ?? "undefined"})`,
    ...(holdsStrings && kinds[0] !== "unknown" ? [`${name}[string]`] : []),
  ];
  const fallbacks =
    ts.isCallExpression(node) && !name.includes(".") ? [/^[A-Z]/.test(name) ? `${name}()` : name] : [name];
  return [...tags, ...fallbacks]
    .map((tag) => context.runtime.builtins.get(tag))
    .find((exported) => exported !== undefined);
}

/** Whether the types show that what is missing in a call's result is null, and the builtin has a variant for that. */
function holdsNull(name: string, node: ts.CallExpression | ts.NewExpression, { checker, runtime }: Lowering): boolean {
  if (!runtime.builtins.has(`${name}[null]`)) return false;
  const [values] = checker.getIndexInfosOfType(checker.getTypeAtLocation(node).getNonNullableType());
  return values !== undefined && standsForNull(kindsOfType(checker, values.type));
}
