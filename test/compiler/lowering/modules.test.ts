import { expect, test } from "vitest";
import { createCompiler } from "../../../src/compiler/index.js";
import { compileSources } from "../../helpers/differential.js";
import { describeOnEngines, render } from "../../helpers/engines.js";
import { makeFolder } from "../../helpers/project.js";

const store = `
  export const words: string[] = [];
  export const row = { name: "n" };
  export const settings = { level: 1 };
  export const show = (more: string[]) => [...words, ...more].map((word) => "<" + word + ">").join("") + row.name;
  export const raise = () => settings.level++;
  export const lookUp = (map: Map<string, string>) => map.get("a");`;

const entry = `
  import { words as all, show, raise, lookUp, settings } from "./store";
  import * as store from "./store";
  const none: string[] = [];
  all.push(none[0]);
  store.row.name = none[1];
  Object.freeze(settings);
  class Fallback extends Map<string, string> { get() { return "fallback"; } }
  let refusal = "";
  try { raise(); } catch (error) { refusal = (error as Error).name; }
  export default { Str: () => [show([none[2]]), refusal, lookUp(new Fallback())].join(" ") };`;

describeOnEngines("one module", "pandoc", (engine) => {
  test("sees what another stores, freezes and overrides", async () => {
    const files = { "entry.ts": entry, "store.ts": store };
    const { output } = await render({ source: "a", files, filters: ["entry.ts"], to: "plain", engine });
    expect(output).toBe("<undefined><undefined>undefined TypeError fallback\n");
  });
});

test("an output does not depend on the entries that are built beside it", () => {
  const plain = 'import { show, raise } from "./store";\nexport default { Str: () => show([]) + raise() };';
  const files = { "plain.ts": plain, "entry.ts": entry, "store.ts": store };
  const root = makeFolder(files);
  const [, together] = createCompiler().compile([`${root}/entry.ts`, `${root}/plain.ts`]);
  expect(together.lua).toBe(compileSources(files));
  expect(together.lua).not.toContain("checkStore");
});
