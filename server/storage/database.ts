import { PrismaPg } from "@prisma/adapter-pg";
import { oneAtATime } from "../support/one-at-a-time.ts";
import { poolSettings } from "./connection.ts";
import { PrismaClient, type Prisma } from "./generated/client.ts";

export type Transaction = Prisma.TransactionClient;

// Next bundles this module once for pages and once for routes. They share one pool.
const shared = globalThis as { interleaveDatabase?: PrismaClient };

export function database(): PrismaClient {
  shared.interleaveDatabase ??= new PrismaClient({ adapter: new PrismaPg(poolSettings()) });
  return shared.interleaveDatabase;
}

/**
 * Takes an exclusive lock on `key` until the transaction ends. The idle time-out makes Postgres end the transaction,
 * and so free the lock, if this process freezes or loses its network.
 */
export async function takeAdvisoryLock(transaction: Transaction, key: string): Promise<void> {
  await transaction.$executeRaw`
    SELECT set_config('idle_in_transaction_session_timeout', '20s', true),
      pg_advisory_xact_lock(hashtextextended(${key}, 0))`;
}

/** Runs `work` under the lock on `key`. Callers in this process queue in memory, so waiters do not use up the pool. */
export function transactionWithLock<T>(key: string, work: (transaction: Transaction) => Promise<T>): Promise<T> {
  const locked = (transaction: Transaction): Promise<T> =>
    takeAdvisoryLock(transaction, key).then(() => work(transaction));
  return oneAtATime(key, () => database().$transaction(locked, { maxWait: 30_000, timeout: 30_000 }));
}

export async function closeDatabase(): Promise<void> {
  const client = shared.interleaveDatabase;
  shared.interleaveDatabase = undefined;
  await client?.$disconnect();
}
