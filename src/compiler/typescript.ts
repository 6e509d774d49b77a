// An ES import would make Node scan all 9 MB of TypeScript twice before loading it, a fifth of a cold build.
// eslint-disable-next-line @typescript-eslint/no-require-imports
import ts = require("typescript");

export default ts;
