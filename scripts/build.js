import { buildCommands, buildSite } from "./build-steps.js";
import { installWhatIsMissing } from "./install.js";

installWhatIsMissing();
buildCommands();
if (!process.argv.includes("--no-site")) buildSite();
