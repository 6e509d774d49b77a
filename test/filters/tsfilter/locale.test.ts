import { expect, test } from "vitest";
import { describeOnEngines } from "../../helpers/engines.js";
import { makeFolder, run } from "../../helpers/project.js";
import { allInOneLua, fence } from "../support.js";

describeOnEngines("with LANG=C, in a folder whose name is not ASCII", "native", (engine) => {
  const convert = (files: Record<string, string>, input: string, env: NodeJS.ProcessEnv = {}) => {
    const lua = allInOneLua();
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

  test("a vault's notes are linked and embedded", () => {
    const files = {
      ".obsidian/app.json": "{}",
      "a.md": "[[Crème]] [[b]]\n\n![[Crème]]",
      "Mañana/Crème.md": "Brûlée.",
      "x/b.md": "",
    };
    const { stdout, stderr } = convert(files, "a.md");
    expect(stderr).toBe("");
    expect(stdout.match(/<a href/g)).toHaveLength(2);
    expect(stdout).toContain("Brûlée.");
  });
});
