import path from "node:path";
import { globSync } from "tinyglobby";
import { isFile } from "../../extension/layout.js";

export function isUnitTest(file: string): boolean {
  return file.endsWith(".unit.ts");
}

/** The files of unit tests in and below the folders; a file stands for itself. */
export function unitTestsIn(places: readonly string[]): string[] {
  const found = places.flatMap((place) =>
    isFile(place)
      ? [place].filter(isUnitTest)
      : globSync("**/*.unit.ts", { cwd: place, absolute: true, ignore: ["**/node_modules/**"] }).sort(),
  );
  return [...new Set(found.map((file) => path.resolve(file)))];
}
