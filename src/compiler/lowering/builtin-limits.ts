import { unsupportedArgument, unsupportedSyntax } from "../diagnostics.js";
import ts from "../typescript.js";
import { unwrap, type Lowering } from "./context.js";
import { standardGlobal } from "./identifiers.js";
import { isAccess } from "./members.js";

/** Reports the uses of a builtin that it would not serve as JavaScript does. */
export function checkBuiltinCall(name: string, node: ts.CallExpression, context: Lowering): void {
  checkArguments(name, node, context);
  const callee = unwrap(node.expression);
  const receiver = isAccess(callee) ? unwrap(callee.expression) : undefined;
  const isCreated = receiver && (ts.isNewExpression(receiver) || ts.isCallExpression(receiver));
  const hasEmptySlots =
    isCreated && standardGlobal(receiver.expression, context) === "Array" && receiver.arguments?.length === 1;
  if (hasEmptySlots && /\.(map|forEach|filter|reduce|flatMap|some|every)$/.test(name)) {
    context.report(
      unsupportedSyntax(receiver, "A visit to empty slots", "Use Array.from({ length }), or fill the array first."),
    );
  }
}

function checkArguments(name: string, node: ts.CallExpression, context: Lowering): void {
  const parameters = context.checker.getResolvedSignature(node)?.parameters ?? [];
  node.arguments.forEach((argument, index) => {
    const parameter = parameters[index]?.name;
    if (parameter === "thisArg" && index > 0) {
      context.report(
        unsupportedArgument(argument, "The thisArg argument", "Pass an arrow function, which keeps `this`."),
      );
    }
    if (parameter === "locales" && ts.isStringLiteralLike(argument) && !isServed(name, argument.text)) {
      context.report(unsupportedArgument(argument, `The locale "${argument.text}"`, 'Leave it out, or pass "en".'));
    }
  });
}

/** Languages that sort as Unicode's default order does, and those whose letter case needs no special rules. */
function isServed(name: string, locale: string): boolean {
  if (!name.endsWith("localeCompare")) return !(name.endsWith("UpperCase") ? /^(lt|el)\b/ : /^lt\b/).test(locale);
  return /^(und|en|de|fr|it|nl|pt|ca|ga|id|ms|sw)\b/.test(locale) && !/^fr-CA|-u-/.test(locale);
}
