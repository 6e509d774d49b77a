import { expect, test } from "vitest";
import { runEngine } from "../../src/harness/engines/process.js";
import { runResident } from "../../src/harness/engines/resident.js";
import { describeOnEngines } from "../helpers/engines.js";
import { makeFolder, readFile } from "../helpers/project.js";

describeOnEngines("a resident pandoc", "embedded", (engine) => {
  const runLua = (lua: string, options = {}) =>
    runResident(engine, ["-L", "f.lua"], { cwd: makeFolder({ "f.lua": lua }), ...options });
  const works = async () =>
    expect(String((await runResident(engine, [], { input: "*a*" })).stdout)).toBe("<p><em>a</em></p>\n");

  test("gives what a process of its own gives", async () => {
    const cwd = makeFolder({
      "a b/設定.md": "voilà [x]\n\n[x]: a\n[x]: b",
      "f.lua": 'print(os.getenv("WORD"), pandoc.system.get_working_directory()) io.stderr:write("é")',
    });
    for (const args of [["a b/設定.md", "-L", "f.lua"], ["-t", "nothing"], ["absent.md"], ["-t", "native"]]) {
      const options = { cwd, env: { WORD: "süß" }, input: "# In" };
      expect(await runResident(engine, args, options)).toEqual(await runEngine(engine, args, options));
    }
  });

  test("passes nothing from one run to the next", async () => {
    await runLua('left = 1 pandoc.left = 2 os.setlocale("C")', { env: { WORD: "a" } });
    const { stdout } = await runLua('print(left, pandoc.left, os.getenv("WORD"))');
    expect(String(stdout).trim()).toBe("nil\tnil\tnil");
  });

  test("writes out a file that a filter left open, and keeps its exit status", async () => {
    const cwd = makeFolder({ "f.lua": 'kept = io.open("a.txt", "w") kept:write("all") os.exit(7)' });
    expect((await runResident(engine, ["-L", "f.lua"], { cwd })).status).toBe(7);
    expect(readFile(cwd, "a.txt")).toBe("all");
    await works();
  });

  test("is replaced after a timeout, which reports what it had printed", async () => {
    await works();
    await expect(runLua('io.stderr:write("so far") while true do end', { timeout: 1 })).rejects.toThrow(
      /timed out after 1 s\nso far/,
    );
    await works();
  });

  test("is replaced when its memory has grown large", { tags: "slow" }, async () => {
    const { stdout } = await runLua('local t = {} for i = 1, 520 do t[i] = ("x"):rep(1024):rep(1024) end print(#t)');
    expect(String(stdout).trim()).toBe("520");
    await works();
  });

  test("serves runs that overlap", async () => {
    const runs = await Promise.all(["a", "b"].map((input) => runResident(engine, ["-t", "plain"], { input })));
    expect(runs.map(({ stdout }) => String(stdout))).toEqual(["a\n", "b\n"]);
  });
});
