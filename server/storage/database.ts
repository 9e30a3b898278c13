import { PrismaPg } from "@prisma/adapter-pg";
import { requireDatabaseUrl } from "../settings.ts";
import { PrismaClient, type Prisma } from "./generated/client.ts";

export type Transaction = Prisma.TransactionClient;

// Next bundles this module once for pages and once for routes. They share one pool.
const shared = globalThis as { interleaveDatabase?: PrismaClient };

export function database(): PrismaClient {
  shared.interleaveDatabase ??= new PrismaClient({
    adapter: new PrismaPg({ connectionString: requireDatabaseUrl(), connectionTimeoutMillis: 10_000 }),
  });
  return shared.interleaveDatabase;
}

export async function closeDatabase(): Promise<void> {
  const client = shared.interleaveDatabase;
  shared.interleaveDatabase = undefined;
  await client?.$disconnect();
}
