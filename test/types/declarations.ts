import path from "node:path";
import ts from "typescript";

export const root = path.resolve(import.meta.dirname, "../..");

/** A program of the global types and the given sources, with the options that authors compile under. */
export function createProgram(sources: Record<string, string> = {}): ts.Program {
  const config = ts.getParsedCommandLineOfConfigFile(path.join(root, "tsconfig.json"), undefined, {
    ...ts.sys,
    onUnRecoverableConfigFileDiagnostic: (problem) => {
      throw new Error(ts.flattenDiagnosticMessageText(problem.messageText, "\n"));
    },
  })!;
  const host = ts.createCompilerHost(config.options);
  const readFile = host.readFile;
  host.readFile = (file) => sources[path.relative(root, file)] ?? readFile(file);
  const files = ["src/types/index.d.ts", ...Object.keys(sources)].map((file) => path.join(root, file));
  return ts.createProgram(files, config.options, host);
}

export interface Member {
  since?: string;
  until?: string;
  /** Marked `?` or `@optional`: a host of the right version may still lack it. */
  isOptional: boolean;
  isFunction: boolean;
  /** Declared by src/types, and not by JavaScript's or Lua's own library. */
  isOurs: boolean;
}

/** Looks up the members of a value ("pandoc.utils") or of a type ("type:pandoc.Para"). */
export function declaredMembers(program: ts.Program, owner: string): Map<string, Member> | undefined {
  const checker = program.getTypeChecker();
  const type = owner.startsWith("type:") ? findType(checker, owner.slice(5)) : findValue(checker, owner);
  if (!type) return undefined;
  // A global constant is no property of globalThis, only an export of it.
  const symbols =
    owner === "globalThis"
      ? [...type.symbol.exports!.values()].filter(({ flags }) => flags & ts.SymbolFlags.Value)
      : checker.getPropertiesOfType(type);
  const members = symbols.map((symbol): [string, Member] => {
    // A namespace may share its name with a type; only the value's tags count.
    const declarations = symbol.valueDeclaration ? [symbol.valueDeclaration] : (symbol.declarations ?? []);
    const tags = declarations.flatMap((node) => ts.getJSDocTags(ts.isModuleDeclaration(node) ? outermost(node) : node));
    const tag = (name: string) => tags.find(({ tagName }) => tagName.text === name);
    const version = (name: string) => ts.getTextOfJSDocComment(tag(name)?.comment);
    return [
      symbol.name,
      {
        since: version("since"),
        until: version("until"),
        isOptional: (symbol.flags & ts.SymbolFlags.Optional) !== 0 || tag("optional") !== undefined,
        isFunction: [checker.getTypeOfSymbol(symbol)]
          .flatMap((member) => (member.isUnion() ? member.types : [member]))
          .some((member) => member.getCallSignatures().length > 0),
        isOurs: declarations.some((node) => node.getSourceFile().fileName.includes("/src/types/")),
      },
    ];
  });
  return new Map(members);
}

/** The comment of `namespace a.b` is attached to `a`. */
function outermost(node: ts.ModuleDeclaration): ts.Node {
  return ts.isModuleDeclaration(node.parent) ? outermost(node.parent) : node;
}

function findValue(checker: ts.TypeChecker, name: string): ts.Type | undefined {
  const [first, ...rest] = name.split(".");
  let symbol = checker.resolveName(first, undefined, ts.SymbolFlags.Value, false);
  for (const part of rest) symbol = symbol && checker.getTypeOfSymbol(symbol).getProperty(part);
  return symbol && checker.getTypeOfSymbol(symbol);
}

function findType(checker: ts.TypeChecker, name: string): ts.Type | undefined {
  const [first, ...rest] = name.split(".");
  let symbol = checker.resolveName(first, undefined, ts.SymbolFlags.Namespace, false);
  for (const part of rest) symbol = symbol?.exports?.get(part as ts.__String);
  return symbol && checker.getDeclaredTypeOfSymbol(symbol);
}
