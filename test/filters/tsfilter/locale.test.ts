import { expect, test } from "vitest";
import { compiler } from "../../helpers/compile.js";
import { describeOnEngines } from "../../helpers/engines.js";
import { makeFolder, run } from "../../helpers/project.js";
import { fence } from "../support.js";

describeOnEngines("with LANG=C, in a folder whose name is not ASCII", "native", (engine) => {
  const convert = (files: Record<string, string>, input: string, env: NodeJS.ProcessEnv = {}) => {
    const [{ lua }] = compiler.compile(["src/filters/tsfilter/index.ts"]);
    const folder = makeFolder({ ...files, "f.lua": lua });
    return run([...engine.command, "-L", "f.lua", input, "--wrap=none"], folder, {
      LC_ALL: "C",
      TSFILTER_ALLOW: "exec",
      ...env,
    });
  };

  test("listings, includes and commands find their files", () => {
    const files = {
      "été/doc.md": `${fence(".x include=a.py")}<<(日本/b.md)`,
      "été/a.py": "listed",
      "été/日本/b.md": fence('.x exec="cat ü.txt" cache=true'),
      "été/日本/ü.txt": "piped",
    };
    for (const env of [{}, { TSFILTER_ROOT: "." }]) {
      expect(convert(files, "été/doc.md", env)).toMatchObject({
        stdout: expect.stringMatching(/listed[^]*piped/),
        stderr: "",
      });
    }
  });
});
