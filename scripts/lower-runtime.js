// Lowers all of src/runtime into dist/runtime, for the npm package. See src/compiler/prelowered.ts.
import "../dist/compiler/preload-tstl.js";
import { runtimeFiles } from "../dist/compiler/builtins.js";
import { storeLowered } from "../dist/compiler/prelowered.js";
import { Programs } from "../dist/compiler/program.js";
import { RuntimeLibrary } from "../dist/compiler/runtime-library.js";

const runtime = new RuntimeLibrary(new Programs());
storeLowered(new Map(runtimeFiles(["**/*.ts"]).map((file) => [file, runtime.load(file)])));
