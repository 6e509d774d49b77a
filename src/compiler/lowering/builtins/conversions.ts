import * as lua from "typescript-to-lua";
import { Kind, kindsOf, kindsOfType } from "../../analysis/index.js";
import { number } from "../../lua/build.js";
import { callHelper, helper, hoisted } from "../../lua/references.js";
import { unwrap } from "../../syntax/nodes.js";
import ts from "../../typescript.js";
import { builtinMethod } from "../checks/frozen.js";
import type { Lowering } from "../context.js";
import type { Operand } from "../operand.js";

/** The helpers that convert a builtin's argument, each with the kinds that it leaves as they are. */
const keptKinds = {
  toNumber: Kind.Number,
  toOptionalNumber: Kind.Number | Kind.Nil,
  toText: Kind.String,
  toOptionalText: Kind.String | Kind.Nil,
  toSearchText: Kind.String,
  toPrefixText: Kind.String,
  toSuffixText: Kind.String,
  toPattern: Kind.String | Kind.RegExp,
  toReplacement: Kind.String | Kind.Function,
  toCallback: Kind.Function | Kind.Missing,
  toVisitor: Kind.Function | Kind.Missing,
  toFlatMapper: Kind.Function | Kind.Missing,
  toArgumentList: Kind.Array | Kind.Nil,
  // Only a value behind `any` has a length that is an object, and only such a source may be a number.
  toListSource: (Kind.Any | Kind.Missing) & ~Kind.Number,
  toRecord: (Kind.Any | Kind.Missing) & ~Kind.Array & ~Kind.Function,
  toOptionalCallback: Kind.Function | Kind.Nil,
  toOptionalComparator: Kind.Function | Kind.Nil,
};

export type Conversion = keyof typeof keptKinds;

/** These refuse a RegExp, and otherwise give text. */
export const searchConversions = new Map<string, Conversion>([
  ["includes", "toSearchText"],
  ["startsWith", "toPrefixText"],
  ["endsWith", "toSuffixText"],
]);

/** What JavaScript does to the argument for a parameter in TypeScript's declaration of a builtin. */
export function conversionFor({ name, type, questionToken, parent }: ts.ParameterDeclaration): Conversion | undefined {
  const [parameter, wanted] = [name.getText(), type?.getText() ?? ""];
  const method = parent.name?.getText() ?? "";
  if (/^(callbackfn|callback|predicate)$/.test(parameter)) {
    const owner = ts.isInterfaceDeclaration(parent.parent) ? parent.parent.name.text : "";
    return /Map$|Set$/.test(owner) ? "toVisitor" : method === "flatMap" ? "toFlatMapper" : "toCallback";
  }
  if (method === "apply" && /^(args|argArray)$/.test(parameter)) return "toArgumentList";
  if (method === "from" && /^(arrayLike|iterable)$/.test(parameter)) return "toListSource";
  if (method === "assign" && parameter.startsWith("source")) return "toRecord";
  if (parameter === "description") return "toOptionalText";
  if (parameter === "mapfn") return "toOptionalCallback";
  if (parameter === "compareFn") return "toOptionalComparator";
  if (/^number(\[\])?$/.test(wanted)) return questionToken ? "toOptionalNumber" : "toNumber";
  if (parameter === "searchValue") return "toPattern";
  if (parameter === "depth") return "toOptionalNumber";
  if (parameter === "form") return "toOptionalText";
  if (wanted !== "string") return undefined;
  if (parameter === "replaceValue") return "toReplacement";
  return searchConversions.get(method) ?? (questionToken ? "toOptionalText" : "toText");
}

/** Whether a conversion would leave an argument as it is. */
export function isKept(argument: ts.Expression, conversion: Conversion, context: Lowering): boolean {
  if ((kindsOf(argument, context) & ~keptKinds[conversion]) !== 0) return false;
  if (conversion !== "toOptionalComparator") return true;
  const { checker } = context;
  const signatures = checker.getTypeAtLocation(unwrap(argument)).getNonNullableType().getCallSignatures();
  return signatures.every(
    (signature) => (kindsOfType(checker, signature.getReturnType()) & ~(Kind.Number | Kind.Nil)) === 0,
  );
}

/** What a spread in an object, or the rest in a pattern, copies from. */
export function recordOf({ value, kinds }: Operand, { dialect }: Lowering): lua.Expression {
  return dialect.convertsValues && kinds & ~keptKinds.toRecord ? callHelper("toRecord", value) : value;
}

/** The conversion at each position, by the first overload of a method that has one there. */
export function conversionsOf(family: string, name: string, { checker }: Lowering): (Conversion | undefined)[] {
  const owner = checker.resolveName(family, undefined, ts.SymbolFlags.Interface, false);
  const method = owner && checker.getDeclaredTypeOfSymbol(owner).getProperty(name);
  const conversions: (Conversion | undefined)[] = [];
  for (const { parameters } of method?.declarations?.filter(ts.isMethodSignature) ?? []) {
    parameters
      .filter((parameter) => parameter.name.getText() !== "this" && !parameter.dotDotDotToken)
      .forEach((parameter, position) => (conversions[position] ??= conversionFor(parameter)));
  }
  return conversions;
}

/** A builtin method for a call whose receiver is known only at run time. It converts `args` if they may need it. */
export function convertingMethod(
  family: string,
  name: string,
  exported: string,
  args: readonly ts.Expression[] | undefined,
  context: Lowering,
): lua.Expression {
  const conversions = context.dialect.convertsValues ? conversionsOf(family, name, context) : [];
  // To some methods it matters whether a number was left out.
  const required = conversions.findLastIndex((conversion) => conversion && !/Optional|Number/.test(conversion)) + 1;
  const mayNeed = (conversion: Conversion, position: number): boolean => {
    if (!args || args.some(ts.isSpreadElement)) return true;
    const argument = args[position];
    return argument ? !isKept(argument, conversion, context) : position < required;
  };
  const needed = conversions.map((conversion, position) => conversion && mayNeed(conversion, position) && conversion);
  const method = builtinMethod(family, name, exported, context);
  if (!needed.some(Boolean)) return method;
  const converters = needed.map((conversion) => (conversion ? helper(conversion) : lua.createBooleanLiteral(false)));
  return hoisted(name, callHelper("converting", method, number(required), ...converters));
}
