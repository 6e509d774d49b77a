import { readBlockScalar } from "./block-scalar";
import { readFlowValue } from "./flow";
import { readKey, seesKey } from "./key";
import { addEntry, createEntries, finishEntries } from "./mapping";
import { finishNode, finishScalar, readProperty, type Properties } from "./properties";
import { endsDocument, indentation, nested, sees, skipSpace, startsLine, take, type Scanner } from "./scanner";

/** What a node follows. After a dash or an explicit `?` or `:`, a collection may start on the same line. */
type Opener = "dash" | "explicit" | "key";

const DASH = "^%-%f[ \t\n]";
const EXPLICIT_KEY = "^%?%f[ \t\n]";

/** Reads the node that is indented more than `parent`, which is null if there is none. */
export function readNode(scanner: Scanner, parent: number, opener: Opener, properties?: Properties): unknown {
  skipSpace(scanner);
  const isFirst = startsLine(scanner);
  const least = opener !== "dash" && sees(scanner, DASH) ? parent : parent + 1;
  if (endsDocument(scanner) || (isFirst && indentation(scanner) < least)) {
    return finishScalar(scanner, "", true, properties);
  }
  if (isFirst || (opener !== "key" && properties === undefined)) {
    const read = sees(scanner, DASH) ? readList : sees(scanner, EXPLICIT_KEY) || seesKey(scanner) ? readMap : undefined;
    const collection = read && nested(scanner, () => read(scanner, columnOf(scanner)));
    if (collection !== undefined) return finishNode(scanner, collection, properties);
  }
  const more = readProperty(scanner, properties);
  if (more !== undefined) return readNode(scanner, parent, opener, more);
  if (sees(scanner, "^[|>]")) return finishScalar(scanner, readBlockScalar(scanner, parent), false, properties);
  const value = readFlowValue(scanner, parent, false, properties);
  if (sees(scanner, "^[ \t]*:")) {
    scanner.fail("a key is indented too far or lacks its colon, or a value with a colon needs quotes");
  }
  if (!sees(scanner, "^[ \t]*[\n#]")) scanner.fail("there is more text after a closing quote or bracket");
  return value;
}

function columnOf({ text, at, lineStart, fail }: Scanner): number {
  if (string.find(string.sub(text, lineStart, at - 1), "\t")[0] !== undefined) fail("a line is indented with a tab");
  return at - lineStart;
}

/** Moves to the next entry of a collection whose entries start in `column`, if there is one. */
function hasEntry(scanner: Scanner, column: number): boolean {
  skipSpace(scanner);
  if (endsDocument(scanner) || columnOf(scanner) < column) return false;
  return columnOf(scanner) === column || scanner.fail("it does not line up with the lines above");
}

function readList(scanner: Scanner, column: number): unknown {
  const items: unknown[] = [];
  while (hasEntry(scanner, column) && take(scanner, DASH) !== "") items.push(readNode(scanner, column, "dash"));
  return items;
}

function readMap(scanner: Scanner, column: number): unknown {
  const entries = createEntries();
  while (hasEntry(scanner, column)) {
    const { at } = scanner;
    if (take(scanner, EXPLICIT_KEY) !== "") {
      const key = readNode(scanner, column, "explicit");
      const hasValue = hasEntry(scanner, column) && take(scanner, "^:%f[ \t\n]") !== "";
      addEntry(scanner, entries, key, hasValue ? readNode(scanner, column, "explicit") : null, at);
    } else {
      if (sees(scanner, DASH) || !seesKey(scanner)) scanner.fail('"key: value" was expected');
      const key = readKey(scanner);
      addEntry(scanner, entries, key, readNode(scanner, column, "key"), at);
    }
  }
  return finishEntries(scanner, entries);
}
