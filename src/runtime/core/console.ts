import { objectKeys } from "../object/keys";
import { toText } from "./convert";
import { isArray } from "./kinds";
import type { Table } from "./lua";

/** Node stops at the same depth. */
const deepest = 2;

function inspect(value: unknown, depth: number): string {
  if (typeof value === "string") return depth === 0 ? value : `'${string.gsub(value, "\n", "\\n")[0]}'`;
  if (type(value) === "function") return "[Function]";
  if (type(value) !== "table") return toText(value);
  const parts: string[] = [];
  if (isArray(value)) {
    if (depth > deepest) return "[Array]";
    for (const index of $range(0, value.length - 1)) parts[index] = inspect(value[index], depth + 1);
    return parts.length === 0 ? "[]" : `[ ${table.concat(parts, ", ")} ]`;
  }
  const object = value as Table;
  const text = toText(object);
  if (string.find(text, "^%[object ")[0] === undefined) return text;
  if (depth > deepest) return "[Object]";
  for (const key of objectKeys(object)) parts.push(`${key}: ${inspect(object[key], depth + 1)}`);
  for (
    let entry = (object["#head"] as Table | undefined)?.next as Table | undefined;
    entry;
    entry = entry.next as Table
  ) {
    parts.push(
      (text === "[object Map]" ? `${inspect(entry.key, depth + 1)} => ` : "") + inspect(entry.value, depth + 1),
    );
  }
  const name = (object.constructor as unknown as Table | undefined)?.name as string | undefined;
  const size = object["#head"] === undefined ? "" : `(${object.size as number})`;
  return (
    (name === undefined ? "" : `${name}${size} `) + (parts.length === 0 ? "{}" : `{ ${table.concat(parts, ", ")} }`)
  );
}

/**
 * Writes to stderr, because stdout is the document.
 * @builtin console.log @builtin console.info @builtin console.debug @builtin console.warn @builtin console.error
 */
export function consoleLog(...values: unknown[]): void {
  const count = select("#", ...values);
  const parts: string[] = [];
  let used = 0;
  if (count > 1 && typeof values[0] === "string") {
    used = 1;
    const [formatted] = string.gsub(values[0], "%%([%%sdifjoO])", (letter) => {
      if (letter === "%") return "%";
      return used < count ? inspect(values[used++], 0) : `%${letter}`;
    });
    parts.push(formatted);
  }
  for (const index of $range(used, count - 1)) parts.push(inspect(values[index], 0));
  io.stderr.write(table.concat(parts, " "), "\n");
}
