// Tells a database that is away, which is worth waiting for, from a query that is wrong.
import { setTimeout as sleep } from "node:timers/promises";
import { log } from "../log.ts";

const PRISMA_CODES = /^P(1001|1002|1008|1017|2024|2037)$/;
const SOCKET_CODES = /^E(CONNREFUSED|CONNRESET|PIPE|TIMEDOUT|HOSTUNREACH|NETUNREACH|NOTFOUND|AI_AGAIN)$/;
/** A broken connection, a server that is stopping or starting, a full disk, too many clients, a standby, a session cut. */
const POSTGRES_CODES = /^(080\d\d|57P0[123]|53[13]00|25006|25P03)$/;
const ADAPTER_KINDS = /^(DatabaseNotReachable|ConnectionClosed|SocketTimeout|TooManyConnections)$/;
/** `pg` and Prisma give these no code of their own. */
const MESSAGES =
  /^(Connection terminated|Client has encountered a connection error|timeout exceeded when trying to connect|timeout expired|(Transaction API error: )?Unable to start a transaction in the given time)/;

interface Failure {
  code?: string;
  originalCode?: string;
  kind?: string;
  message?: string;
  cause?: unknown;
  meta?: { driverAdapterError?: unknown };
}

export function isOutage(error: unknown): boolean {
  if (typeof error !== "object" || error === null) return false;
  const { code = "", originalCode = code, kind = "", message = "", cause, meta } = error as Failure;
  return (
    PRISMA_CODES.test(code) ||
    SOCKET_CODES.test(code) ||
    POSTGRES_CODES.test(originalCode) ||
    ADAPTER_KINDS.test(kind) ||
    MESSAGES.test(message) ||
    isOutage(meta?.driverAdapterError ?? cause)
  );
}

/** Whether Postgres, or this process, failed to write for want of room. */
export function isDiskFull(error: unknown): boolean {
  if (typeof error !== "object" || error === null) return false;
  const { code = "", originalCode = code, cause, meta } = error as Failure;
  return /^(53100|ENOSPC|EDQUOT)$/.test(originalCode) || isDiskFull(meta?.driverAdapterError ?? cause);
}

/** Repeats `work` for as long as the database is away, or until `signal`. It may have taken effect before it failed. */
export async function outlastOutage<T>(work: () => Promise<T>, signal: AbortSignal): Promise<T> {
  for (let failures = 0; ; failures++) {
    try {
      return await work();
    } catch (err) {
      if (!isOutage(err) || signal.aborted) throw err;
      if (failures === 0)
        log.warn({ err }, `waiting for ${isDiskFull(err) ? "room on the database's disk" : "the database"}`);
      await sleep(Math.min(100 * 2 ** failures, 1000), undefined, { signal }).catch(() => undefined);
    }
  }
}
