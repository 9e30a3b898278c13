import { buildCommands, buildSite, buildTypes } from "./build-steps.js";
import { installWhatIsMissing } from "./install.js";

installWhatIsMissing();
buildCommands();
if (!process.argv.includes("--no-site")) buildSite();
if (process.argv.includes("--types")) buildTypes();
