import { assemble } from "../_shared/pipeline";
import { definitionsPart } from "../include-files/definitions/part";
import { execPart, type ExecOptions } from "./part";

/**
 * Pipes each code block that has `exec="COMMAND"` through that command. Without `requirePermission`, any document
 * that the filter is run on can run any command.
 *
 * @example
 * export default exec({ requirePermission: true });
 */
export function exec(options: ExecOptions = {}): pandoc.Filter {
  return assemble([execPart(options), definitionsPart()], options);
}
