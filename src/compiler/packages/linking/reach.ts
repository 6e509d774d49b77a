import type { Selection } from "../../linking/select.js";
import type { CompiledScript } from "../compile.js";
import { libraryReference, readLibrary, type Declaration } from "../library.js";

/** Adds to a selection the parts of the library that a script can reach, and gives their declarations. */
export function reachLibrary({ words, globals, source }: CompiledScript, selection: Selection): Declaration[] {
  const { declarations } = readLibrary();
  const reached = new Set<Declaration>();
  const paths = new Set<string>();
  const wanted = new Set<string>();
  const unitOf = ({ exportName }: Declaration): ReturnType<Selection["definitionOf"]> =>
    selection.definitionOf(libraryReference(exportName).text);
  const prefixes = [...words.prefixes];
  const isSpelled = (key: string): boolean =>
    words.names.has(key) ||
    prefixes.some((prefix) => key.startsWith(prefix) && /[A-Z]/.test(key.charAt(prefix.length)));
  // Code that holds the global object can read any global as its member.
  const seesGlobalObject = globals.has("globalThis");
  const mentioned = new Map(
    declarations.map((declaration) => {
      const { when, key, owner = "" } = declaration;
      return [declaration, when?.test(source) ?? (isSpelled(key) || words.indexed.has(owner))];
    }),
  );

  function isReached(declaration: Declaration): boolean {
    const { owner, key, path, role, exportName, when } = declaration;
    if (wanted.has(path)) return true;
    if (role === "object" && selection.holds(libraryReference(exportName).text)) return true;
    const isConstructor = role === "new" || role === "function";
    if (isConstructor && paths.has(`${path}.prototype`) && words.names.has("constructor")) return true;
    if (owner === "globalThis")
      return globals.has(key) || when?.test(source) === true || (seesGlobalObject && words.names.has(key));
    return owner !== undefined && paths.has(owner) && (key === "prototype" || mentioned.get(declaration) === true);
  }

  for (let count = -1; count < reached.size;) {
    count = reached.size;
    for (const declaration of declarations) {
      if (reached.has(declaration) || !isReached(declaration)) continue;
      reached.add(declaration);
      paths.add(declaration.path);
      wanted.add(declaration.path).add(declaration.parent ?? "");
      selection.add(unitOf(declaration));
    }
  }
  return declarations.filter((declaration) => reached.has(declaration));
}
