import { attr, readAttributes, type OptionValues } from "tsfilter";
import { warnOfNearMisses } from "../_shared/near-misses";
import type { Source } from "../_shared/source";

const A_DAY = 86400;

const EXEC_ATTRIBUTES = {
  exec: { type: "string" },
  "exec-dir": { type: "string", default: "." },
  output: { type: "string" },
  stderr: { type: "boolean", default: false },
  status: { type: "integer", min: 0, default: 0 },
  timeout: { type: "number", min: 0.001, max: A_DAY },
  cache: { type: "boolean", default: false },
  depends: { type: "string" },
} as const;

export type ExecAttributes = OptionValues<typeof EXEC_ATTRIBUTES>;

/** Reads the attributes that say how to run a command, and takes them off the block. */
export function takeExecAttributes(source: Source, code: pandoc.CodeBlock): ExecAttributes {
  const names = Object.keys(EXEC_ATTRIBUTES);
  const given = readAttributes(code, EXEC_ATTRIBUTES);
  code.attr = attr(code)
    .remove(...names)
    .build();
  warnOfNearMisses(source, code, names);
  return given;
}
