import { execFileSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { writeFiles } from "./measure.js";
import { packageWork } from "./package-work.js";

const root = path.join(import.meta.dirname, "..");
const local = (...parts) => path.join(import.meta.dirname, ...parts);
const inModules = (...parts) => path.join(root, "node_modules", ...parts);

/** These rows count CPU time, that of child processes included. With `ownClock`, the program prints the seconds itself. */
function cpuTime(command, cwd, { ownClock = false } = {}) {
  const report = path.join(cwd, "time.txt");
  const env = { ...process.env, TSFILTER_CACHE: "", KATEX_COMMAND: inModules("katex", "cli.js") };
  const output = execFileSync("/usr/bin/time", ["-f", "%U %S %M", "-o", report, ...command], {
    cwd,
    env,
    input: "",
    stdio: "pipe",
    maxBuffer: 2 ** 31,
  });
  const [user, system, kilobytes] = fs.readFileSync(report, "utf8").split(" ").map(Number);
  if (!ownClock) return { seconds: user + system, megabytes: kilobytes / 1024, output };
  const [seconds, ...result] = String(output).split("\n");
  return { seconds: Number(seconds), megabytes: kilobytes / 1024, output: Buffer.from(result.join("\n").trim()) };
}

function project(folder, files) {
  writeFiles(folder, files);
  fs.symlinkSync(inModules(), path.join(folder, "node_modules"), "junction");
  return folder;
}

/** A program that calls a package so many times after warming up, and prints the seconds and the last result. */
function timedCalls({ imports, call, input }, scale, word, count) {
  const loop = (clock, print) => `import { run } from "./work.mjs";
    run(${Math.ceil(count / 5)});
    const started = ${clock};
    const result = run(${count});
    ${print}(String(${clock} - started) + "\\n" + result);`;
  return {
    "work.mjs": `${imports}\nconst input = ${JSON.stringify(input(scale, word))};
      export function run(count) { let result; while (count--) result = ${call}; return String(result); }`,
    "lua.ts": loop("os.clock()", "print"),
    "node.mjs": loop("(process.cpuUsage().user + process.cpuUsage().system) / 1e6", "console.log"),
  };
}

function formulas(count) {
  const shapes = [
    (n) => `$a_{${n}}^2 + b^2 = c^2$`,
    (n) => `$\\frac{\\alpha}{${n}} \\le \\sqrt{x}$`,
    (n) => `$f(${n}) \\in \\mathbb{R}$`,
    (n) => `$$\\sum_{k=1}^{${n}} \\int_0^k e^{-x}\\,dx$$`,
  ];
  return Array.from({ length: count }, (_, n) => `It follows that ${shapes[n % shapes.length](n)}.\n`).join("\n");
}

export function packageRows({ pandoc, compile }) {
  const inLua = (folder, files) => {
    const filter = path.join(folder, "timed.lua");
    fs.copyFileSync(compile(path.join(project(folder, files), "lua.ts")), filter);
    return () => cpuTime([pandoc, "-f", "markdown", "-L", filter, "-o", "out.html"], folder, { ownClock: true });
  };
  const onFormulas =
    (...theirs) =>
    (folder) => {
      writeFiles(folder, { "input.md": formulas(200) });
      return [["-L", compile(local("filters", "katex.ts"))], theirs].map(
        (filter) => () => cpuTime([pandoc, "input.md", ...filter], folder),
      );
    };
  const build = (source, folder) => () =>
    cpuTime([process.execPath, path.join(root, "dist", "cli", "main.js"), "build", source, "-o", "out.lua"], folder);
  const rows = Object.entries(packageWork).flatMap(([name, work]) => [
    {
      name: `package: ${name}, 100 warm calls`,
      against: "node --jitless",
      target: 6,
      prepare: (folder) => [
        inLua(folder, timedCalls(work, 1, "plain", 100)),
        () => cpuTime([process.execPath, "--jitless", "node.mjs"], folder, { ownClock: true }),
      ],
    },
    {
      name: `package: ${name}, ten times the input`,
      against: "the smaller size",
      target: 12,
      memoryTarget: 12,
      outputsDiffer: true,
      prepare: (folder) =>
        [30, 3].map((scale) => inLua(path.join(folder, String(scale)), timedCalls(work, scale, "größe😀", 5))),
    },
  ]);
  return [
    ...rows,
    {
      name: "package: 200 formulas",
      against: "Node for each formula",
      target: 0.1,
      prepare: onFormulas("-L", local("baselines", "katex-process.lua")),
    },
    {
      name: "package: 200 formulas",
      against: "JSON filter in Node",
      target: 2,
      prepare: onFormulas("--filter", local("baselines", "katex.cjs")),
    },
    {
      name: "package: building the katex filter",
      against: "a cold build of behead",
      target: 3,
      outputsDiffer: true,
      prepare(folder) {
        return [local("filters", "katex.ts"), path.join(root, "examples", "behead", "behead.ts")].map((source) =>
          build(source, folder),
        );
      },
    },
  ].map((row) => ({ memoryTarget: Infinity, ...row }));
}
