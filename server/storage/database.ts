import { PrismaPg } from "@prisma/adapter-pg";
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

export async function closeDatabase(): Promise<void> {
  const client = shared.interleaveDatabase;
  shared.interleaveDatabase = undefined;
  await client?.$disconnect();
}
