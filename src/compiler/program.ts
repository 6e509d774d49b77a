import fs from "node:fs";
import { dependOn } from "../support/inputs.js";
import { readTextFile } from "../support/files.js";
import { installedPath } from "../support/installation.js";
import { fileOnDisk, inlinedSource, isInlined } from "./imports/inlined.js";
import { extendResolution } from "./imports/resolution.js";
import { originOf } from "./origin.js";
import { recordingHost } from "./recording-host.js";
import ts from "./typescript.js";

/** Makes TypeScript programs that share parsed files, so that only what changed on disk is parsed again. */
export class Programs {
  private readonly parsed = new Map<string, { stamp: string; source: ts.SourceFile }>();

  create(roots: string[], options: ts.CompilerOptions, previous?: ts.Program): ts.Program {
    const host = recordingHost(ts.createCompilerHost(options));
    host.jsDocParsingMode = ts.JSDocParsingMode.ParseAll;
    // An import may find another file than last time, though the importer is unchanged.
    host.hasInvalidatedResolutions = (file) => originOf(file) === "author" && !file.includes("/node_modules/");
    host.getSourceFile = (fileName, version) => this.parse(fileName, version);
    extendResolution(host, options);
    return ts.createProgram([installedPath("src", "types", "index.d.ts"), ...roots], options, host, previous);
  }

  private parse(fileName: string, version: ts.ScriptTarget | ts.CreateSourceFileOptions): ts.SourceFile | undefined {
    dependOn("content", fileOnDisk(fileName));
    const stats = fs.statSync(fileOnDisk(fileName), { throwIfNoEntry: false });
    if (!stats?.isFile()) return undefined;
    const known = this.parsed.get(fileName);
    const isDependency = fileName.includes("/node_modules/");
    const read = (): string => (isInlined(fileName) ? inlinedSource(fileName).text : readTextFile(fileName));
    // The clock of some file systems is too coarse to tell two quick saves apart, so editable files compare by text.
    const stamp = isDependency ? `${stats.mtimeMs} ${stats.size}` : read();
    if (known?.stamp === stamp) return known.source;
    const skipsComments = /\/node_modules\/typescript\/lib\//.test(fileName);
    const options = typeof version === "object" ? version : { languageVersion: version };
    const jsDocParsingMode = skipsComments ? ts.JSDocParsingMode.ParseNone : ts.JSDocParsingMode.ParseAll;
    const source = ts.createSourceFile(fileName, isDependency ? read() : stamp, {
      ...options,
      jsDocParsingMode,
    });
    if (isDependency && source.isDeclarationFile) dropPlatformTypes(source);
    this.parsed.set(fileName, { stamp, source });
    return source;
  }
}

/** A package's types may ask for those of Node or the DOM, whose globals a filter does not have. */
function dropPlatformTypes(source: ts.SourceFile): void {
  source.libReferenceDirectives = source.libReferenceDirectives.filter(
    ({ fileName }) => !/^(dom|webworker)/i.test(fileName),
  );
  source.typeReferenceDirectives = source.typeReferenceDirectives.filter(({ fileName }) => fileName !== "node");
}
