import { inspect } from "node:util";
import { SetupError } from "../../server/settings.ts";
import { withTimeOut } from "../../server/support/time-out.ts";

/** What a long-running process uses to end in good order. */
export interface Service {
  /** Aborted once the process is to end. */
  stopping: AbortSignal;
  /** Steps run last to first, also when starting fails half way. */
  onStop(step: () => unknown): void;
  fail(error: unknown): void;
  /** Ends it with status 0. */
  finish(): void;
}

const STEP_DEADLINE = 15_000;

/** Starts a service, keeps it until a signal or a failure, and exits the process. */
export async function runService(start: (service: Service) => Promise<void>): Promise<never> {
  const controller = new AbortController();
  const stopped = new Promise((resolve) => controller.signal.addEventListener("abort", resolve));
  const steps: (() => unknown)[] = [];
  let status = 0;

  function report(error: unknown): void {
    process.stderr.write(`${error instanceof SetupError ? error.message : inspect(error)}\n`);
    status = 1;
  }
  function fail(error: unknown): void {
    // After the first, failures are only consequences.
    if (!controller.signal.aborted) report(error);
    controller.abort();
  }

  // `disconnect` is how a forked process learns that its launcher is gone, even by `kill -9`.
  for (const event of ["SIGINT", "SIGTERM", "SIGHUP", "disconnect"]) process.on(event, () => controller.abort());
  if (process.send && !process.connected) controller.abort();
  // The terminal may go before we do, and a log file's disk may fill. Either would be the end of a short command.
  for (const stream of [process.stdout, process.stderr])
    stream.removeAllListeners("error").on("error", () => undefined);

  const finish = (): void => controller.abort();
  await start({ stopping: controller.signal, onStop: (step) => steps.unshift(step), fail, finish }).catch(fail);
  await stopped;
  for (const step of steps) await withTimeOut(STEP_DEADLINE, Promise.resolve().then(step)).catch(report);
  process.exit(status);
}
