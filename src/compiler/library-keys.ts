import { digest } from "../support/fingerprint.js";
import { originOf, type Origin } from "./origin.js";
import type ts from "./typescript.js";

/** For a file of the kit or of a shipped filter, a digest of all in the program that its lowering depends on. */
export function libraryKeys(program: ts.Program): (fileName: string) => string {
  const files = program.getSourceFiles().toSorted((a, b) => (a.fileName < b.fileName ? -1 : 1));
  const textsOf = (isWanted: (file: ts.SourceFile) => boolean): string[] =>
    files.filter(isWanted).flatMap(({ fileName, text }) => [fileName, text]);
  const from = (origin: Origin) => (file: ts.SourceFile) => originOf(file.fileName) === origin;
  // Where a project lies decides only which files are found, so projects with the same settings share their entries.
  const options = { ...program.getCompilerOptions(), configFilePath: undefined, pathsBasePath: undefined };
  const kit = digest([JSON.stringify(options), ...textsOf((file) => file.isDeclarationFile || from("kit")(file))]);
  const shipped = digest([kit, ...textsOf(from("shipped"))]);
  return (fileName) => (originOf(fileName) === "kit" ? kit : shipped);
}
