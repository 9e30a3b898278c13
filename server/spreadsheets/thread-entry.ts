// The other end of `inThread`.
import { parentPort, workerData } from "node:worker_threads";
import { Refusal } from "../refusal.ts";

export interface ThreadCall {
  url: string;
  name: string;
  input: unknown[];
}

export type ThreadAnswer = { value: unknown } | { refusal: Pick<Refusal, "kind" | "message" | "field"> };

async function answer({ url, name, input }: ThreadCall): Promise<ThreadAnswer> {
  const restored = input.map((value) => (value instanceof Uint8Array ? Buffer.from(value) : value));
  try {
    return { value: await (await import(url))[name](...restored) };
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    return { refusal: { kind: error.kind, message: error.message, field: error.field } };
  }
}

parentPort!.postMessage(await answer(workerData));
