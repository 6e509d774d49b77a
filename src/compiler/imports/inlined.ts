import { readTextFile } from "../../support/files.js";
import { UserError } from "../../support/user-error.js";
import ts from "../typescript.js";

// A JSON or text file enters the program as a TypeScript module that exists in memory alone.

export type InlinedType = "json" | "text";

const virtualEnding = /\.inlined-(json|text)\.ts$/;
const mostNamedExports = 100;

export function inlinedName(file: string, type: InlinedType): string {
  return `${file}.inlined-${type}.ts`;
}

export function isInlined(fileName: string): boolean {
  return virtualEnding.test(fileName);
}

/** The file on disk that a source of the program stands for. */
export function fileOnDisk(fileName: string): string {
  return fileName.replace(virtualEnding, "");
}

/** How an import asks for its file: by `with { type }`, or by the ending `.json`. */
export function inlinedType(specifier: ts.StringLiteralLike, statement: ts.Node | undefined): InlinedType | undefined {
  const isImport = statement && (ts.isImportDeclaration(statement) || ts.isExportDeclaration(statement));
  const type = isImport ? statement.attributes?.elements.find(({ name }) => name.text === "type")?.value : undefined;
  if (type === undefined || !ts.isStringLiteral(type)) return specifier.text.endsWith(".json") ? "json" : undefined;
  return type.text === "json" || type.text === "text" ? type.text : undefined;
}

/** The module's text. A file that cannot be read gives one that fits every use, and the problem to report. */
export function inlinedSource(fileName: string): { text: string; problem?: string } {
  const file = fileOnDisk(fileName);
  try {
    const content = readTextFile(file);
    if (fileName === inlinedName(file, "text")) return { text: `export default ${JSON.stringify(content)} as string;` };
    return { text: `// @ts-nocheck\n${jsonModule(parseJson(content, file))}` };
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    return { text: "export default undefined as any;", problem: error.message };
  }
}

function parseJson(text: string, file: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    const { message } = error as SyntaxError;
    const offset = /position (\d+)/.exec(message)?.[1];
    const line = offset === undefined ? "" : `:${text.slice(0, Number(offset)).split("\n").length}`;
    throw new UserError(`${file}${line}: is not valid JSON: ${message}`);
  }
}

/** A small object's keys are exports too, so that `import { version }` brings only that. */
function jsonModule(value: unknown): string {
  const entries = typeof value === "object" && value !== null && !Array.isArray(value) ? Object.entries(value) : [];
  const named = entries.length <= mostNamedExports ? entries.filter(([key]) => isVariableName(key)) : [];
  if (named.length === 0) return `let data = ${literal(value)};\nexport default data;`;
  const members = entries.map(([key, item]) => (isVariableName(key) ? key : member(key, item)));
  return [
    ...named.map(([key, item]) => `export let ${key} = ${literal(item)};`),
    `export default {${members.join(", ")}};`,
  ].join("\n");
}

function isVariableName(key: string): boolean {
  if (!/^[a-z]\w*$/i.test(key) || /^(eval|arguments|await|undefined|Infinity)$/.test(key)) return false;
  const kind = ts.identifierToKeywordKind(ts.factory.createIdentifier(key));
  return kind === undefined || kind > ts.SyntaxKind.LastFutureReservedWord;
}

function literal(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(literal).join(", ")}]`;
  if (typeof value === "number") return Object.is(value, -0) ? "-0" : String(value);
  if (typeof value !== "object" || value === null) return JSON.stringify(value);
  return `{${Object.entries(value)
    .map(([key, item]) => member(key, item))
    .join(", ")}}`;
}

function member(key: string, value: unknown): string {
  return `${key === "__proto__" ? '["__proto" + "__"]' : JSON.stringify(key)}: ${literal(value)}`;
}
