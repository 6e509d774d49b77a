import { UserError } from "../../support/user-error.js";
import { formatDuration, parseDuration } from "./durations.js";
import type { Heading } from "./headings.js";

export interface TimeSources {
  readonly document: string;
  readonly attribute?: string;
  /** By identifier. These win over the attribute. */
  readonly listed: ReadonlyMap<string, number>;
}

const lineWidth = 80;

/** The outline with each heading's time: its own for a leaf, and the sum of its children's for the others. */
export function timetable(headings: readonly Heading[], sources: TimeSources): string[] {
  const lines: string[] = [];
  const problems: string[] = [];
  const visit = (heading: Heading, depth: number): number => {
    const place = `${sources.document}: "${heading.title}"${heading.identifier && ` (#${heading.identifier})`}`;
    const own = ownTime(heading, sources, place);
    const isLeaf = heading.children.length === 0;
    if (isLeaf && own === undefined) problems.push(`${place} has no time`);
    if (!isLeaf && own !== undefined) problems.push(`${place} has subheadings, so it may not have a time of its own`);
    const position = lines.push("") - 1;
    const seconds = heading.children.reduce((sum, child) => sum + visit(child, depth + 1), own ?? 0);
    lines[position] = timedLine("  ".repeat(depth) + heading.title, ".", seconds);
    return seconds;
  };
  let total = 0;
  for (const heading of headings) {
    total += visit(heading, 0);
    lines.push("");
  }
  if (problems.length > 0) throw new UserError(problems.join("\n"));
  return [...lines, timedLine("[TOTAL]", "-", total)];
}

function ownTime(
  { identifier, attributes }: Heading,
  { attribute, listed }: TimeSources,
  place: string,
): number | undefined {
  const text = attribute === undefined ? undefined : attributes.get(attribute);
  return listed.get(identifier.normalize()) ?? (text === undefined ? undefined : parseDuration(text, place));
}

function timedLine(title: string, filler: string, seconds: number): string {
  const time = formatDuration(seconds);
  let room = lineWidth - time.length - 2;
  let shown = "";
  for (const character of title) {
    if (columnsOf(character) >= room) break;
    shown += character;
    room -= columnsOf(character);
  }
  return `${shown} ${filler.repeat(room)} ${time}`;
}

/** A terminal gives East Asian characters and emoji two columns, and combining marks none. */
function columnsOf(character: string): number {
  if (/\p{Mn}|\p{Cf}/u.test(character)) return 0;
  return /[\u3000-\u30ff\uac00-\ud7a3\uff01-\uff60\p{Script=Han}\p{Emoji_Presentation}]/u.test(character) ? 2 : 1;
}
