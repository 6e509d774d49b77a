import type { Callable, Table } from "../../core/lua";
import { attempt } from "../../core/nesting";
import type { Failure } from "../../errors/failure";
import { sourcePosition } from "../../errors/positions";
import { caught, raise, rethrow } from "../../errors/throw";
import { attemptBlock, caughtValue } from "../language/catching";
import { currentMetatables, useMetatables, type Metatables } from "../language/start";
import { throwValue } from "../values/errors";
import { toAuthor, toPackage } from "./convert";

export const crossing: {
  /** The package that the author's code called last. */
  name: string;
  /** Rises whenever either side may have changed data. */
  epoch: number;
  hosts?: Metatables;
} = { name: "", epoch: 0 };

function raiseFrom(name: string, thrown: unknown): never {
  const position = `${sourcePosition() ?? "error"}: in ${name}`;
  if (type(thrown) === "table") {
    // The author's own error, which only passes through, has its position already.
    if (rawget(thrown as Table, "#[position]") === undefined) rawset(thrown as Table, "#[position]", position);
    return raise(thrown);
  }
  const [, failure] = pcall(raise, thrown) as LuaMultiReturn<[boolean, unknown]>;
  (failure as Failure).text = `${position}: ${tostring(thrown)}`;
  (failure as Failure).thrown!.opening = position;
  return rethrow(failure);
}

/** Runs `work` with the metatables of package code, and throws what it throws as the author's code would. */
export function inPackage<T>(name: string, work: () => T): T {
  const { name: outerName, hosts: outerHosts } = crossing;
  const hosts = currentMetatables();
  crossing.name = name;
  crossing.hosts = hosts;
  useMetatables();
  const [succeeded, result] = attemptBlock(work as Callable);
  const thrown = succeeded === true ? undefined : attemptBlock(() => toAuthor(caughtValue(result)))[1];
  useMetatables(hosts);
  crossing.name = outerName;
  crossing.hosts = outerHosts;
  return succeeded === true ? (result as T) : raiseFrom(name, thrown);
}

/** Runs the author's code, or pandoc's, from package code. */
export function inHost<T>(work: () => T): T {
  useMetatables(crossing.hosts);
  const [succeeded, result] = attempt(work as Callable);
  const thrown = succeeded === true ? undefined : attempt(() => caught(result))[1];
  useMetatables();
  return succeeded === true ? (result as T) : throwValue(toPackage(thrown));
}
