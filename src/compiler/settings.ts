import path from "node:path";
import { dependOn, exists } from "../support/inputs.js";
import { CompileError } from "./compile-error.js";
import { readTextFile } from "../support/files.js";
import { installedPath, toPosix } from "../support/installation.js";
import { recordingHost } from "./recording-host.js";
import ts from "./typescript.js";

export interface Settings {
  options: ts.CompilerOptions;
  /** The project's own declaration files, which no import brings in. */
  declarationFiles: string[];
  /** No tsconfig.json of the project's applies. */
  isDefault: boolean;
}

/** The project's tsconfig.json if it has one, else our defaults; in both cases with what lowering relies on. */
export function readSettings(root: string | undefined): Settings {
  const base = parseConfig(installedPath("tsconfig.base.json"), false).options;
  const file = root === undefined ? undefined : path.resolve(root, "tsconfig.json");
  const project = file !== undefined && exists(file) ? parseConfig(toPosix(file), true) : undefined;
  const { target, lib, module, moduleResolution, moduleDetection, allowImportingTsExtensions } = base;
  return {
    options: {
      ...base,
      ...project?.options,
      ...{ target, lib, module, moduleResolution, moduleDetection, allowImportingTsExtensions },
      paths: {
        ...project?.options.paths,
        tsfilter: [installedPath("src", "kit", "index.ts")],
        "tsfilter/unit": [installedPath("src", "kit", "unit", "index.ts")],
        "tsfilter/filters": [installedPath("src", "filters", "index.ts")],
      },
      // An author's own JavaScript files give their types too.
      allowJs: true,
      types: [],
      strictNullChecks: true,
      skipLibCheck: true,
      noEmit: true,
      removeComments: true,
      libReplacement: false,
    },
    declarationFiles: project?.fileNames.filter((name) => name.endsWith(".d.ts")) ?? [],
    isDefault: project === undefined,
  };
}

const noInputsFound = 18003;
const missingBaseConfig = 6053;

function parseConfig(file: string, listsFiles: boolean): ts.ParsedCommandLine {
  const host = recordingHost({ ...ts.sys, readDirectory: listsFiles ? ts.sys.readDirectory : () => [] });
  if (listsFiles) dependOn("sourceNames", path.dirname(file));
  const source = ts.readJsonConfigFile(file, readTextFile);
  const parsed = ts.parseJsonSourceFileConfigFileContent(source, host, path.dirname(file), undefined, file);
  if (listsFiles) for (const folder of Object.keys(parsed.wildcardDirectories ?? {})) dependOn("sourceNames", folder);
  // Our base configuration applies in any case, so a project that extends it builds before `npm install`.
  const isHarmless = ({ code, messageText }: ts.Diagnostic): boolean =>
    code === noInputsFound || (code === missingBaseConfig && String(messageText).includes("tsfilter/"));
  const errors = ts.getConfigFileParsingDiagnostics(parsed).filter((error) => !isHarmless(error));
  if (errors.length > 0) throw new CompileError(errors);
  return parsed;
}

/** The options that can change how a file is lowered. Where a project lies, and what it maps, decides only which files are found. */
export function describeOptions(options: ts.CompilerOptions): string {
  const settings = Object.entries(options).filter(([name]) => !/^(configFile|paths)/.test(name));
  return JSON.stringify(settings.filter(([, value]) => value !== undefined).sort(([a], [b]) => (a < b ? -1 : 1)));
}
