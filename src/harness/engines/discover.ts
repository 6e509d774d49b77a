import path from "node:path";
import { UserError } from "../../support/user-error.js";
import { findEmbedded } from "./embedded.js";
import { compareToVersion, createEngine, isPresent, missingEngine, type Engine, type MissingEngine } from "./engine.js";
import { askProgram, locateProgram, splitPathList } from "./programs.js";

const supported = {
  native: { program: "pandoc", oldest: "2.17", versionLine: /^\S*pandoc\S* (\d+(?:\.\d+)*)/m },
  quarto: { program: "Quarto", oldest: "1.4", versionLine: /^(\d+(?:\.\d+)+)/m },
};

/** The pandoc that commands use: TSFILTER_PANDOC, else the one on PATH, else Quarto's, else the embedded one. */
export function findPandoc(env: NodeJS.ProcessEnv = process.env): Engine {
  const pandoc = findNative(env) ?? findEmbedded();
  if (isPresent(pandoc)) return pandoc;
  if (pandoc.kind === "native") throw new UserError(`${pandoc.reason}; upgrade it, or set TSFILTER_PANDOC=embedded`);
  throw new UserError(`found no pandoc to run: ${pandoc.reason}; install it, or pandoc itself`);
}

/** TSFILTER_QUARTO, else the Quarto on PATH. */
export function findQuarto(env: NodeJS.ProcessEnv = process.env): Engine | MissingEngine {
  if (env.TSFILTER_QUARTO) return identifyNamed("quarto", "TSFILTER_QUARTO", env.TSFILTER_QUARTO, env);
  const program = locateProgram("quarto", env);
  return program ? identify("quarto", [program]) : missingEngine("quarto", "there is no quarto on PATH");
}

/** Every engine that tests run on, with the reason for each kind that is absent. */
export function discoverEngines(env: NodeJS.ProcessEnv = process.env): (Engine | MissingEngine)[] {
  const listed = (kind: keyof typeof supported, variable: string): Engine[] =>
    splitPathList(env[variable]).map((name) => insistOn(identifyNamed(kind, variable, name, env)));
  const noNative = env.TSFILTER_PANDOC ? "TSFILTER_PANDOC is embedded" : "there is no pandoc on PATH";
  const engines = [
    findNative(env) ?? missingEngine("native", noNative),
    ...listed("native", "TSFILTER_TEST_PANDOCS"),
    findEmbedded(),
    findQuarto(env),
    ...listed("quarto", "TSFILTER_TEST_QUARTOS"),
  ];
  return engines.filter((engine, index) =>
    isPresent(engine)
      ? engines.findIndex(({ name }) => name === engine.name) === index
      : !engines.some((other) => other.kind === engine.kind && isPresent(other)),
  );
}

function findNative(env: NodeJS.ProcessEnv): Engine | MissingEngine | undefined {
  const choice = env.TSFILTER_PANDOC;
  if (choice === "embedded") return undefined;
  if (choice) return insistOn(identifyNamed("native", "TSFILTER_PANDOC", choice, env));
  const program = locateProgram("pandoc", env);
  return program ? identify("native", [program]) : findQuartosPandoc(env);
}

function findQuartosPandoc(env: NodeJS.ProcessEnv): Engine | undefined {
  const quarto = findQuarto(env);
  if (!isPresent(quarto)) return undefined;
  // `quarto pandoc` starts Deno first, so the program itself is quicker where it can be found.
  const [binaries = ""] = (askProgram(quarto.command, "--paths") ?? "").split(/\r?\n/);
  // The last place is that of conda's packages.
  const program = [`tools/${process.arch === "arm64" ? "aarch64" : "x86_64"}`, "tools", "."]
    .map((folder) => locateProgram(path.resolve(binaries, folder, "pandoc"), env))
    .find((found) => found !== undefined);
  const pandoc = identify("native", binaries && program ? [program] : [...quarto.command, "pandoc"]);
  return isPresent(pandoc) ? pandoc : undefined;
}

function identifyNamed(
  kind: keyof typeof supported,
  variable: string,
  name: string,
  env: NodeJS.ProcessEnv,
): Engine | MissingEngine {
  const program = locateProgram(name, env);
  if (program !== undefined) return identify(kind, [program]);
  return missingEngine(kind, `${variable} names ${name}, but there is no such program`);
}

function identify(kind: keyof typeof supported, command: Engine["command"]): Engine | MissingEngine {
  const { program, oldest, versionLine } = supported[kind];
  const version = versionLine.exec(askProgram(command, "--version") ?? "")?.[1];
  if (version === undefined) return missingEngine(kind, `${command[0]} does not answer --version as ${program} does`);
  if (compareToVersion(version, oldest) >= 0) return createEngine(kind, version, command);
  return missingEngine(kind, `${command[0]} is ${program} ${version}, and tsfilter needs ${oldest} or newer`);
}

function insistOn(engine: Engine | MissingEngine): Engine {
  if (isPresent(engine)) return engine;
  throw new UserError(engine.reason);
}
