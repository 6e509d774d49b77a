import { addEntry, createEntries, finishEntries } from "./mapping";
import { readPlain } from "./plain";
import { finishNode, finishScalar, readAlias, readProperty, type Properties } from "./properties";
import { readQuoted } from "./quoted";
import { endsDocument, indentation, nested, peek, sees, skipSpace, startsLine, take, type Scanner } from "./scanner";

/** Reads a value that indentation does not shape: an alias, a scalar, or a collection in brackets. */
export function readFlowValue(scanner: Scanner, parent: number, inFlow: boolean, properties?: Properties): unknown {
  const first = peek(scanner);
  if (first === "*") return readAlias(scanner, properties);
  if (first === '"' || first === "'") return finishScalar(scanner, readQuoted(scanner, parent), false, properties);
  if (first !== "[" && first !== "{")
    return finishScalar(scanner, readPlain(scanner, parent, inFlow), true, properties);
  const collection = nested(scanner, () => readCollection(scanner, parent));
  return finishNode(scanner, collection, properties);
}

function readCollection(scanner: Scanner, parent: number): unknown {
  const start = scanner.at;
  const closer = take(scanner, "^.") === "[" ? "]" : "}";
  const advance = (): string => {
    skipSpace(scanner);
    const least = sees(scanner, "^[]}]") ? parent : parent + 1;
    if (endsDocument(scanner) || (startsLine(scanner) && indentation(scanner) < least)) {
      scanner.fail(`a comma or "${closer}" is missing, or the next line is not indented`, start);
    }
    return peek(scanner);
  };
  const readNode = (properties?: Properties): unknown => {
    advance();
    const more = readProperty(scanner, properties);
    if (more !== undefined) return readNode(more);
    if (sees(scanner, "^[]},]")) return finishScalar(scanner, "", true, properties);
    return readFlowValue(scanner, parent, true, properties);
  };

  const items: unknown[] = [];
  const entries = createEntries();
  while (advance() !== closer) {
    if (sees(scanner, "^[]},]")) scanner.fail(`a value or "${closer}" is missing`);
    const isExplicit = take(scanner, "^%?%f[ \t\n]") !== "";
    const { at, lineStart } = scanner;
    const key = readNode();
    const hasValue = advance() === ":";
    if (hasValue && closer === "]" && !isExplicit && scanner.lineStart !== lineStart) {
      scanner.fail("a comma is missing, or a key goes over several lines");
    }
    if (hasValue) scanner.at++;
    const value = hasValue ? readNode() : null;
    if (closer === "}") addEntry(scanner, entries, key, value, at);
    else items.push(hasValue || isExplicit ? singlePair(scanner, key, value, at) : key);
    if (advance() === ",") scanner.at++;
    else if (peek(scanner) !== closer) scanner.fail(`a comma or "${closer}" is missing`);
  }
  scanner.at++;
  return closer === "]" ? items : finishEntries(scanner, entries);
}

/** `[a: 1]` is `[{a: 1}]`. */
function singlePair(scanner: Scanner, key: unknown, value: unknown, at: number): unknown {
  const entries = createEntries();
  addEntry(scanner, entries, key, value, at);
  return finishEntries(scanner, entries);
}
