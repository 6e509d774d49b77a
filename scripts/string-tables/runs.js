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

/**
 * Packs `[character, numbers]` entries, in code point order, in the format that src/runtime/string/tables.ts reads.
 * With `evenSteps`, a run may skip characters, as the capitals do that alternate with their small letters.
 */
export function encodeRuns(entries, { evenSteps = false } = {}) {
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
  const spell = (numbers, separator) => numbers.map((number) => number.toString(36)).join(separator);
  return runs
    .map((run, index) => {
      const previous = runs[index - 1] ?? { code: 0, first: 0 };
      const shape = [run.code - previous.code, run.count, run.rise, run.step];
      while (shape.length > 1 && shape.at(-1) === 1) shape.pop();
      return `${spell(shape, "*")} ${spell([run.first - previous.first, ...run.rest], " ")}`;
    })
    .join(",");
}
