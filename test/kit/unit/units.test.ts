import { registerUnitTests } from "../../../src/harness/index.js";

registerUnitTests(["test/kit/unit", "examples"]);
