// Hears from Postgres when a job changes, whichever machine changed it. A submission's jobs go by the submission's id.
import { EventEmitter } from "node:events";
import type pg from "pg";
import { createClient } from "../storage/connection.ts";

interface Listener {
  client: pg.Client;
  listening: Promise<unknown>;
}

// Shared between Next's bundles, like the database.
const shared = globalThis as { interleaveJobChanges?: EventEmitter; interleaveJobListener?: Listener };
const changes = (shared.interleaveJobChanges ??= new EventEmitter().setMaxListeners(0));

/** Returns a function that unsubscribes. A change may be missed while the connection is down, so callers also poll. */
export function onJobChange(id: string, listener: () => void): () => void {
  changes.on(id, listener);
  return () => changes.off(id, listener);
}

/** Connects unless connected. It does not reject: the next call tries again. */
export async function listenForJobChanges(): Promise<void> {
  await (shared.interleaveJobListener ??= connect()).listening;
}

export async function stopListening(): Promise<void> {
  const listener = shared.interleaveJobListener;
  shared.interleaveJobListener = undefined;
  await listener?.client.end();
}

function connect(): Listener {
  const client = createClient();
  const forget = (): void => {
    if (shared.interleaveJobListener?.client === client) void stopListening();
  };
  client.on("error", forget).on("notification", ({ payload }) => changes.emit(payload!));
  return {
    client,
    listening: client
      .connect()
      .then(() => client.query("LISTEN job_changed"))
      .catch(forget),
  };
}
