import { PrismaPg } from "@prisma/adapter-pg";
import { oneAtATime } from "../one-at-a-time.ts";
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
 * Makes others with the same key wait until this transaction ends. Should this process freeze or lose its network
 * meanwhile, Postgres ends the transaction, so that they do not wait for ever.
 */
export async function takeTurn(transaction: Transaction, key: string): Promise<void> {
  await transaction.$executeRaw`
    SELECT set_config('idle_in_transaction_session_timeout', '20s', true),
      pg_advisory_xact_lock(hashtextextended(${key}, 0))`;
}

/** A transaction that takes its turn first. Those of this process wait outside, or they would hold the whole pool. */
export function transactionInTurn<T>(key: string, work: (transaction: Transaction) => Promise<T>): Promise<T> {
  const inTurn = (transaction: Transaction): Promise<T> => takeTurn(transaction, key).then(() => work(transaction));
  return oneAtATime(key, () => database().$transaction(inTurn, { maxWait: 30_000, timeout: 30_000 }));
}

export async function closeDatabase(): Promise<void> {
  const client = shared.interleaveDatabase;
  shared.interleaveDatabase = undefined;
  await client?.$disconnect();
}
