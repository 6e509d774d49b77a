import type * as lua from "typescript-to-lua";
import { declaredKinds, inheritance, isOnly, Kind, illTypedKinds } from "../../analysis/index.js";
import { nil, record, text } from "../../lua/build.js";
import { callHelper, helper, hoisted } from "../../lua/references.js";
import { isCallee, unwrap, userOf } from "../../syntax/nodes.js";
import ts from "../../typescript.js";
import { convertingMethod } from "../builtins/conversions.js";
import { families, isBuiltinMethodName } from "../builtins/families.js";
import type { Lowering } from "../context.js";
import { isLending } from "./method-values.js";

// What a computed key, or `constructor`, finds on the standard prototypes.

type Family = (typeof families)[number] | "Object";

/** The prototypes that an owner may have: Object's alone, or a table of them by family. */
export interface Prototypes {
  value: lua.Expression;
  isPlain: boolean;
}

/** The runtime's function for each method of Object.prototype. */
const objectMethods = new Map([
  ["hasOwnProperty", "hasOwnProperty"],
  ["isPrototypeOf", "isPrototypeOf"],
  ["propertyIsEnumerable", "propertyIsEnumerable"],
  ["toLocaleString", "toText"],
  ["toString", "typeTag"],
  ["valueOf", "valueOf"],
]);

function methodsOf(family: Family, { runtime }: Lowering): Map<string, string> {
  if (family === "Object") return objectMethods;
  const tags = [...runtime.builtins].flatMap(([tag, exported]): [string, string][] => {
    const [, owner, name] = /^(\w+)\.prototype\.(\w+)$/.exec(tag) ?? [];
    return owner === family && name !== undefined ? [[name, exported]] : [];
  });
  return new Map([["toString", family === "Map" || family === "Set" ? "typeTag" : "toText"], ...tags]);
}

/** What a prototype is to hold: a method is left out, only named, or linked. */
type Choice = (family: Family, name: string) => "absent" | "named" | "linked";

function lowerPrototype(family: Family, choose: Choice, context: Lowering): lua.Expression {
  const methods = [...methodsOf(family, context)].filter(([name]) => choose(family, name) !== "absent");
  const standard = globalThis[family].prototype as unknown as Record<string, { length: number } | undefined>;
  const names = methods.map(([name]) => `${name}:${standard[name]?.length ?? 0}`).join(" ");
  const linked = methods.filter(([name]) => choose(family, name) === "linked");
  const implementations = record(
    linked.map(([name, exported]) => [name, convertingMethod(family, name, exported, undefined, context)]),
  );
  const prototype = callHelper(
    "prototypeOf",
    text(family),
    constructorOf(family, context),
    text(names),
    implementations,
  );
  return hoisted(`${family.toLowerCase()}Prototype`, prototype);
}

/** An instance of a class such as Map has its constructor already. RegExp's is large, so it must be asked for. */
function constructorOf(family: Family, context: Lowering): lua.Expression {
  const { runtime, whole } = context;
  const isWanted =
    family === "RegExp" &&
    (whole.occurrencesOf(family).some(mayBeCompared) ||
      whole.nodes(ts.isNewExpression).some((node) => constructsAny(node, context)));
  const name = isWanted ? family : /^(RegExp|Date)$/.test(family) ? "" : `${family}()`;
  const exported = runtime.builtins.get(name);
  return exported === undefined ? nil() : helper(exported);
}

function mayBeCompared(name: ts.Node): boolean {
  const user = userOf(name);
  const isPassed = (ts.isCallExpression(user) && !isCallee(name)) || ts.isArrayLiteralExpression(user);
  return (
    isPassed || ts.isCaseClause(user) || (ts.isBinaryExpression(user) && user.operatorToken.getText() !== "instanceof")
  );
}

export function constructsAny({ expression }: ts.NewExpression, { checker }: Lowering): boolean {
  return checker.getTypeAtLocation(unwrap(expression)).getConstructSignatures().length === 0;
}

function lowerPrototypes(kinds: number, choose: Choice, context: Lowering): Prototypes {
  const lower = (family: Family): lua.Expression => lowerPrototype(family, choose, context);
  if (isOnly(kinds, Kind.Object)) return { value: lower("Object"), isPlain: true };
  const present = [...families.filter((family) => kinds & Kind[family]), "Object" as const];
  return { value: hoisted("prototypes", record(present.map((family) => [family, lower(family)]))), isPlain: false };
}

export function prototypesForConstructor(kinds: number, context: Lowering): Prototypes {
  return lowerPrototypes(kinds, () => "absent", context);
}

/** The names that a key can be, if its type lists them and no cast has let in another. */
export function namesOf(key: ts.Expression, context: Lowering): string[] | undefined {
  const type = context.checker.getTypeAtLocation(key);
  const wide = context.checker.getBaseConstraintOfType(type) ?? type;
  const parts = wide.isUnion() ? wide.types : [wide];
  const names = parts.flatMap((part) => (part.isStringLiteral() ? [part.value] : []));
  return names.length === parts.length && (illTypedKinds(key, context) & Kind.String) === 0 ? names : undefined;
}

export function mayBeInherited(owner: ts.Node, key: ts.Expression, context: Lowering): boolean {
  const kinds = declaredKinds(owner, context);
  if (
    context.dialect.searchesPrototypes &&
    namesOf(key, context)?.some((name) => isBuiltinMethodName(name, kinds, context))
  )
    return true;
  const inherits = inheritance(owner, key, context);
  return inherits === "maybe" || (inherits === "ifCast" && (illTypedKinds(key, context) & Kind.String) !== 0);
}

/** For `key in owner`, which calls nothing. */
export function prototypesForTest(kinds: number, context: Lowering): lua.Expression {
  const { value, isPlain } = lowerPrototypes(kinds & ~Kind.Primitive, () => "named", context);
  return isPlain ? hoisted("prototypes", record([["Object", value]])) : value;
}

/** For `owner[key]`, whose value is `result`. A method is linked only if the filter may call it. */
export function prototypesForKey(
  result: ts.Node,
  names: string[] | undefined,
  kinds: number,
  context: Lowering,
): Prototypes {
  if (names) return lowerPrototypes(kinds, (_, name) => (names.includes(name) ? "linked" : "absent"), context);
  const { whole } = context;
  const isCallable = (declaredKinds(result, context) & Kind.Function) !== 0;
  const getsReceiver =
    isCallee(result) || (isCallable && whole.nodes(isLending).some((call) => lendsAny(call, context)));
  const ownKinds = ts.isElementAccessExpression(result) ? declaredKinds(unwrap(result.expression), context) : kinds;
  const spelled = new Set(whole.nodes(ts.isStringLiteralLike).map((literal) => literal.text));
  const choose: Choice = (family, name) => {
    if (family === "Object") return isCallable ? "linked" : "named";
    return getsReceiver && (ownKinds & Kind[family] || spelled.has(name)) ? "linked" : "named";
  };
  return lowerPrototypes(kinds, choose, context);
}

/** Whether `call`, `apply` or `bind` gives a receiver to a function of which nothing is known. */
function lendsAny({ expression }: ts.PropertyAccessExpression, { checker }: Lowering): boolean {
  return checker.getTypeAtLocation(unwrap(expression)).getNonNullableType().getCallSignatures().length === 0;
}
