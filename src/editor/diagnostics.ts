import { withoutAttributeSpreadErrors } from "../compiler/attribute-spreads.js";
import { findEntryProblems } from "../compiler/entries/default-export.js";
import { findEntryWarnings } from "../compiler/entries/entry-warnings.js";
import { inlinedSource, isInlined } from "../compiler/imports/inlined.js";
import { librarySource } from "../compiler/imports/library-source.js";
import { extendResolution, hasInlinedImports } from "../compiler/imports/resolution.js";
import { findUnsupported } from "../compiler/index.js";
import { problemsOf } from "../compiler/problems.js";
import ts from "../compiler/typescript.js";
import { isEntry } from "../extension/entries.js";

/** The errors that the build reports for one file of the editor's program, given TypeScript's own. */
export type ErrorFinder = (program: ts.Program, fileName: string, typeErrors: ts.Diagnostic[]) => ts.Diagnostic[];

export function createErrorFinder(editorVersion: string): ErrorFinder {
  const copy = createProgramCopier();
  const toOwnProgram = (program: ts.Program): ts.Program =>
    editorVersion === ts.version && !program.getSourceFiles().some(resolvesOtherwise) ? program : copy(program);
  return (editorProgram, fileName, typeErrors) => {
    const editorFile = editorProgram.getSourceFile(fileName);
    // The build stops at syntax errors, too.
    if (editorFile === undefined || editorProgram.getSyntacticDiagnostics(editorFile).length > 0) return typeErrors;
    const program = toOwnProgram(editorProgram);
    const file = program.getSourceFile(fileName);
    if (file === undefined) return typeErrors;
    const errors = problemsOf(
      withoutAttributeSpreadErrors(
        program,
        file,
        hasInlinedImports(file) ? program.getSemanticDiagnostics(file) : typeErrors,
      ),
      () => findUnsupported(program, file),
      () =>
        isEntry(fileName)
          ? [...findEntryProblems(program, file), ...findEntryWarnings(file, program.getTypeChecker())]
          : [],
    );
    return errors.map((error) => ({ ...error, file: editorFile }));
  };
}

const resolutions = new WeakMap<ts.SourceFile, boolean>();

/** Whether the build would find other files than the editor has, in this one's place or for its imports. */
function resolvesOtherwise(file: ts.SourceFile): boolean {
  if (!resolutions.has(file)) {
    resolutions.set(
      file,
      file.isDeclarationFile ? librarySource(file.fileName) !== undefined : hasInlinedImports(file),
    );
  }
  return resolutions.get(file) as boolean;
}

/**
 * The program as the build sees it. Kinds of syntax are numbered anew in each TypeScript release, so another
 * release's trees must be parsed again.
 */
function createProgramCopier(): (editorProgram: ts.Program) => ts.Program {
  let last: { original: ts.Program; copy: ts.Program } | undefined;
  return (original) => {
    if (last?.original === original) return last.copy;
    const options = { ...original.getCompilerOptions(), configFile: undefined };
    const oldProgram = last?.copy;
    const host = ts.createCompilerHost(options, true);
    host.getSourceFile = (fileName, version) => {
      const text = isInlined(fileName)
        ? inlinedSource(fileName).text
        : (original.getSourceFile(fileName)?.text ?? host.readFile(fileName));
      const known = oldProgram?.getSourceFile(fileName);
      if (text === undefined) return undefined;
      return known?.text === text ? known : ts.createSourceFile(fileName, text, version, true);
    };
    extendResolution(host, options);
    last = { original, copy: ts.createProgram({ rootNames: original.getRootFileNames(), options, host, oldProgram }) };
    return last.copy;
  };
}
