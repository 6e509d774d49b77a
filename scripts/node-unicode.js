// Unicode's data as this Node has it, found by asking its regular expressions.
import { intersect, LAST_CODE_POINT, subtract, SURROGATES, unite } from "../dist/compiler/regexp/code-point-set.js";

/** Every character that has a case lies in the first two planes. */
const LAST_CASED = 0x1ffff;

/** Every character up to `last`, in order. */
function alphabet(last) {
  const units = Buffer.allocUnsafe(4 * (last + 1));
  let size = 0;
  for (let code = 0; code <= last; code = code === 0xd7ff ? 0xe000 : code + 1) {
    if (code > 0xffff) size = units.writeUInt16LE(0xd7c0 + (code >> 10), size);
    size = units.writeUInt16LE(code > 0xffff ? 0xdc00 + (code & 0x3ff) : code, size);
  }
  return units.toString("utf16le", 0, size);
}

/** The characters up to `last` that Node's own engine matches with a class or an escape. */
function charactersMatching(atom, flags, last) {
  const runs = [...alphabet(last).matchAll(new RegExp(`${atom}{1,4096}`, `g${flags}`))].map(([run]) => {
    const final = [...run.slice(-2)].at(-1);
    return [run.codePointAt(0), final.codePointAt(0)];
  });
  return unite(runs);
}

/** The set that `\p{expression}` stands for. Throws a SyntaxError if Node knows no such property. */
export function propertySet(expression) {
  return charactersMatching(`\\p{${expression}}`, "u", LAST_CODE_POINT);
}

/** The set with whatever the `i` flag takes to be the same letter as one of its members. */
export function withCases(set, unicode) {
  const last = unicode ? LAST_CASED : 0xffff;
  const escape = (code) => (unicode ? `\\u{${code.toString(16)}}` : `\\u${code.toString(16).padStart(4, "0")}`);
  const members = subtract(intersect(set, [[0, last]]), SURROGATES).map((run) => run.map(escape).join("-"));
  return unite(set, charactersMatching(`[${members.join("")}]`, unicode ? "iu" : "i", last));
}
