import { fork } from "node:child_process";
import { once, setMaxListeners } from "node:events";
import { SetupError } from "../../server/settings.ts";
import type { Service } from "./service.ts";

/** Forks a part of the service, which fails if the part ends. Resolves with the part's first message, sent once ready. */
export async function forkPart(
  service: Service,
  name: string,
  script: URL,
  env: Record<string, string>,
): Promise<string> {
  // Detached, so that Ctrl-C reaches the launcher alone, which stops the parts in order.
  const child = fork(script, {
    env: { ...process.env, ...env },
    detached: true,
    stdio: ["ignore", "inherit", "inherit", "ipc"],
  });
  const ended = once(child, "exit").then(([status, signal]) => {
    service.fail(new SetupError(`The ${name} ended with ${signal ?? `status ${status}`}, so Interleave is stopping.`));
  });
  service.onStop(() => {
    child.kill("SIGTERM");
    setTimeout(() => child.kill("SIGKILL"), 6000);
    return ended;
  });
  setMaxListeners(0, service.stopping);
  const [message] = await once(child, "message", { signal: service.stopping });
  return message;
}
