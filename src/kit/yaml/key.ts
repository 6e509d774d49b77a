import { readFlowValue } from "./flow";
import { plainEnd } from "./plain";
import { readProperty, type Properties } from "./properties";
import { peek, sees, take, type Scanner } from "./scanner";

/** Whether `key:` starts here. It looks at the current line alone. */
export function seesKey(scanner: Scanner): boolean {
  const ahead = { ...scanner };
  while (take(ahead, "^[&!][^ \t\n]*[ \t]+") !== "");
  const first = peek(ahead);
  if (first === "'") while (take(ahead, "^'[^'\n]*'") !== "");
  else if (first === '"') skipDoubleQuoted(ahead);
  else if (first === "*") take(ahead, "^[^ \t\n]*");
  else if (!sees(ahead, "^[[{|>]")) ahead.at = plainEnd(ahead.text, ahead.at, false);
  return sees(ahead, "^[ \t]*:[ \t\n]");
}

function skipDoubleQuoted(scanner: Scanner): void {
  scanner.at++;
  while (take(scanner, '^[^"\\\n]*\\[^\n]') !== "");
  if (take(scanner, '^[^"\n]*"') === "") take(scanner, "^[^\n]*");
}

/** Reads what `seesKey` saw, with its colon. */
export function readKey(scanner: Scanner, properties?: Properties): unknown {
  const more = readProperty(scanner, properties);
  take(scanner, "^[ \t]*");
  if (more !== undefined) return readKey(scanner, more);
  const key = readFlowValue(scanner, 0, false, properties);
  take(scanner, "^[ \t]*:");
  return key;
}
