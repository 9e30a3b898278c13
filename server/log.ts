import { hostname } from "node:os";
import { destination, pino } from "pino";
import { LOG_LEVELS } from "./settings.ts";

/** A log file whose disk is full loses lines. Left alone it would end the process, or pile them up in memory. */
function openOutput(): ReturnType<typeof destination> {
  const opened = destination({ dest: 1, sync: false });
  return opened.on("error", (error: NodeJS.ErrnoException) => {
    if (error.code === "EPIPE" || opened !== output) return;
    if (error.code !== "ENOSPC" && error.code !== "EDQUOT") throw error;
    // This leaves standard output itself open.
    opened.destroy();
    output = openOutput();
    isInMidLine = true;
  });
}

let output = openOutput();
let isInMidLine = false;

function write(line: string): void {
  output.write(isInMidLine ? `\n${line}` : line);
  isInMidLine = false;
}

export const log = pino(
  {
    // A wrong level is for `readSettings` to report, which it cannot do if loading this module throws.
    level: LOG_LEVELS.find((level) => level === process.env.INTERLEAVE_LOG_LEVEL) ?? "info",
    timestamp: pino.stdTimeFunctions.isoTime,
    formatters: { level: (level) => ({ level }) },
    base: { host: hostname(), pid: process.pid },
  },
  { write },
);
