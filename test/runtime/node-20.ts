import { test } from "vitest";

const isReference = process.versions.node.startsWith("20.") && process.arch === "x64";

/** A test of what the specification leaves open, and other versions of Node or other processors do differently. */
export function testAgainstNode20(title: string, body: () => Promise<void>): void {
  if (isReference) test(title, body);
  else test.skip(`${title} (needs Node 20 on x64, not ${process.version} on ${process.arch})`);
}
