import { spawn } from "node:child_process";
import { once } from "node:events";
import { expect } from "vitest";
import { LOOPBACK } from "../../cli/serve/ports.ts";
import { afterFile, scratchFolder } from "./scratch.ts";

/** Starts a Redis that keeps nothing on disk. */
export async function startRedis(port: number) {
  const server = spawn("redis-server", ["--bind", LOOPBACK, "--port", String(port), "--save", ""], {
    cwd: scratchFolder(),
  });
  const ended = once(server, "exit");
  const stop = () => (server.kill("SIGKILL"), ended);
  afterFile(stop);
  let output = "";
  server.stdout.on("data", (text) => (output += text));
  await expect.poll(() => output).toMatch(/Ready to accept connections/);
  return { url: `redis://${LOOPBACK}:${port}`, stop };
}
