// The other end of `readUpload`.
import { parentPort, workerData } from "node:worker_threads";
import { Refusal } from "../refusal.ts";
import { readRoster, type RosterFile } from "./read-roster.ts";

export type ThreadAnswer = { file: RosterFile } | { refusal: Pick<Refusal, "kind" | "message" | "field"> };

function answer([bytes, ...options]: Parameters<typeof readRoster>): ThreadAnswer {
  try {
    // A `Buffer` arrives as a plain `Uint8Array`.
    return { file: readRoster(Buffer.from(bytes), ...options) };
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    return { refusal: { kind: error.kind, message: error.message, field: error.field } };
  }
}

parentPort?.postMessage(answer(workerData));
