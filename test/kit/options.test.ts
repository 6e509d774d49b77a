import { expect, test } from "vitest";
import { describeOnEngines, render } from "../helpers/engines.js";
import { describeCases, failsWith, type Case } from "./probe.js";

const prelude = `
  const option = (yaml: string, spec: kit.OptionSpec) =>
    kit.readOptions({ key: spec }, read("---\\ntsfilter:\\n  key: " + yaml + "\\n---").meta).key;`;

const value = (yaml: string, spec: object, expected: unknown): Case => [
  `${JSON.stringify(spec)} given ${yaml}`,
  `option(${JSON.stringify(yaml)}, ${JSON.stringify(spec)})`,
  expected,
];

describeCases(
  "options",
  "pandoc",
  [
    value("two *words*", { type: "string" }, "two words"),
    value('"<b>x</b> \\\\foo `a`"', { type: "string" }, "<b>x</b> \\foo a"),
    value("true", { type: "string" }, "true"),
    value("12", { type: "string" }, "12"),
    value("[a]", { type: "string" }, failsWith('tsfilter.key must be text, not ["a"]')),
    value("b", { type: "string", allowed: ["a", "b"] }, "b"),
    value("c", { type: "string", allowed: ["a", "b"] }, failsWith('tsfilter.key must be one of "a", "b", not "c"')),
    value("__a__/b--c's d.../設定_e_.md", { type: "path" }, "__a__/b--c's d.../設定_e_.md"),
    value("~/a~b/_c_/$d$", { type: "path" }, "~/a~b/_c_/$d$"),
    value("C:\\Users\\me", { type: "path" }, "C:\\Users\\me"),
    value("Dr. No/a b", { type: "path" }, "Dr. No/a b"),
    value('"`a–b`"', { type: "path" }, "a–b"),
    value("2.5", { type: "number" }, 2.5),
    value("-3", { type: "integer" }, -3),
    value("0", { type: "integer", default: 4 }, 0),
    value("", { type: "integer", default: 4 }, 4),
    value("2.5", { type: "integer" }, failsWith("must be a whole number")),
    value("'0x10'", { type: "number" }, failsWith("must be a number")),
    value("'1e999'", { type: "number" }, failsWith("must be a number")),
    value("9", { type: "integer", min: 1, max: 6 }, failsWith("at least 1, at most 6")),
    value("false", { type: "boolean", default: true }, false),
    value("'No'", { type: "boolean" }, false),
    value("maybe", { type: "boolean" }, failsWith("true or false", '"maybe"')),
    value("a--b", { type: "list" }, ["a--b"]),
    value("[a, b c]", { type: "list" }, ["a", "b c"]),
    value("[]", { type: "list", default: ["x"] }, []),
    value("{a: b}", { type: "list" }, failsWith("not a map")),
    value("[a, c]", { type: "list", allowed: ["a"] }, failsWith('one or more of "a"')),
    value("{top: 1cm, on: [true, 2]}", { type: "any" }, { top: "1cm", on: [true, "2"] }),
    ["a default", `kit.readOptions({ no: { type: "list", default: ["x"] } }, doc.meta)`, { no: ["x"] }],
    [
      "a required value",
      `kit.readOptions({ no: { type: "path", required: true } }, doc.meta)`,
      failsWith("tsfilter.no is missing"),
    ],
    ["-M wins", `kit.readOptions({ n: { type: "integer" }, on: { type: "boolean" } }, doc.meta)`, { n: 2, on: false }],
    ["the last -M wins", `kit.readOptions({ many: { type: "string" } }, doc.meta).many`, "b"],
    ["a repeated -M is a list", `kit.readOptions({ many: { type: "list" } }, doc.meta).many`, ["a", "b"]],
    ["-M sets one entry of a map", `kit.readOptions({ map: { type: "any" } }, doc.meta).map`, { a: "1", b: "3" }],
    ["another namespace", `kit.readOptions({ n: { type: "integer" } }, doc.meta, "mine").n`, 7],
    [
      "a namespace that is no map",
      `kit.readOptions({ n: { type: "integer" } }, read("---\\ntsfilter: n\\n---").meta)`,
      failsWith("tsfilter must hold a map"),
    ],
    [
      "the types of the values",
      `const o = kit.readOptions({ a: { type: "string", allowed: ["x", "y"], default: "x" }, b: { type: "list" } }, doc.meta);
       const a: "x" | "y" = o.a;
       // @ts-expect-error with no default, it may be undefined
       const b: string[] = o.b;
       return [a, b === undefined];`,
      ["x", true],
    ],
  ],
  {
    prelude,
    source: "---\ntsfilter: {n: 1, 'on': true, map: {a: 1, b: 2}}\nmine: {n: 7}\n---\n",
    args: ["n=2", "on=false", "many=a", "many=b", "map.b=3"].map((setting) => `-Mtsfilter.${setting}`),
  },
);

const filter = `
  import { onErrorOption, perDocument, sequence, withOptions } from "tsfilter";
  const say = withOptions({ ...onErrorOption, color: { type: "string", default: "red" } }, ({ color }) => ({
    Str: (word) => (word.text === "COLOR" ? color : undefined),
  }));
  const other = withOptions({ ...onErrorOption, colors: { type: "list" } }, () => ({}));
  export default perDocument(() => sequence(say, other));`;

describeOnEngines("a filter with options", "pandoc, quarto", (engine) => {
  const run = (yaml: string, args: string[] = []) =>
    render({
      source: `---\ntsfilter: ${yaml}\n---\n\nCOLOR\n`,
      files: { "f.ts": filter },
      filters: ["f.ts"],
      args,
      engine,
      allowFailure: true,
    });

  test("gets them in the body's handlers, and warns once of each near miss", async () => {
    const args = ["-M", "tsfilter.color=green", "-M", "tsfilter.colr=x"].map((arg) =>
      engine.kind === "quarto" ? arg.replace("=", ":") : arg,
    );
    const result = await run("{color: blue, colors: [a], on_error: warn, unrelated: 1}", args);
    expect(result.output).toContain("<p>green</p>");
    expect(result.stderr.match(/Unknown option .*/g)).toEqual([
      "Unknown option tsfilter.on_error. Did you mean tsfilter.on-error?",
      "Unknown option tsfilter.colr. Did you mean tsfilter.color?",
    ]);
  });

  test("stops at a wrong value with the message alone", async () => {
    const result = await run("{on-error: ignoré, colour: x}");
    expect(result).toFailWith('The option tsfilter.on-error must be one of "error", "warn", not "ignoré".');
    expect(result.stderr).toContain("Did you mean tsfilter.color?");
    expect(result.stderr).not.toMatch(/traceback|\.ts:\d/);
  });
});
