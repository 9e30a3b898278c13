import { closeQueue } from "./queue/grading-queue.ts";
import { stopListening } from "./queue/job-changes.ts";
import { closeDatabase } from "./storage/database.ts";

/** Closes this process's connections. They open again when next used. */
export async function disconnect(): Promise<void> {
  await Promise.all([closeQueue(), stopListening(), closeDatabase()]);
}
