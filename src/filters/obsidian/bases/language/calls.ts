import { FilterError } from "tsfilter";
import { globalFunctions, type Builtin, type Scope } from "./functions";
import { methodTables } from "./methods";
import { unknownName } from "./unknown";
import { isTruthy, listOf, numberOf, textOf, typeOf, type Value } from "./values";

export type Evaluate = (scope: Scope) => Value;

/** Made when a base first needs them, so that other documents do not pay for it. */
let functions: Map<string, Builtin<undefined>> | undefined;
let methods: Map<string, Map<string, Builtin<never>>> | undefined;

const ITERATORS = ["filter", "map", "reduce"];

function checkCall(name: string, args: Evaluate[], required: number | undefined, known: () => string[]): void {
  if (required === undefined) throw unknownName(`there is no function "${name}"`, name, known());
  if (args.length < required)
    throw new FilterError(`${name}() needs ${required === 1 ? "an argument" : `${required} arguments`}`);
}

export function compileFunction(name: string, args: Evaluate[]): Evaluate {
  const all = (functions ??= globalFunctions());
  const builtin = all.get(name);
  checkCall(name, args, name === "if" ? 2 : builtin?.[0], () => [...all.keys()]);
  if (builtin === undefined) return (scope) => args[isTruthy(args[0](scope)) ? 1 : 2]?.(scope);
  return (scope) =>
    builtin[1](
      undefined,
      args.map((arg) => arg(scope)),
      scope,
    );
}

export function compileMethod(owner: Evaluate, name: string, args: Evaluate[]): Evaluate {
  const tables = (methods ??= methodTables());
  const required = ITERATORS.includes(name) ? 1 : [...tables.values()].find((table) => table.has(name))?.get(name)?.[0];
  checkCall(name, args, required, () => [...tables.values()].flatMap((table) => [...table.keys()]));
  if (ITERATORS.includes(name)) return (scope) => iterate(scope, name, owner(scope), args);
  const methodOf = (type: string): Builtin<never> | undefined => tables.get(type)?.get(name);
  return (scope) => {
    const value = owner(scope);
    const apply = ([, method]: Builtin<never>, receiver: Value): Value =>
      method(
        receiver as never,
        args.map((arg) => arg(scope)),
        scope,
      );
    const type = typeOf(value);
    const own = methodOf("any") ?? (type === "string" ? undefined : methodOf(type));
    if (own !== undefined) return apply(own, value);
    if (value === undefined) return undefined;
    // One note has a single value where others have a list, or a number in quotes.
    const [onText, onNumber, onList] = [methodOf("string"), methodOf("number"), methodOf("list")];
    if (onText !== undefined && type !== "list" && type !== "object") return apply(onText, textOf(value));
    if (onNumber !== undefined && numberOf(value) !== undefined) return apply(onNumber, numberOf(value));
    if (onList !== undefined) return apply(onList, [value]);
    throw new FilterError(`the ${type} "${textOf(value)}" has no ${name}()`);
  };
}

function iterate(scope: Scope, name: string, owner: Value, [body, initial]: Evaluate[]): Value {
  if (owner === undefined) return undefined;
  const locals = new Map(scope.locals);
  const inner = { ...scope, locals };
  const step = (value: Value, index: number): Value => {
    locals.set("value", value).set("index", index);
    return body(inner);
  };
  if (name === "filter") return listOf(owner).filter((value, index) => isTruthy(step(value, index)));
  if (name === "map") return listOf(owner).map((value, index) => step(value, index));
  locals.set("acc", initial?.(scope));
  listOf(owner).forEach((value, index) => locals.set("acc", step(value, index)));
  return locals.get("acc");
}
