/// <reference path="../../types/index.d.ts" />

export { expect } from "./expect";
export type { Matchers } from "./matchers";
export { afterAll, afterEach, beforeAll, beforeEach, describe, test, test as it } from "./suite";
// The compiler makes its filter the default export of each file of tests.
import "./run";
