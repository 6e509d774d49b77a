import * as lua from "typescript-to-lua";
import { call, list, local, nil, number, run, text, assign, field } from "../../lua/build.js";
import { libraryReference, readLibrary, type Declaration } from "../library.js";

const [writable, configurable] = [1, 4];

function callLibrary(name: string, ...values: lua.Expression[]): lua.Statement {
  return run(call(libraryReference(name), ...values));
}

/** The statements that give the library's objects their prototypes and their members. */
export function installation(reached: Declaration[]): lua.Statement[] {
  const find = (path: string | undefined, ...roles: Declaration["role"][]): Declaration | undefined =>
    reached.find((declaration) => declaration.path === path && roles.includes(declaration.role));
  const owners = new Set(readLibrary().declarations.map(({ owner }) => owner));
  /** A function that has members or a `new`, and so is made at the start. */
  const isBuilt = ({ path, role }: Declaration): boolean =>
    role === "new" || (role === "function" && (owners.has(path) || find(path, "new") !== undefined));
  const built = lua.createIdentifier("_built");
  const valueOf = (path: string): lua.Expression => {
    const found = find(path, "object", "value", "function", "new") as Declaration;
    return isBuilt(found) ? field(built, path) : libraryReference(found.exportName);
  };
  const keyOf = ({ key }: Declaration): lua.Expression =>
    key.startsWith("Symbol.")
      ? libraryReference(readLibrary().declarations.find(({ path }) => path === key)?.exportName as string)
      : text(key);
  const statements: lua.Statement[] = [local(built, list([]))];
  const done = new Set<string | undefined>(["Object.prototype"]);

  function create(path: string | undefined): void {
    if (done.has(path) || path === undefined) return;
    done.add(path);
    const parts = reached.filter((declaration) => declaration.path === path);
    const parent = parts.find((part) => part.parent)?.parent;
    create(parent);
    if (find(path, "object"))
      return void statements.push(callLibrary("startObject", valueOf(path), valueOf(parent ?? "Object.prototype")));
    const references = [find(path, "function"), find(path, "new"), find(`${path}.prototype`, "object")].map((part) =>
      part ? libraryReference(part.exportName) : nil(),
    );
    const length = number(Math.max(...parts.map((part) => part.length)));
    statements.push(
      assign(
        field(built, path),
        call(
          libraryReference("createBuiltin"),
          text(parts[0]?.key ?? ""),
          length,
          ...references,
          parent ? valueOf(parent) : nil(),
        ),
      ),
    );
  }

  for (const { path } of reached.filter(({ role }) => role === "object")) create(path);
  statements.push(callLibrary("startPrimitives"));
  for (const { path } of reached.filter(isBuilt)) create(path);
  const methods = new Map<string, lua.Expression[]>();
  for (const member of reached) {
    const { owner, key, role, path, name, length } = member;
    if (
      owner === undefined ||
      key === "prototype" ||
      path === "globalThis" ||
      !find(owner, "object", "function", "new")
    )
      continue;
    if (role === "get" || role === "set") {
      statements.push(
        callLibrary(
          "installAccessor",
          valueOf(owner),
          keyOf(member),
          text(role),
          libraryReference(member.exportName),
          text(`${role === "set" ? 1 : 0} ${name}`),
        ),
      );
    } else if (role === "function" && !isBuilt(member)) {
      if (!methods.has(owner)) methods.set(owner, []);
      methods
        .get(owner)
        ?.push(
          keyOf(member),
          libraryReference(member.exportName),
          name === key ? number(length) : text(`${length} ${name}`),
        );
    } else if (role !== "new" || !find(path, "function")) {
      const isConstant = role === "value" && !owner.endsWith(".prototype") && !owner.startsWith("%");
      const flags = key.startsWith("Symbol.")
        ? configurable
        : isConstant && key !== "stackTraceLimit"
          ? 0
          : writable + configurable;
      statements.push(callLibrary("installValue", valueOf(owner), keyOf(member), valueOf(path), number(flags)));
    }
  }
  for (const [owner, members] of methods) statements.push(callLibrary("installMethods", valueOf(owner), list(members)));
  return statements;
}
