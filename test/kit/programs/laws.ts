import { applyFilter, combine, readText, sequence, toJson, writeFile, type FilterLike } from "tsfilter";
import { catalogue } from "./catalogue";

/** A filter's name, or an operator and its operands. */
type Expression = string | [operator: "sequence" | "combine" | "walk", operands: Expression[]];

function build(expression: Expression): FilterLike {
  if (typeof expression === "string") return catalogue[expression];
  const [operator, operands] = expression;
  if (operator === "sequence") return sequence(...operands.map(build));
  if (operator === "combine") return combine(...operands.map(build));
  return { Pandoc: (doc) => operands.reduce((result, name) => result.walk(catalogue[name as string]), doc) };
}

const samples = JSON.parse(readText("samples.json")) as { markdown: string; sides: Expression[] }[];
const results = samples.map(({ markdown, sides }) => {
  const doc = pandoc.read(markdown, "markdown");
  return sides.map((side) => toJson(applyFilter(build(side), doc)));
});
writeFile("results.json", JSON.stringify(results));

export default {};
