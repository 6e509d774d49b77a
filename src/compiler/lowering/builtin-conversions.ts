import * as lua from "typescript-to-lua";
import { number } from "../lua/build.js";
import { callHelper, helper, hoisted } from "../lua/references.js";
import ts from "../typescript.js";
import { unwrap, type Lowering } from "./context.js";
import { kindsOf } from "./facts.js";
import { Kind, kindsOfType } from "./kinds.js";

/** The helpers that convert a builtin's argument, each with the kinds that it leaves as they are. */
const keptKinds = {
  toNumber: Kind.Number,
  toOptionalNumber: Kind.Number | Kind.Nil,
  toText: Kind.String,
  toOptionalText: Kind.String | Kind.Nil,
  toSearchText: Kind.String,
  toPattern: Kind.String | Kind.RegExp,
  toReplacement: Kind.String | Kind.Function,
  toCallback: Kind.Function | Kind.Missing,
  toOptionalCallback: Kind.Function | Kind.Nil,
  toOptionalComparator: Kind.Function | Kind.Nil,
};

export type Conversion = keyof typeof keptKinds;

/** What JavaScript does to the argument for a parameter in TypeScript's declaration of a builtin. */
export function conversionFor({ name, type, questionToken, parent }: ts.ParameterDeclaration): Conversion | undefined {
  const [parameter, wanted] = [name.getText(), type?.getText() ?? ""];
  if (/^(callbackfn|callback|predicate)$/.test(parameter)) return "toCallback";
  if (parameter === "mapfn") return "toOptionalCallback";
  if (parameter === "compareFn") return "toOptionalComparator";
  if (/^number(\[\])?$/.test(wanted)) return questionToken ? "toOptionalNumber" : "toNumber";
  if (parameter === "searchValue") return "toPattern";
  if (parameter === "depth") return "toOptionalNumber";
  if (parameter === "form") return "toOptionalText";
  if (wanted !== "string") return undefined;
  if (parameter === "replaceValue") return "toReplacement";
  if (/^(includes|startsWith|endsWith)$/.test(parent.name?.getText() ?? "")) return "toSearchText";
  return questionToken ? "toOptionalText" : "toText";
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
  const conversions = context.origin === "author" ? conversionsOf(family, name, context) : [];
  // To some methods it matters whether a number was left out.
  const required = conversions.findLastIndex((conversion) => conversion && !/Optional|Number/.test(conversion)) + 1;
  const mayNeed = (conversion: Conversion, position: number): boolean => {
    if (!args || args.some(ts.isSpreadElement)) return true;
    const argument = args[position];
    return argument ? !isKept(argument, conversion, context) : position < required;
  };
  const needed = conversions.map((conversion, position) => conversion && mayNeed(conversion, position) && conversion);
  if (!needed.some(Boolean)) return helper(exported);
  const converters = needed.map((conversion) => (conversion ? helper(conversion) : lua.createBooleanLiteral(false)));
  return hoisted(name, callHelper("converting", helper(exported), number(required), ...converters));
}
