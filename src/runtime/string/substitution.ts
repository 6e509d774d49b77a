/** One match, as the `$` patterns of a replacement see it. */
export interface ReplacedMatch {
  subject: string;
  /** The byte position (from 1) of the match's first byte. */
  start: number;
  /** The byte position of its last byte: `start - 1` for an empty match. */
  last: number;
  /** The numbered groups, `$1` first. Its length is never read, so it may have holes. */
  captures?: (string | undefined)[];
  captureCount?: number;
  /** Absent when the pattern has no named group. */
  groups?: Record<string, string | undefined>;
}

/** What the `$` at `dollar` stands for, and how many bytes of the template that takes up. */
function expandReference(template: string, dollar: number, match: ReplacedMatch): LuaMultiReturn<[string, number]> {
  const sign = string.sub(template, dollar + 1, dollar + 1);
  if (sign === "$") return $multi("$", 2);
  if (sign === "&") return $multi(string.sub(match.subject, match.start, match.last), 2);
  if (sign === "`") return $multi(string.sub(match.subject, 1, match.start - 1), 2);
  if (sign === "'") return $multi(string.sub(match.subject, match.last + 1), 2);
  if (sign === "<" && match.groups !== undefined) {
    const [close] = string.find(template, ">", dollar, true);
    if (close === undefined) return $multi("$", 1);
    return $multi(match.groups[string.sub(template, dollar + 2, close - 1)] ?? "", close - dollar + 1);
  }
  const [, lastDigit] = string.find(template, "^[0-9][0-9]?", dollar + 1);
  for (const last of $range(lastDigit ?? dollar, dollar + 1, -1)) {
    const group = tonumber(string.sub(template, dollar + 1, last))!;
    if (group >= 1 && group <= (match.captureCount ?? 0)) {
      return $multi(match.captures![group - 1] ?? "", last - dollar + 1);
    }
  }
  return $multi("$", 1);
}

/** Fills in `$$`, `$&`, `` $` ``, `$'`, `$1` to `$99` and `$<name>`. */
export function expandReplacement(template: string, match: ReplacedMatch): string {
  let expanded = "";
  let position = 1;
  while (true) {
    const [dollar] = string.find(template, "$", position, true);
    if (dollar === undefined) return expanded + string.sub(template, position);
    const [text, size] = expandReference(template, dollar, match);
    expanded += string.sub(template, position, dollar - 1) + text;
    position = dollar + size;
  }
}
