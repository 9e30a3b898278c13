import { format, stripVTControlCharacters } from "node:util";
import { log } from "../../server/log.ts";

const LEVELS = { debug: "debug", log: "debug", info: "debug", warn: "warn", error: "error" } as const;

/** Next and next-auth print to the console, which would put lines among our JSON that no collector can parse. */
export function sendConsoleToLog(): void {
  for (const method of Object.keys(LEVELS) as (keyof typeof LEVELS)[]) {
    console[method] = (...values: unknown[]) => log[LEVELS[method]](stripVTControlCharacters(format(...values)).trim());
  }
}
