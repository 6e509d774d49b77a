import { expect, test } from "vitest";
import { readRuntimeIndex } from "../../src/compiler/builtins.js";

const { builtins } = readRuntimeIndex();

const missing = (path: string, owner: object) =>
  Object.entries(Object.getOwnPropertyDescriptors(owner))
    .filter(([name, { value }]) => name !== "constructor" && (typeof value === "function" || /^[A-Z]/.test(name)))
    .map(([name]) => name)
    .filter(
      (name) =>
        !builtins.has(`${path}.${name}`) && !(path.endsWith("prototype") && builtins.has(`Object.prototype.${name}`)),
    );

/** What docs/builtins.md lists as missing, and what is newer than ES2023 and so has no type. */
const absentNames = [
  "toLocale(Date|Time)?String|compile|[gs]etYear|toGMTString",
  "isWellFormed|toWellFormed|fromAsync|groupBy|f16round|sumPrecise|(isR|r)awJSON|getOrInsert\\w*",
  "union|intersection|(symmetricD|d)ifference|is(Subset|Superset)Of|isDisjointFrom",
];
const absent = new RegExp(`^(${absentNames.join("|")})$`);

test.each([
  ["String", String],
  ["String.prototype", String.prototype],
  ["Array", Array],
  ["Array.prototype", Array.prototype],
  ["Number", Number],
  ["Number.prototype", Number.prototype],
  ["Math", Math],
  ["JSON", JSON],
  ["Map.prototype", Map.prototype],
  ["Set.prototype", Set.prototype],
  ["RegExp.prototype", RegExp.prototype],
  ["Date", Date],
  ["Date.prototype", Date.prototype],
])("the runtime has every member of %s", (path, owner) => {
  expect(missing(path, owner).filter((name) => !absent.test(name))).toEqual([]);
});
