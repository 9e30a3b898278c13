import pg from "pg";
import { requireDatabaseUrl } from "../settings.ts";

/** A lost connection fails its queries. It also emits `error`, which would end the process if nobody listened. */
class QuietClient extends pg.Client {
  constructor(config?: string | pg.ClientConfig) {
    super(config);
    this.on("error", () => undefined);
  }
}

/** For every pool. Keep-alive notices a server that vanished without closing its connections. */
export function poolSettings(): pg.PoolConfig {
  return {
    connectionString: requireDatabaseUrl(),
    connectionTimeoutMillis: 10_000,
    keepAlive: true,
    keepAliveInitialDelayMillis: 10_000,
    Client: QuietClient,
  };
}

export function createClient(): pg.Client {
  return new QuietClient(poolSettings());
}
