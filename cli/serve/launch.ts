import { join, relative } from "node:path";
import { packageRoot } from "../../grader/formats.ts";
import { hasAdministrator } from "../../server/accounts/administrators.ts";
import { ensureDemoAdministrator, type Demo } from "../../server/demo/demo-course.ts";
import { disconnect } from "../../server/disconnect.ts";
import { requireQueue } from "../../server/queue/job-queue.ts";
import { readSettings, SetupError } from "../../server/settings.ts";
import { migrate } from "../../server/storage/migrate.ts";
import { requireBuiltSite } from "./built-site.ts";
import { createDataFolder, keptSecret } from "./data-folder.ts";
import { ensureDemo } from "./demo-file.ts";
import { forkPart } from "./fork-part.ts";
import { outlastFullDisk } from "./outlast-full-disk.ts";
import { runOwnDatabase } from "./own-database.ts";
import { LOOPBACK, probePort } from "./ports.ts";
import { HANDOVER, retryFor } from "./retry.ts";
import type { Service } from "./service.ts";

const NO_ADMINISTRATOR = `There is no administrator yet. To make one, run this with the same settings:

  node ${relative(".", join(packageRoot, "bin/interleave.js"))} admin EMAIL --name "NAME"`;
const NO_WORKER = "Nothing is graded until you run `interleave worker`.";
const NO_PUBLIC_URL = "Set INTERLEAVE_URL to the address that people use, or invitation links will name the one above.";

/** Starts Postgres if need be, then the site and its workers, and prints how to get in. */
export async function launch(service: Service): Promise<void> {
  const { port, host = LOOPBACK, dataFolder, databaseUrl, redisUrl, authSecret, publicUrl } = readSettings();
  const { workers, logLevel } = readSettings();
  if (!databaseUrl && host !== LOOPBACK) {
    throw new SetupError("INTERLEAVE_HOST needs DATABASE_URL: the demo course is served on loopback only.");
  }
  requireBuiltSite();
  await retryFor(HANDOVER, () => probePort(host, port));
  if (!databaseUrl || !authSecret) createDataFolder(dataFolder);
  if (!databaseUrl) await runOwnDatabase(service, dataFolder);

  async function prepare(): Promise<Demo | null> {
    await migrate();
    await requireQueue();
    const demo = databaseUrl ? null : await ensureDemo(dataFolder);
    if (demo) await ensureDemoAdministrator();
    return demo;
  }
  const demo = await outlastFullDisk(readSettings().databaseDisk, prepare, service.stopping);
  const needsAdministrator = !(await hasAdministrator());
  await disconnect();

  service.stopping.throwIfAborted();
  // The demo's terminal is read by a person, who must still find the sign-ins on it.
  const logging = { INTERLEAVE_LOG_LEVEL: logLevel ?? (demo ? "warn" : "info") };
  const [, grading = NO_WORKER] = await Promise.all([
    forkPart(service, "web server", new URL("web-process.js", import.meta.url), {
      ...logging,
      AUTH_SECRET: authSecret ?? keptSecret(dataFolder, "auth-secret"),
    }),
    ...Array.from({ length: workers }, () =>
      forkPart(service, "worker", new URL("worker-process.js", import.meta.url), {
        ...logging,
        AUTH_SECRET: "",
        OIDC_ISSUER: "",
        OIDC_CLIENT_ID: "",
        OIDC_CLIENT_SECRET: "",
        SMTP_URL: "",
        INTERLEAVE_HEALTH_PORT: "",
      }),
    ),
  ]);

  const lines = [
    `Interleave is ready at http://${host.includes(":") ? `[${host}]` : host}:${port}`,
    "",
    ...(demo ? [...signIns(demo), "", `These and the API tokens are kept in ${join(dataFolder, "demo.json")}.`] : []),
    ...(needsAdministrator ? [NO_ADMINISTRATOR, ""] : []),
    ...(host !== LOOPBACK && !publicUrl ? [NO_PUBLIC_URL] : []),
    `The queue is on ${redisUrl ? "Redis" : "Postgres"}. ${grading}`,
    "Press Ctrl-C to stop.",
  ];
  console.log(`\n${lines.join("\n")}\n`);
}

function signIns({ accounts }: Demo): string[] {
  const rows = Object.entries(accounts).map(([role, { email, password }]) => [role, email, password]);
  return [["Role", "Email", "Password"], ...rows].map(
    ([role, email, password]) => `  ${role.padEnd(12)}${email.padEnd(25)}${password}`,
  );
}
