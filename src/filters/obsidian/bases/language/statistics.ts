import { numberOf, type Value } from "./values";

/** Each is given the numbers among some values, in order of size, and at least one. */
export const STATISTICS = new Map<string, (numbers: number[]) => number>([
  ["sum", sum],
  ["mean", mean],
  ["min", (numbers) => numbers[0]],
  ["max", (numbers) => numbers[numbers.length - 1]],
  ["median", (numbers) => mean([Math.floor, Math.ceil].map((round) => numbers[round((numbers.length - 1) / 2)]))],
  ["stddev", standardDeviation],
]);

export function sum(numbers: number[]): number {
  return numbers.reduce((total, each) => total + each, 0);
}

function mean(numbers: number[]): number {
  return sum(numbers) / numbers.length;
}

function standardDeviation(numbers: number[]): number {
  const centre = mean(numbers);
  return Math.sqrt(mean(numbers.map((each) => (each - centre) ** 2)));
}

export function statistic(name: string, values: Value[]): number | undefined {
  const numbers = values.flatMap((value) => numberOf(value) ?? []).sort((first, second) => first - second);
  return numbers.length === 0 ? undefined : STATISTICS.get(name)?.(numbers);
}
