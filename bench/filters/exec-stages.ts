/** Times a loop over every word of a text, as it takes on each part of what `exec` must do. */
import { defineFilter } from "tsfilter";

const WORD = "([%w_]+)";
const ROUNDS = 15;

const { find } = string;
const countCharacters = utf8.len;

/** The key of an array's first element. */
const FIRST_ELEMENT = 1 as unknown as symbol;

/** Each gives the number of matches. */
const stages: [name: string, run: (text: string) => number][] = [
  [
    "`string.find` alone, as in the baseline",
    (text) => {
      let count = 0;
      let last: number | undefined = 0;
      for (; last !== undefined; count++) [, last] = find(text, WORD, last + 1);
      return count - 1;
    },
  ],
  [
    "and an array with `index` and `input`",
    (text) => {
      let count = 0;
      for (let from = 1; ; count++) {
        const [start, last, word] = find(text, WORD, from);
        if (last === undefined) return count;
        const match = { [FIRST_ELEMENT]: word, index: start, input: text };
        if (match.input === text) from = last + 1;
      }
    },
  ],
  [
    "and a count of the characters passed",
    (text) => {
      let count = 0;
      for (let from = 1; ; count++) {
        const [, last, word] = find(text, WORD, from);
        if (last === undefined) return count;
        const match = { [FIRST_ELEMENT]: word, index: countCharacters(text, from, last), input: text };
        if (match.input === text) from = last + 1;
      }
    },
  ],
  [
    "`exec`: and its calls, flags and `lastIndex`",
    (text) => {
      const pattern = /\w+/g;
      let count = 0;
      while (pattern.exec(text)) count++;
      return count;
    },
  ],
];

export default defineFilter({
  Pandoc() {
    const text = io.open("0.md")[0]?.read("a") ?? "";
    const least = stages.map(() => Infinity);
    for (let round = 0; round < ROUNDS; round++) {
      stages.forEach(([, run], index) => {
        const started = os.clock();
        const matches = run(text);
        least[index] = Math.min(least[index], ((os.clock() - started) * 1e9) / matches);
      });
    }
    const rows = stages.map(
      ([name], index) => `| ${name} | ${least[index].toFixed(0)} | ${(least[index] / least[0]).toFixed(2)}× |`,
    );
    print(["| Stage | Nanoseconds a match | Time |", "| --- | --- | --- |", ...rows].join("\n"));
    return undefined;
  },
});
