import { describeLikeNode, type CaseOptions, type Cases } from "./differential.js";

const helpers = `const seen: unknown[][] = [];
const p = (...values: unknown[]) => { seen.push(values); };
const t = (run: () => unknown) => { try { return run(); } catch (error) { return error; } };`;

/** Each case is statements that show values with `p(…)`, and what a function gives or throws with `t(…)`. */
export function describePrograms(title: string, programs: Cases, options: CaseOptions = {}): void {
  const { wrap = (program) => program } = options;
  describeLikeNode(title, programs, {
    ...options,
    wrap: (program) => `const result = () => { ${wrap(program)} }; ${helpers} result(); return seen;`,
  });
}
