import fc from "fast-check";
import { test } from "vitest";
import { compareWithNode } from "../../helpers/differential.js";
import { samples, textOf } from "../../helpers/samples.js";
import { testAgainstNode20 } from "../node-20.js";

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

testAgainstNode20("damaged and informal dates are read as Node reads them", () => {
  const words =
    "00 05 12 24 31 60 99 2024 -000000 0000000012 Jan sept Tue am PM GMT EST é (a(b)) :: 10:30 .5 +01:00 -0530";
  const pieces = [..." ,.:-+/()TZ01\u00a0\u2028\0", ...words.split(" ")];
  const dates = fc.constantFrom(
    "2024-03-05",
    "+012024-03-05T24:00:00.000+02:00",
    "2024-03-05T10:30Z",
    "Tue Mar 05 2024 10:30:00 GMT-0800 (Pacific)",
    "3/5/24 1:02:03.4 AM EST",
    "5 March 2024",
  );
  const damaged = fc
    .tuple(dates, fc.nat(45), fc.nat(3), textOf(pieces, 2))
    .map(([text, place, cut, insert]) => text.slice(0, place) + insert + text.slice(place + cut));
  return compareWithNode(`(text: string) => Date.parse(text)`, samples(1000, fc.oneof(damaged, textOf(pieces, 6))));
});
