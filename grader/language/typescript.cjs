// This is `#typescript`. Node scans a CommonJS file for its exports before an ES module may import it, and for
// TypeScript's nine megabytes that takes longer than loading it. Through this file the scan sees two lines.
// eslint-disable-next-line @typescript-eslint/no-require-imports
const typescript = require("typescript");
module.exports = typescript;
