// Run by the build: compiles what every Java grade needs, so that no process has to when it starts.
import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { findJdk } from "../support/jdk.ts";
import { compileService, PRECOMPILED } from "./javac/javac.ts";
import { libraryFiles, PRECOMPILED_LIBRARY } from "./library.ts";

rmSync(PRECOMPILED, { recursive: true, force: true });
mkdirSync(PRECOMPILED, { recursive: true });
const jdk = findJdk();
if (jdk) {
  compileService(jdk);
  writeFileSync(PRECOMPILED_LIBRARY, JSON.stringify(libraryFiles()));
}
