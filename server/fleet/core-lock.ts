// A readers-writer lock on one machine's cores, as an advisory lock of Postgres. Postgres serves waiters in the order
// of their arrival, so neither side starves, and frees what a closed connection held, so `kill -9` leaves nothing behind.
import { createHash } from "node:crypto";
import { setTimeout as sleep } from "node:timers/promises";
import type pg from "pg";
import { log } from "../log.ts";
import { createClient } from "../storage/connection.ts";

export type CoreUse = "shared" | "alone";

const LOCK_FUNCTIONS: Record<CoreUse, string> = { shared: "pg_advisory_lock_shared", alone: "pg_advisory_lock" };
const RETRY_DELAY = 500;

/** Its methods are for one caller, who awaits each. */
export class CoreLock {
  private readonly key: bigint;
  private client: pg.Client | undefined;
  private ping: Promise<unknown> | undefined;
  private busy = false;

  /** A holder that is silent for `silenceLimit` milliseconds, as in a paused container, loses the lock. */
  constructor(
    machine: string,
    private readonly silenceLimit = 15_000,
  ) {
    this.key = createHash("sha256").update(`cores of ${machine}`).digest().readBigInt64BE();
  }

  /** Gives up what it holds and goes to the back of the line. It waits out an outage, and rejects only for `signal`. */
  async take(use: CoreUse, signal: AbortSignal): Promise<void> {
    const abort = (): void => this.close();
    signal.addEventListener("abort", abort);
    try {
      for (let failures = 0; ; failures++) {
        signal.throwIfAborted();
        try {
          const client = this.client ?? (await this.connect());
          return await this.run(
            client,
            `SELECT pg_advisory_unlock_all(); SELECT ${LOCK_FUNCTIONS[use]}('${this.key}')`,
          );
        } catch (err) {
          signal.throwIfAborted();
          this.close();
          if (failures === 1) log.warn({ err }, "grading waits for Postgres, which shares out the cores");
          if (failures > 0) await sleep(RETRY_DELAY, undefined, { signal });
        }
      }
    } finally {
      signal.removeEventListener("abort", abort);
    }
  }

  /** It does not reject: a broken connection holds nothing. */
  async release(): Promise<void> {
    if (this.client) await this.run(this.client, "SELECT pg_advisory_unlock_all()").catch(() => this.close());
  }

  /** The next `take` connects again. */
  close(): void {
    // `end()` would wait for a server that may never answer.
    this.client?.connection.stream.destroy();
    this.client = undefined;
  }

  private async run(client: pg.Client, sql: string): Promise<void> {
    this.busy = true;
    try {
      await this.ping;
      await client.query(sql);
    } finally {
      this.busy = false;
    }
  }

  private async connect(): Promise<pg.Client> {
    const client = (this.client = createClient());
    const pinging = setInterval(() => {
      if (this.client !== client) return clearInterval(pinging);
      if (this.busy) return;
      this.ping ??= client
        .query("SELECT 1")
        .catch(() => undefined)
        .finally(() => (this.ping = undefined));
    }, this.silenceLimit / 5).unref();
    client.on("error", () => this.client === client && this.close());
    await client.connect();
    // Going by `pg_settings` passes over what a server lacks: the first came with Postgres 14.
    await this.run(
      client,
      `SELECT set_config(name, value, false) FROM pg_settings JOIN (VALUES
        ('idle_session_timeout', '${this.silenceLimit}'), ('statement_timeout', '0'), ('lock_timeout', '0')
      ) wanted (name, value) USING (name)`,
    );
    return client;
  }
}
