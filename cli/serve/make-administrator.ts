import { existsSync } from "node:fs";
import { join } from "node:path";
import { UsageError } from "../../grader/formats.ts";
import { appointAdministrator } from "../../server/accounts/administrators.ts";
import { disconnect } from "../../server/disconnect.ts";
import { Refusal } from "../../server/refusal.ts";
import { readSettings, SetupError } from "../../server/settings.ts";
import { migrate } from "../../server/storage/migrate.ts";
import { formatTime } from "../../server/terms/format-time.ts";
import { readIfThere } from "./data-folder.ts";

export async function makeAdministrator(email: string, name: string | undefined): Promise<void> {
  try {
    const { databaseUrl, dataFolder, publicUrl } = readSettings();
    await (databaseUrl ? migrate() : joinEmbeddedDatabase(dataFolder));
    const link = await appointAdministrator({ email, name });
    console.log(
      `${link.email} is an administrator. This link sets the password, once, until ${formatTime(link.expiresAt, "UTC")}:`,
    );
    console.log(`\n  ${link.url}\n`);
    if (!publicUrl) console.log("If the site has another address, change the link's beginning, or set INTERLEAVE_URL.");
  } catch (error) {
    throw error instanceof SetupError || error instanceof Refusal ? new UsageError(error.message) : error;
  } finally {
    await disconnect();
  }
}

async function joinEmbeddedDatabase(dataFolder: string): Promise<void> {
  const notRunning = `No site is running on ${dataFolder}. Start it first, or set DATABASE_URL or INTERLEAVE_DATA as the site has them.`;
  const url = readIfThere(join(dataFolder, "database-url"));
  if (!url || !existsSync(join(dataFolder, "launcher.pid"))) throw new SetupError(notRunning);
  process.env.DATABASE_URL = url.trim();
  await migrate().catch((error: Error) => {
    // Both files outlive a site that was killed.
    throw (error.cause as NodeJS.ErrnoException | undefined)?.code === "ECONNREFUSED"
      ? new SetupError(notRunning)
      : error;
  });
}
