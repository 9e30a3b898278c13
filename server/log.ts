import { hostname } from "node:os";
import { pino } from "pino";
import { LOG_LEVELS } from "./settings.ts";

export const log = pino({
  // A wrong level is for `readSettings` to report, which it cannot do if loading this module throws.
  level: LOG_LEVELS.find((level) => level === process.env.INTERLEAVE_LOG_LEVEL) ?? "info",
  timestamp: pino.stdTimeFunctions.isoTime,
  formatters: { level: (level) => ({ level }) },
  base: { host: hostname(), pid: process.pid },
});
