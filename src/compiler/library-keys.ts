import { digest } from "../support/fingerprint.js";
import { originOf, type Origin } from "./origin.js";
import { describeOptions } from "./settings.js";
import type ts from "./typescript.js";

/** For a file of the kit or of a shipped filter, a digest of all in the program that its lowering depends on. */
export function libraryKeys(program: ts.Program): (fileName: string) => string {
  const files = program.getSourceFiles().toSorted((a, b) => (a.fileName < b.fileName ? -1 : 1));
  const textsOf = (isWanted: (file: ts.SourceFile) => boolean): string[] =>
    files.filter(isWanted).flatMap(({ fileName, text }) => [fileName, text]);
  const from = (origin: Origin) => (file: ts.SourceFile) => originOf(file.fileName) === origin;
  const kit = digest([
    describeOptions(program.getCompilerOptions()),
    ...textsOf((file) => file.isDeclarationFile || from("kit")(file)),
  ]);
  const shipped = digest([kit, ...textsOf(from("shipped"))]);
  return (fileName) => (originOf(fileName) === "kit" ? kit : shipped);
}
