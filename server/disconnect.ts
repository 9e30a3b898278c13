import { stopListening } from "./jobs/job-changes.ts";
import { closeQueue } from "./queue/job-queue.ts";
import { closeDatabase } from "./storage/database.ts";

/** Closes this process's connections. They open again when next used. */
export async function disconnect(): Promise<void> {
  await Promise.all([closeQueue(), stopListening(), closeDatabase()]);
}
