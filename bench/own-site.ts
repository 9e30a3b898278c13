import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { LOOPBACK, probePort } from "../cli/serve/ports.ts";
import { packageRoot } from "../grader/formats.ts";
import type { Demo, DemoAccount } from "../server/demo/demo-course.ts";
import { disconnect } from "../server/disconnect.ts";

export interface OwnSite {
  url: string;
  demo: Demo;
  /** The launcher's. */
  pid: number;
}

/**
 * Runs `work` with a new site and Postgres on loopback, to which `server/` in this process is pointed too. Its data is
 * deleted afterwards, unless `settings` has an `INTERLEAVE_DATA`.
 */
export async function withOwnSite(
  work: (site: OwnSite) => Promise<void>,
  settings: Record<string, string> = {},
): Promise<void> {
  // A benchmark must never reach a database or a queue that the shell happens to name.
  for (const name of Object.keys(process.env)) {
    if (/^(INTERLEAVE_|AUTH_|OIDC_|DATABASE_URL$|REDIS_URL$|HOST$)/.test(name)) delete process.env[name];
  }
  const folder = settings.INTERLEAVE_DATA ?? mkdtempSync(join(tmpdir(), "interleave-bench-"));
  const port = await probePort(LOOPBACK, 0);
  const server = spawn(process.execPath, [join(packageRoot, "bin/interleave.js"), "serve"], {
    env: { ...process.env, ...settings, INTERLEAVE_DATA: folder, PORT: String(port) },
    stdio: ["ignore", "pipe", "inherit"],
  });
  const ended = once(server, "close");
  async function cleanUp(): Promise<void> {
    await disconnect();
    server.kill("SIGTERM");
    await ended;
    if (!settings.INTERLEAVE_DATA) rmSync(folder, { recursive: true, force: true });
  }
  for (const signal of ["SIGINT", "SIGTERM"]) process.once(signal, () => cleanUp().finally(() => process.exit(1)));
  try {
    let output = "";
    await new Promise<void>((resolve, reject) => {
      server.stdout.on("data", (text) => (output += text).includes("Interleave is ready") && resolve());
      void ended.then(() => reject(new Error(`The site did not start.\n${output}`)));
    });
    const read = (name: string): string => readFileSync(join(folder, name), "utf8").trim();
    process.env.DATABASE_URL = read("database-url");
    await work({ url: `http://${LOOPBACK}:${port}`, demo: JSON.parse(read("demo.json")), pid: server.pid! });
  } finally {
    await cleanUp();
  }
}

/** Returns the `Cookie` header of a session. */
export async function signIn(url: string, { email, password }: Omit<DemoAccount, "token">): Promise<string> {
  const cookiesOf = ({ headers }: Response): string =>
    headers
      .getSetCookie()
      .map((cookie) => cookie.split(";")[0])
      .join("; ");
  const form = await fetch(`${url}/api/auth/csrf`);
  const { csrfToken } = (await form.json()) as { csrfToken: string };
  const answer = await fetch(`${url}/api/auth/callback/credentials`, {
    method: "POST",
    headers: { Cookie: cookiesOf(form) },
    body: new URLSearchParams({ csrfToken, email, password }),
    redirect: "manual",
  });
  return cookiesOf(answer);
}
