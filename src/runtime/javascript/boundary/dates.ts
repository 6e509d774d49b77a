import type { Table } from "../../core/lua";
import { datePrototype } from "../library/date/construct";
import { createObject } from "../objects/create";
import { slotOf } from "../values/types";
import { converters } from "./convert";
import { createPair, type Pair } from "./pairs";

function mergeTime(pair: Pair): void {
  const [outer, inner] = [pair.outer as Table, pair.inner as Table];
  if (outer["#[time]"] !== pair.base?.time) rawset(inner, "#time", outer["#[time]"]);
  outer["#[time]"] = rawget(inner, "#time");
  pair.base = { time: outer["#[time]"] };
}

/** @startsWith /^date/ */
export function startDates(): void {
  converters.toAuthor.push((inner) => {
    const time = slotOf(inner, "#time") as number | undefined;
    return time === undefined ? undefined : createPair(new Date(time), inner, mergeTime);
  });
  converters.toPackage.push((outer) =>
    rawget(outer, "#[time]") === undefined ? undefined : createPair(outer, createObject(datePrototype), mergeTime),
  );
}
