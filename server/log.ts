import { pino } from "pino";

export const log = pino({ timestamp: pino.stdTimeFunctions.isoTime, base: { pid: process.pid } });
