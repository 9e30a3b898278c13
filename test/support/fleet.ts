// The parts of an installation as separate processes, which a test can kill and start again at the same address.
import { spawn, type SpawnOptions } from "node:child_process";
import { once } from "node:events";
import { rmSync } from "node:fs";
import { join } from "node:path";
import { vi } from "vitest";
import { startEmbeddedPostgres } from "../../cli/serve/embedded-postgres.ts";
import { LOOPBACK } from "../../cli/serve/ports.ts";
import { postgresAccount } from "../../cli/serve/postgres-account.ts";
import { postgresPrograms } from "../../cli/serve/postgres-programs.ts";
import { retryFor } from "../../cli/serve/retry.ts";
import { packageRoot } from "../../grader/support/package-root.ts";
import { afterFile, scratchDataFolder, scratchFolder } from "./scratch.ts";
import { freePort, processTree } from "./site.ts";

export type Part = ReturnType<typeof part>;

function part(command: string, args: string[], options: SpawnOptions, isReady: (output: string) => unknown) {
  let life: { pid: number; output: string; ended: Promise<unknown>; isOver: boolean } | undefined;
  const unexpectedEnds: string[] = [];

  async function start() {
    const child = spawn(command, args, options);
    const current = (life = { pid: child.pid!, output: "", ended: once(child, "exit"), isOver: false });
    for (const stream of [child.stdout!, child.stderr!]) stream.on("data", (text) => (current.output += text));
    child.on("exit", () => (current.isOver = true));
    await vi.waitUntil(() => current.isOver || isReady(current.output), { timeout: 120_000 });
    if (current.isOver) throw new Error(`${command} ${args.join(" ")} did not start:\n${current.output}`);
    child.on("exit", () => life === current && unexpectedEnds.push(current.output));
  }

  /** With all its children, and no chance to tidy up. */
  async function kill() {
    const victim = life;
    life = undefined;
    if (!victim || victim.isOver) return;
    process.kill(victim.pid, "SIGSTOP");
    for (const pid of processTree(victim.pid)) {
      try {
        process.kill(pid, "SIGKILL");
      } catch {
        // A child may end by itself at any moment.
      }
    }
    await victim.ended;
  }

  afterFile(kill);
  return {
    start,
    kill,
    signal: (name: NodeJS.Signals) => process.kill(life!.pid, name),
    output: () => life?.output ?? "",
    /** The output of each life that the test did not end. */
    unexpectedEnds,
  };
}

export async function killablePostgres() {
  const dataFolder = scratchDataFolder("empty");
  const first = await startEmbeddedPostgres(dataFolder);
  await first.stop();
  const cwd = join(dataFolder, "postgres");
  const account = postgresAccount(cwd);
  // Killing processes loses nothing that the system has been given, so there is no need to wait for the disk.
  const settings = [
    `port=${new URL(first.url).port}`,
    `listen_addresses=${LOOPBACK}`,
    "unix_socket_directories=",
    "fsync=off",
  ];
  const postgres = part(
    join(postgresPrograms(account), "postgres"),
    ["-D", account ? "/proc/self/cwd" : cwd, ...settings.flatMap((setting) => ["-c", setting])],
    { ...account, cwd, env: { LC_ALL: "C", NODE_ENV: "production" } },
    (output) => output.includes("ready to accept connections"),
  );
  // The processes of a killed server take a moment to let go of its shared memory.
  const start = () => retryFor(10_000, () => (rmSync(join(cwd, "postmaster.pid"), { force: true }), postgres.start()));
  await start();
  return { ...postgres, start, url: first.url };
}

/** It keeps nothing on disk. */
export async function killableRedis() {
  const port = await freePort();
  const args = ["--bind", LOOPBACK, "--port", String(port), "--save", ""];
  const redis = part("redis-server", args, { cwd: scratchFolder() }, (output) => output.includes("Ready to accept"));
  await redis.start();
  return { ...redis, url: `redis://${LOOPBACK}:${port}` };
}

function nodeOptions(env: Record<string, string>): SpawnOptions {
  return { cwd: packageRoot, env: { PATH: process.env.PATH, NODE_ENV: "production", ...env } };
}

export function workerPart(env: Record<string, string>) {
  const isReady = (output: string) => output.includes("The worker is ready.");
  return part(process.execPath, ["bin/interleave.js", "worker"], nodeOptions(env), isReady);
}

export async function webPart(env: Record<string, string>) {
  const port = await freePort();
  const url = `http://${LOOPBACK}:${port}`;
  const settings = { ...env, PORT: String(port), AUTH_SECRET: crypto.randomUUID().repeat(2) };
  const isReady = (output: string) => output.includes("The site is ready.");
  return { ...part(process.execPath, ["bin/interleave.js", "web"], nodeOptions(settings), isReady), url };
}
