import fc from "fast-check";
import { test } from "vitest";
import { compareWithNode } from "../../support/differential.js";
import { samples } from "../../support/samples.js";

test("any time is printed, split into fields and read back", () =>
  compareWithNode(
    `(time: number, months: number) => {
      const date = new Date(time);
      return [date.toISOString(), date.toUTCString(), date.getUTCDay(), Date.parse(date.toISOString()), date.setUTCMonth(months)];
    }`,
    samples(
      300,
      fc.oneof(
        fc.integer({ min: -8.64e15, max: 8.64e15 }),
        fc.integer().map((n) => n * 1001),
      ),
      fc.integer({ min: -30, max: 30 }),
    ),
  ));
