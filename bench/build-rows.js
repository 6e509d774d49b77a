import { spawn } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import path from "node:path";
import { setTimeout as pause } from "node:timers/promises";
import { runOnce, writeFiles } from "./measure.js";

const root = path.join(import.meta.dirname, "..");
const tsfilter = [process.execPath, path.join(root, "dist", "cli", "main.js")];
const tstl = [process.execPath, path.join(root, "node_modules", "typescript-to-lua", "dist", "tstl.js")];

const handlers = (level) => `{
  Header: (header: pandoc.Header) => (header.level >= ${level} ? pandoc.Para([pandoc.Emph(header.content)]) : undefined),
}`;
const filter = (level) =>
  `import { defineFilter } from "tsfilter";\nexport default defineFilter(${handlers(level)});\n`;

/** A command that starts with an empty cache each time. */
function cold(folder, ...args) {
  return () => runOnce([...tsfilter, ...args], folder, { TSFILTER_CACHE: fs.mkdtempSync(`${folder}-cache-`) });
}

/** A command that has run once already. */
function repeated(folder, ...args) {
  const run = () => runOnce([...tsfilter, ...args], folder, { TSFILTER_CACHE: `${folder}-cache` });
  run();
  return run;
}

/** The same filter for bare TSTL, with the same declarations of pandoc. */
function bareTstl(folder) {
  const config = {
    compilerOptions: {
      target: "esnext",
      lib: ["es2023"],
      moduleResolution: "bundler",
      types: [],
      strict: true,
      skipLibCheck: true,
      rootDir: ".",
    },
    tstl: { luaTarget: "5.3", noImplicitSelf: true },
    files: ["behead.ts", path.join(root, "src", "types", "index.d.ts")],
  };
  const project = writeFiles(path.join(folder, "bare"), {
    "tsconfig.json": JSON.stringify(config),
    "behead.ts": `export default ${handlers(2)};\n`,
  });
  return () => runOnce([...tstl, "-p", "."], project);
}

/** The time from saving a source to the new output standing on disk. */
async function rebuildUnderWatch(folder, atEnd) {
  const [source, output] = ["behead.ts", "behead.lua"].map((name) => path.join(folder, name));
  fs.writeFileSync(source, filter(2));
  const watcher = spawn(tsfilter[0], [tsfilter[1], "build", source, "-o", output, "--watch"], {
    cwd: folder,
    stdio: "ignore",
  });
  atEnd(() => watcher.kill() && once(watcher, "exit"));
  const built = async (level) => {
    const deadline = performance.now() + 60_000;
    while (!(fs.existsSync(output) && fs.readFileSync(output, "utf8").includes(`>= ${level} `))) {
      if (performance.now() > deadline) throw new Error("tsfilter build --watch did not rebuild");
      await pause(5);
    }
  };
  await built(2);
  let level = 2;
  return async () => {
    await pause(300);
    const started = performance.now();
    fs.writeFileSync(source, filter(++level));
    await built(level);
    return { seconds: (performance.now() - started) / 1000, megabytes: NaN };
  };
}

export const buildRows = [
  {
    name: "cold build",
    target: 1.5,
    prepare(folder) {
      writeFiles(folder, { "behead.ts": filter(2) });
      return [cold(folder, "build", "behead.ts", "-o", "behead.lua"), bareTstl(folder)];
    },
  },
  {
    name: "rebuild under --watch",
    target: 0.3,
    prepare: async (folder, atEnd) => [await rebuildUnderWatch(folder, atEnd), bareTstl(folder)],
  },
  {
    name: "cold build of a one-line shortcode",
    against: "a cold build of meow",
    target: 1.3,
    prepare(folder) {
      writeFiles(folder, {
        "hello.ts": fs.readFileSync(path.join(root, "bench", "filters", "hello.ts"), "utf8"),
        "meow.ts": fs.readFileSync(path.join(root, "examples", "meow", "meow.ts"), "utf8"),
      });
      return ["hello.ts", "meow.ts"].map((source) => cold(folder, "build", source));
    },
  },
  {
    name: "a repeated tsfilter pandoc",
    against: "starting Node, plus pandoc alone",
    target: 4,
    prepare(folder) {
      writeFiles(folder, { "package.json": "{}", "behead.ts": filter(2), "input.md": "# One\n\n## Two\n" });
      const alone = `"${process.execPath}" -e "" && "\${TSFILTER_PANDOC:-pandoc}" input.md`;
      return [repeated(folder, "pandoc", "input.md", "-L", "behead.ts"), () => runOnce(["sh", "-c", alone], folder)];
    },
  },
  {
    name: "a repeated build of the template",
    against: "the first",
    target: 0.15,
    prepare(folder) {
      runOnce([...tsfilter, "init"], folder);
      return [repeated(folder, "build"), cold(folder, "build")];
    },
  },
  {
    name: "a repeated test of the template",
    against: "the first",
    target: 0.3,
    prepare(folder) {
      runOnce([...tsfilter, "init"], folder);
      return [repeated, cold].map((command) => command(folder, "test", "--engine", "native"));
    },
  },
].map((row) => ({ against: "bare tstl", outputsDiffer: true, memoryTarget: Infinity, ...row }));
