import { toText } from "../core/convert";
import type { Table } from "../core/lua";
import { errorHeading } from "../errors/heading";
import { emptyKeysOf } from "../object/empty-keys";
import { isHidden } from "../object/unlisted-keys";
import { hiddenField, ownFields } from "./fields";
import type { Outline } from "./outline";
import { holdsText } from "./quote";

/** A subclass that keeps the name of its base shows its own too. */
function titleOf(name: string, className: string): string {
  if (string.sub(name, -5) !== "Error") return name;
  return holdsText(className, name) ? className : `${className} [${name}]`;
}

/** An error as Node shows one whose stack has no frames. */
export function outlineError(error: Table, className: string, showsHidden: boolean): Outline {
  const name = toText(error.name ?? "Error");
  const message = toText(error.message ?? "");
  const fields = ownFields(error, showsHidden ? "" : "name");
  if (showsHidden) {
    table.insert(fields, 1, { label: "[stack]", value: errorHeading(name, message) });
    if (message !== "") table.insert(fields, 2, hiddenField(error, "message"));
  }
  for (const key of ["cause", "errors"])
    if ((rawget(error, key) ?? emptyKeysOf(error)?.[key]) !== undefined && isHidden(key, error))
      fields.push(hiddenField(error, key));
  return { name: className, text: `[${errorHeading(titleOf(name, className), message)}]`, fields };
}
