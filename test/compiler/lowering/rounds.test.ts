import { describeLikeNode } from "../../helpers/differential.js";

const withClosures = (loop: string) => `const kept = []; ${loop} return kept.map((read) => read());`;

describeLikeNode(
  "a closure in the head of a for loop",
  {
    "in the step, it sees the next round's variable": `for (let i = 0; i < 3; i++, kept.push(() => i)) {}`,
    "in the test, it sees that round's": `for (let i = 0; kept.push(() => i), i < 3; i++) {}`,
    "in the declaration, it keeps the first value": `for (let i = 0, first = () => i; i < 3; i++) kept.push(first);`,
    "it shares its round with the body": `
      for (let i = 0; kept.push(() => i) < 9; kept.push(() => i), i++) {
        const twice = i * 2;
        kept.push(() => i + twice);
        if (i === 1) continue;
        i++;
      }
    `,
    "it may change the variable": `for (let i = 0; i < 5; (() => i++)()) kept.push(() => i);`,
    "the variables may come from a pattern": `
      outer: for (let [a, { b }] = [0, { b: 9 }]; ; kept.push(() => [a, b])) {
        for (const step of [1, 2]) {
          if (++a > 3) break outer;
          b -= step;
          continue outer;
        }
      }
    `,
    "the loop may lack a step": `for (let i = 0; kept.push(() => i) < 3; ) i += 2;`,
  },
  { wrap: withClosures },
);
