import { FilterError, runProcess } from "tsfilter";
import { attempt } from "../../_shared/attempt";
import { cached, pathOf, type Vault } from "./vault";

/** When a file was made or last changed, in milliseconds since 1970. Where the first is not kept, the second stands in. */
export function timeOf(vault: Vault, file: string, event: "created" | "modified"): number {
  return cached(vault.times, `${event} ${file}`, () => {
    const path = pathOf(vault, file);
    const time =
      event === "created" ? (fromStat(path, "%W", "%B") ?? timeOf(vault, file, "modified")) : modifiedAt(path);
    if (time === undefined) throw new FilterError(`this pandoc cannot tell when ${file} was changed`);
    return time;
  });
}

function modifiedAt(path: string): number | undefined {
  const time = attempt(() => pandoc.system.times(path)[0]);
  return time === undefined ? fromStat(path, "%Y", "%m") : Date.parse(time);
}

function fromStat(path: string, gnuFormat: string, bsdFormat: string): number | undefined {
  const args = pandoc.system.os === "linux" ? ["-c", gnuFormat] : ["-f", bsdFormat];
  const seconds = Number(runProcess("stat", [...args, path])?.output ?? "");
  return seconds > 0 ? seconds * 1000 : undefined;
}
