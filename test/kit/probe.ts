import { beforeAll, expect, test } from "vitest";
import type { RenderOptions } from "../../src/harness/index.js";
import { describeOnEngines, render, type Engine } from "../helpers/engines.js";

/** A title, TypeScript for the Lua side (an expression, or statements with a `return`), and the value it must give. */
export type Case = [title: string, code: string, expected: unknown, applies?: (engine: Engine) => boolean];

/** Stands for a `FilterError` whose message holds each of the texts. */
export function failsWith(...texts: string[]): unknown {
  return { FilterError: expect.toSatisfy((message = "") => texts.every((text) => message.includes(text)), `${texts}`) };
}

export const isNative = (engine: Engine): boolean => engine.kind === "native";

function program(cases: Case[], prelude: string): string {
  const thunks = cases.map(([, code]) => (/\breturn\b/.test(code) ? `() => { ${code} }` : `() => (${code})`));
  return `
    import * as kit from "tsfilter";
    const read = (markdown: string) => pandoc.read(markdown, "markdown");
    const text = pandoc.utils.stringify;
    ${prelude}
    export default kit.defineFilter({
      Pandoc: (doc) => {
        const cases: (() => unknown)[] = [${thunks.join(",\n")}];
        const results = cases.map((run) => {
          try {
            return { value: run() };
          } catch (error) {
            return { value: error instanceof Error ? { [error.name]: error.message } : { thrown: tostring(error) } };
          }
        });
        kit.writeFile("probe.json", JSON.stringify(results));
      },
    });`;
}

/** Evaluates all the cases in one run of each engine, with `kit`, `doc`, `read` and `text` in scope. */
export function describeCases(
  title: string,
  choice: string,
  cases: Case[],
  options: RenderOptions & { prelude?: string } = {},
): void {
  const files = { ...options.files, "probe.ts": program(cases, options.prelude ?? "") };
  describeOnEngines(title, choice, (engine) => {
    let results: { value?: unknown }[];
    beforeAll(async () => {
      const run = await render({ source: "", ...options, files, filters: ["probe.ts"], engine });
      const [, json] = Object.entries(run.files).find(([name]) => name.endsWith("probe.json"))!;
      results = JSON.parse(json.toString());
    });
    cases.forEach(([name, , expected, applies = () => true], index) => {
      if (applies(engine)) test(name, () => expect(results[index].value).toEqual(expected));
    });
  });
}
