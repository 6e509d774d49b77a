import { isBuiltin } from "node:module";
import { factory, warning } from "../../diagnostics.js";
import type { PackageImport } from "../../syntax/package-imports.js";
import type ts from "../../typescript.js";
import type { Lacks } from "../analysis/missing.js";
import { entryName, type Bundle, type BundleError } from "./bundle.js";
import { chainTo } from "./notices.js";
import { packageNamed, packageOf } from "./package-names.js";

const error = factory((message: string) => message);
const allowance = "@allow-missing-globals";
const caution = warning((message: string) => message);

/** The import that leads to the first package of a chain. */
export function placeOf([first]: string[], imports: PackageImport[]): ts.Node {
  const specifiers = imports.flatMap(({ specifier }) => specifier ?? []);
  return specifiers.find(({ text }) => packageNamed(text) === first) ?? (specifiers[0] as ts.Node);
}

export function bundleProblems({ problems }: BundleError, imports: PackageImport[]): ts.Diagnostic[] {
  return problems.map(({ text, file = entryName, line = 0 }) => {
    if (file !== entryName)
      return error(placeOf([packageOf(file)], imports), `${file.replace(/.*node_modules\//, "")}:${line}: ${text}`);
    return error(imports[line - 1]?.specifier ?? placeOf([], imports), text);
  });
}

/** The file that a place in the bundle's script came from, by the comment that the bundler puts above each. */
export function fileAt(position: number, bundle: Bundle): string {
  const comments = [...bundle.code.slice(0, position).matchAll(/^\/\/ (.*)$/gm)].map(([, file = ""]) => file);
  return comments.findLast((file) => file === entryName || bundle.importers.has(file)) ?? entryName;
}

export function syntaxProblem(
  position: number,
  message: string,
  bundle: Bundle,
  imports: PackageImport[],
): ts.Diagnostic {
  const chain = chainTo(fileAt(position, bundle), bundle);
  return error(placeOf(chain, imports), `${chain.join(" → ")}: ${message}`);
}

export function lackProblems(
  { modules, globals, tests }: Lacks,
  bundle: Bundle,
  imports: PackageImport[],
): ts.Diagnostic[] {
  const unmet = modules.flatMap(({ name, position, isCertain }) => {
    const chain = chainTo(fileAt(position, bundle), bundle);
    const cause = isBuiltin(name) ? "is one of Node's modules, which a filter does not have" : "is not installed";
    if (chain.length === 0) return [error(placeOf([packageNamed(name)], imports), `"${name}" ${cause}.`)];
    const message = `${[...chain, name].join(" → ")}: "${name}" ${cause}.`;
    return isCertain ? [error(placeOf(chain, imports), message)] : [];
  });
  const tested = new Set(tests.map(({ name, position }) => `${packageOf(fileAt(position, bundle))} ${name}`));
  const used = new Map<string, Set<string>>();
  for (const { name, position } of [
    ...globals,
    ...modules.filter(({ isCertain }) => !isCertain).map((lack) => ({ ...lack, name: `"${lack.name}"` })),
  ]) {
    const file = fileAt(position, bundle);
    const chain = chainTo(file, bundle).join(" → ");
    if (!tested.has(`${packageOf(file)} ${name}`)) used.set(chain, (used.get(chain) ?? new Set()).add(name));
  }
  const isAllowed = (chain: string): boolean =>
    placeOf(chain.split(" → "), imports).parent.getFullText().includes(allowance);
  const warnings = [...used]
    .filter(([chain]) => !isAllowed(chain))
    .map(([chain, names]) =>
      caution(
        placeOf(chain.split(" → "), imports),
        `${chain} uses ${[...names].sort().join(", ")}, which a filter does not have. A call that gets there will throw. If yours do not, put // ${allowance} above the import.`,
      ),
    );
  return [...unmet, ...warnings];
}
