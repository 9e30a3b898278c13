import { existsSync } from "node:fs";
import { join } from "node:path";
import { packageRoot } from "../../grader/formats.ts";
import { SetupError } from "../../server/settings.ts";

export function requireBuiltSite(): void {
  if (existsSync(join(packageRoot, ".next/BUILD_ID"))) return;
  throw new SetupError(`The site is not built yet. Run \`npm run build\` in ${packageRoot}.`);
}
