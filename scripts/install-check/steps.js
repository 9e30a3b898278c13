import { spawn } from "node:child_process";
import { once } from "node:events";

/** No command outlives this, even if it hangs. */
const PATIENCE = 15 * 60_000;

/** The caller's own settings would point the check at their database. */
const INHERITED = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^(INTERLEAVE_|AUTH_|OIDC_|DATABASE_URL|REDIS_URL|NODE_ENV|NODE_PATH)/.test(name),
  ),
);

/** @type {Set<() => Promise<unknown>>} */
const running = new Set();

/**
 * @param {string} command
 * @param {string[]} args
 * @param {string} cwd
 * @param {Record<string, string>} [env]
 */
export function start(command, args, cwd, env = {}) {
  const child = spawn(command, args, { cwd, env: { ...INHERITED, ...env }, timeout: PATIENCE });
  const printed = { stdout: "", stderr: "" };
  child.stdout.setEncoding("utf8").on("data", (text) => (printed.stdout += text));
  child.stderr.setEncoding("utf8").on("data", (text) => (printed.stderr += text));
  const ended = once(child, "close").finally(() => running.delete(stop));
  /** @returns {Promise<unknown>} */
  const stop = () => (child.kill("SIGTERM"), ended);
  running.add(stop);
  return { child, printed, ended, stop };
}

/** @returns {Promise<unknown>} */
export function stopAll() {
  return Promise.allSettled([...running].map((stop) => stop()));
}

/**
 * @param {string} command
 * @param {string[]} args
 * @param {string} cwd
 * @param {number} [expected] The exit status.
 * @returns {Promise<string>} Its standard output.
 */
export async function output(command, args, cwd, expected = 0) {
  const { printed, ended } = start(command, args, cwd);
  const [status, signal] = await ended;
  if (status === expected) return printed.stdout;
  throw new Error(`${command} ${args.join(" ")} ended with ${signal ?? status}:\n${printed.stdout}${printed.stderr}`);
}

/**
 * @template T
 * @param {string} name
 * @param {() => Promise<T>} work
 * @returns {Promise<T>}
 */
export async function step(name, work) {
  const started = performance.now();
  try {
    const result = await work();
    console.log(`  ok    ${name} (${((performance.now() - started) / 1000).toFixed(1)} s)`);
    return result;
  } catch (error) {
    console.log(`  FAIL  ${name}`);
    throw error;
  }
}
