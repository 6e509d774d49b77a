import { dependOn, type Input } from "../support/inputs.js";
import type ts from "./typescript.js";

/** Makes a host of TypeScript's note each file that it looks for or reads as an input of the compile. */
export function recordingHost<Host extends ts.ModuleResolutionHost>(host: Host): Host {
  function noting<T>(aspect: Input[0], ask: (file: string) => T): (file: string) => T {
    return (file) => {
      dependOn(aspect, file);
      return ask(file);
    };
  }
  return Object.assign(host, {
    fileExists: noting("kind", host.fileExists),
    readFile: noting("content", host.readFile),
    directoryExists: host.directoryExists && noting("kind", host.directoryExists),
    realpath: host.realpath && noting("realPath", host.realpath),
  });
}
