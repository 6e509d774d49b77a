import { installedPath } from "../support/installation.js";
import { extendResolution } from "./imports/resolution.js";
import { hostTypeName } from "./syntax/host-types.js";
import { descendants } from "./syntax/nodes.js";
import ts from "./typescript.js";

// A key of an element's attributes may be absent, and is removed by assigning undefined. Yet the values in a spread of
// them are all strings. TypeScript has one index signature for both, so such a file is checked a second time, with
// the signature that suits the spread. An error counts only if it is one both times.

const declarationFile = installedPath("src", "types", "pandoc", "attr.d.ts");
const mayBeAbsent = "[key: string]: string | undefined;";
/** The pattern catches the keys that the source spells out, which may still be absent. */
const arePresent = "[key: string]: string; [key: `${any}`]: string | undefined;";

export function withoutAttributeSpreadErrors(
  program: ts.Program,
  file: ts.SourceFile,
  errors: readonly ts.Diagnostic[],
): readonly ts.Diagnostic[] {
  const isOfAttributes = ({ expression }: ts.SpreadAssignment): boolean =>
    hostTypeName(program.getTypeChecker().getTypeAtLocation(expression).getNonNullableType()) === "AttributeList";
  if (errors.length === 0 || !descendants(file, ts.isSpreadAssignment).some(isOfAttributes)) return errors;
  const again = withPresentAttributes(program).getSemanticDiagnostics(file);
  return errors.filter(({ start }) => again.some((other) => other.start === start));
}

function withPresentAttributes(program: ts.Program): ts.Program {
  const options = program.getCompilerOptions();
  const host = ts.createCompilerHost(options);
  host.getSourceFile = (fileName, version) => {
    const file = program.getSourceFile(fileName);
    return file?.fileName === declarationFile
      ? ts.createSourceFile(fileName, file.text.replace(mayBeAbsent, arePresent), version)
      : file;
  };
  extendResolution(host, options);
  return ts.createProgram(program.getRootFileNames(), options, host);
}
