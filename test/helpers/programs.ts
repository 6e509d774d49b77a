import { describeLikeNode } from "./differential.js";

const helpers = `const seen: unknown[][] = [];
const p = (...values: unknown[]) => { seen.push(values); };
const t = (run: () => unknown) => { try { return run(); } catch (error) { return error; } };`;

/** Each case is statements that show values with `p(…)`, and what a function gives or throws with `t(…)`. */
export function describePrograms(title: string, programs: string[]): void {
  describeLikeNode(
    title,
    programs.map((program) => `const result = () => { ${program} }; ${helpers} result(); return seen;`),
  );
}
