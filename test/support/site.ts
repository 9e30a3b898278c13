import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, vi } from "vitest";
import { processTree } from "../../bench/process-tree.ts";
import { commandLineOf } from "../../cli/serve/command-line.ts";
import { LOOPBACK, probePort } from "../../cli/serve/ports.ts";
import { packageRoot } from "../../grader/support/package-root.ts";
import type { Demo } from "../../server/demo/demo-course.ts";
import { afterFile, scratchDataFolder, scratchFolder } from "./scratch.ts";

export { processTree };

export const freePort = () => probePort(LOOPBACK, 0);

interface Options {
  dataFolder?: string;
  port?: number;
  env?: Record<string, string>;
}

/** Runs npm in a process group of its own, as a terminal would, with none of this process's settings. */
export function runNpm(args: string[], env: Record<string, string>) {
  const inherited = Object.entries(process.env).filter(
    ([name]) => !/^(INTERLEAVE_|AUTH_|DATABASE_URL|REDIS_URL|NODE_ENV)/.test(name),
  );
  const npm = spawn("npm", args, {
    cwd: packageRoot,
    env: { ...Object.fromEntries(inherited), ...env },
    detached: true,
  });
  let output = "";
  for (const stream of [npm.stdout, npm.stderr]) stream.on("data", (text) => (output += text));
  let running = true;
  // The pipes close when the last process that inherited them has ended.
  const ended = once(npm, "close").then(([status]) => ((running = false), status as number | null));
  const pressControlC = () => (running && process.kill(-npm.pid!, "SIGINT"), ended);
  afterFile(pressControlC);
  return {
    pid: npm.pid!,
    ended,
    pressControlC,
    output: () => output,
    async waitFor(text: string) {
      await vi.waitUntil(() => !running || output.includes(text), { timeout: 280_000 });
      expect(output).toContain(text);
    },
  };
}

export async function npmStart({ dataFolder = join(scratchFolder(), "data"), port, env }: Options = {}) {
  port ??= await freePort();
  return { dataFolder, port, ...runNpm(["start"], { INTERLEAVE_DATA: dataFolder, PORT: String(port), ...env }) };
}

export type Site = Awaited<ReturnType<typeof startSite>>;

export async function startSite(options: Options = {}) {
  const start = await npmStart({
    ...options,
    dataFolder: options.dataFolder ?? (options.env?.DATABASE_URL ? undefined : scratchDataFolder("demo")),
  });
  const url = `http://${LOOPBACK}:${start.port}`;
  await start.waitFor(`Interleave is ready at ${url}`);
  const read = (name: string) => readFileSync(join(start.dataFolder, name), "utf8").trim();
  const demo = (): Demo => JSON.parse(read("demo.json"));

  function request(path: string, token?: string, init: RequestInit = {}) {
    return fetch(url + path, {
      ...init,
      headers: { ...(token && { Authorization: `Bearer ${token}` }), ...init.headers },
    });
  }

  async function submit(source: string, assignmentId = demo().assignments["spin-lock"]): Promise<string> {
    const body = JSON.stringify({ source });
    const path = `/api/v1/assignments/${assignmentId}/submissions`;
    const response = await request(path, demo().accounts.student.token, { method: "POST", body });
    expect(response.status).toBe(202);
    return (await response.json()).id;
  }

  async function submission(id: string, token = demo().accounts.student.token) {
    return (await request(`/api/v1/submissions/${id}`, token)).json();
  }

  async function graded(id: string) {
    await vi.waitFor(async () => expect((await submission(id)).status).toMatch(/graded|error/), {
      timeout: 110_000,
      interval: 200,
    });
    expect(await submission(id, demo().accounts.ta.token)).toMatchObject({ status: "graded" });
    return submission(id);
  }

  return { ...start, url, demo, databaseUrl: () => read("database-url"), request, submit, submission, graded };
}

export function stillRunning(pids: number[]): string[] {
  return pids.map(commandLineOf).filter(Boolean);
}

/** Holds the site's worker still until the file's tests are over, so that what is queued stays queued. */
export function pauseWorker(site: Site): void {
  const worker = processTree(site.pid).find((pid) => commandLineOf(pid).includes("worker-process"))!;
  process.kill(worker, "SIGSTOP");
  afterFile(() => process.kill(worker, "SIGKILL"));
}
