import { addedBuiltins } from "./origin.js";
import ts from "./typescript.js";

/** One file's errors and warnings, as both the build and the editor show them. Ours replaces a type error at the same place. */
export function problemsOf(
  allTypeErrors: readonly ts.Diagnostic[],
  findUnsupported: () => ts.Diagnostic[],
  findEntryProblems: () => ts.Diagnostic[],
): ts.Diagnostic[] {
  const typeErrors = allTypeErrors.filter((error) => !redeclaresBuiltin(error));
  let found: ts.Diagnostic[] = [];
  try {
    found = findUnsupported();
  } catch (error) {
    // Lowering trusts the types, so code with type errors may trip it; those errors are the ones to show.
    if (typeErrors.length === 0) throw error;
  }
  const unsupported = found.filter(({ category }) => category === ts.DiagnosticCategory.Error);
  // A mistake inside defineFilter would otherwise be reported twice.
  if (typeErrors.length + unsupported.length === 0) return [...findEntryProblems(), ...found];
  const others = typeErrors.filter(({ start }) => !unsupported.some((other) => other.start === start));
  return [...unsupported, ...others.map(withoutLibAdvice).map(withListAdvice)];
}

/** A program that declares one of the builtins beyond ES2023 itself gets ours, in whichever form it declares it. */
function redeclaresBuiltin({ code, relatedInformation = [] }: ts.Diagnostic): boolean {
  const duplicateDeclarations = [2300, 2451, 2717];
  const isOurs = ({ file }: ts.DiagnosticRelatedInformation): boolean => file?.fileName === addedBuiltins;
  return duplicateDeclarations.includes(code) && relatedInformation.some(isOurs);
}

/** TypeScript suggests a newer `lib` for what ES2023 lacks, but that setting is fixed: the runtime has no more. */
function withoutLibAdvice(error: ts.Diagnostic): ts.Diagnostic {
  if (typeof error.messageText !== "string") return error;
  const instead = "Filters have the library of ES2023: write a function of your own instead.";
  return { ...error, messageText: error.messageText.replace(/Do you need to change your target library\?.*/, instead) };
}

/** A spread may hold plain arrays wherever it goes to pandoc, but not where a type names the element itself. */
function withListAdvice(error: ts.Diagnostic): ts.Diagnostic {
  const text = ts.flattenDiagnosticMessageText(error.messageText, "\n");
  const [, list] =
    /\[\]' is missing the following properties from type '(?:pandoc\.)?(Inlines|Blocks|List)\b/.exec(text) ?? [];
  return list === undefined
    ? error
    : { ...error, messageText: `${text}\nMake the array one of pandoc's lists: pandoc.${list}([…]).` };
}
