import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { loadWithCodeCache } from "../grader/support/code-cache.ts";
import type { Register } from "./command-line.ts";
import type * as QuickCommands from "./quick-commands.ts";

/** Loaded on demand, so that no command waits for the modules of another. */
const COMMANDS = new Map<string, () => Promise<Register>>([
  ["check", async () => (await import("./check.ts")).registerCheck],
  ["run", async () => (await import("./run.ts")).registerRun],
  ["grade", async () => (await import("./grade.ts")).registerGrade],
  ["history", async () => (await import("./history.ts")).registerHistory],
  ["replay", async () => (await import("./replay.ts")).registerReplay],
  ["validate", async () => (await import("./validate.ts")).registerValidate],
  ["init", async () => (await import("./init.ts")).registerInit],
  ["submit", async () => (await import("./submit.ts")).registerSubmit],
  ["serve", async () => (await import("./serve.ts")).registerServe],
  ["web", async () => (await import("./web.ts")).registerWeb],
  ["migrate", async () => (await import("./migrate.ts")).registerMigrate],
  ["health", async () => (await import("./health.ts")).registerHealth],
  ["worker", async () => (await import("./worker.ts")).registerWorker],
  ["admin", async () => (await import("./admin.ts")).registerAdmin],
  ["backup", async () => (await import("./backup.ts")).registerBackup],
  ["restore", async () => (await import("./restore.ts")).registerRestore],
]);

const QUICK_COMMANDS = ["check", "run", "grade"];

async function runFromBundle(): Promise<void> {
  const path = fileURLToPath(new URL("quick-commands.cjs", import.meta.url));
  const bundle = loadWithCodeCache(path, "commands", createHash("sha256").update(readFileSync(path)).digest("hex"));
  if (await (bundle.exports as typeof QuickCommands).runQuickCommand()) bundle.keepCodeCache();
}

async function runFromModules(name: string): Promise<void> {
  const named = COMMANDS.get(name);
  const commands = await Promise.all((named ? [named] : [...COMMANDS.values()]).map((load) => load()));
  const { runCommandLine } = await import("./command-line.ts");
  await runCommandLine(commands);
}

const name = process.argv[2];
await (QUICK_COMMANDS.includes(name) ? runFromBundle() : runFromModules(name));
