import fc from "fast-check";
import { compareWithNode } from "../helpers/differential.js";
import { samples } from "../helpers/samples.js";
import { testAgainstNode20 } from "./node-20.js";

const size = fc.oneof(fc.integer({ min: 0, max: 140 }), fc.integer({ min: 140, max: 1500 }));

testAgainstNode20("sort makes Node's comparisons, so a comparator that contradicts itself gives Node's order", () =>
  compareWithNode(
    `(size: number, seed: number, range: number, runLength: number) => {
      const random = (limit: number) => (seed = (seed * 48271) % 2147483647) % limit;
      let key = 0;
      const items = Array.from({ length: size }, (_, id) => ({ id, key: (key = random(runLength) ? key + random(3) : random(range)) }));
      const comparators: ((a: number, b: number) => number)[] = [
        (a, b) => a - b, (a, b) => b - a, (a, b) => (a > b ? 1 : -1), (a, b) => (a > b ? 1 : 0),
        () => random(3) - 1, (a, b) => (random(20) ? a - b : b - a), (a, b) => (a % 7 ? a - b : NaN),
      ];
      return comparators.map((compare) => {
        let trace = 0;
        const note = (id: number) => (trace = (trace * 31 + id) % 1000000007);
        for (const { id } of items.toSorted((a, b) => (note(a.id), note(b.id), compare(a.key, b.key)))) note(id);
        return trace;
      });
    }`,
    samples(40, size, fc.integer({ min: 1, max: 1e6 }), fc.constantFrom(2, 20, 5000), fc.constantFrom(1, 30, 300)),
  ),
);
