/** Every assigned character that is not for private use, in code point order. */
export function assignedCharacters() {
  const characters = [];
  for (let code = 0; code <= 0x10ffff; code++) {
    const character = String.fromCodePoint(code);
    if (!/[\p{Cn}\p{Cs}\p{Co}]/u.test(character)) characters.push(character);
  }
  return characters;
}

export function codesOf(text) {
  return [...text].map((character) => character.codePointAt(0));
}

function continues(run, code, [first, ...rest], evenSteps) {
  if (rest.join() !== run.rest.join()) return false;
  if (run.count === 1) return evenSteps || code - run.code === 1;
  return code === run.code + run.count * run.step && first === run.first + run.count * run.rise;
}

function runsOf(entries, evenSteps) {
  const runs = [];
  for (const [character, values] of entries) {
    const code = character.codePointAt(0);
    const run = runs.at(-1);
    if (run === undefined || !continues(run, code, values, evenSteps)) {
      runs.push({ code, count: 1, step: 1, rise: 1, first: values[0], rest: values.slice(1) });
      continue;
    }
    if (run.count === 1) Object.assign(run, { step: code - run.code, rise: values[0] - run.first });
    run.count++;
  }
  return runs;
}

const LAST_DIGITS = { first: 35, count: 57 };
const LEADING_DIGITS = { first: 93, count: 34 };

/** Spells a whole number so that it needs no separator: its last digit comes from an alphabet of its own. */
export function spellNumber(number) {
  const folded = number < 0 ? -2 * number - 1 : 2 * number;
  let text = String.fromCharCode(LAST_DIGITS.first + (folded % LAST_DIGITS.count));
  for (let rest = Math.floor(folded / LAST_DIGITS.count); rest > 0; rest = Math.floor(rest / LEADING_DIGITS.count)) {
    text = String.fromCharCode(LEADING_DIGITS.first + (rest % LEADING_DIGITS.count)) + text;
  }
  return text;
}

function spellRuns(runs) {
  const latest = [];
  const numbers = runs.flatMap((run, index) => {
    const shape = [run.count, run.rise, run.step];
    while (shape.at(-1) === 1) shape.pop();
    const values = [run.first, ...run.rest];
    const changes = values.map((value, place) => value - (latest[place] ?? 0));
    Object.assign(latest, values);
    return [run.code - (runs[index - 1]?.code ?? 0), values.length * 4 + shape.length, ...shape, ...changes];
  });
  return numbers.map(spellNumber).join("");
}

/**
 * Packs `[character, numbers]` entries, in code point order, in the format that src/runtime/string/tables.ts reads.
 * With `evenSteps`, a run may skip characters, as the capitals do that alternate with their small letters.
 */
export function encodeRuns(entries, { evenSteps = false } = {}) {
  return spellRuns(runsOf(entries, evenSteps));
}

/** Packs entries in pieces that can be decoded one at a time. */
export function encodePieces(entries) {
  const runsPerPiece = 128;
  const runs = runsOf(entries, false);
  return Array.from({ length: Math.ceil(runs.length / runsPerPiece) }, (_, index) =>
    spellRuns(runs.slice(index * runsPerPiece, (index + 1) * runsPerPiece)),
  );
}
