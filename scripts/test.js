import { buildCommands } from "./build-steps.js";
import { installWhatIsMissing } from "./install.js";
import { runPackage } from "./run.js";

installWhatIsMissing();
// Worker threads and child processes load from dist/. Vitest builds the site, if a test needs it.
buildCommands();
runPackage("vitest", ["vitest", "run", ...process.argv.slice(2)]);
