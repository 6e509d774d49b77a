import { spawn } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { environmentFor, pandocs } from "../helpers/engines.js";
import { cliPath, makeFolder } from "../helpers/project.js";

const [pandoc] = pandocs;

test.skipIf(process.platform === "win32").each([
  ["test", "SIGINT", 130],
  ["ast test/a/input.md --to json -L test/a/filter.lua", "SIGINT", 130],
  ["pandoc test/a/input.md -L test/a/filter.lua", "SIGTERM", 143],
  ["run test/a/filter.lua", "SIGTERM", 143],
] as const)("tsfilter %s stops its engine on %s and leaves no temporary folder", async (command, signal, status) => {
  const TMPDIR = makeFolder();
  const STARTED = path.join(makeFolder(), "started");
  const cwd = makeFolder({
    "test/a/input.md": "",
    "test/a/filter.lua": 'io.open(os.getenv("STARTED"), "w"):close() while true do end',
  });
  const env = {
    ...process.env,
    ...environmentFor(pandoc),
    TSFILTER_TEST_ENGINES: `${pandoc.kind} ${pandoc.version}`,
    TMPDIR,
    STARTED,
  };
  const child = spawn(process.execPath, [cliPath, ...command.split(" ")], { cwd, env });
  await expect.poll(() => fs.existsSync(STARTED), { timeout: 60_000 }).toBe(true);
  child.kill(signal);
  expect(await once(child, "close")).toEqual([status, null]);
  expect(fs.readdirSync(TMPDIR)).toEqual([]);
});
