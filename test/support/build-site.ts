import { buildSite } from "../../scripts/build-steps.js";

/** Once, before the test files start their sites side by side. */
export const setup = () => buildSite();
