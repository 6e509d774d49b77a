import { registerFixtures } from "../src/harness/index.js";

registerFixtures(["test/fixtures", "examples"]);
