import { pingQueue } from "./queue/job-queue.ts";
import { database } from "./storage/database.ts";
import { withTimeOut } from "./support/time-out.ts";

export interface Health {
  database: boolean;
  queue: boolean;
}

function answers(question: Promise<unknown>): Promise<boolean> {
  return withTimeOut(3000, question).then(
    () => true,
    () => false,
  );
}

export async function checkHealth(): Promise<Health> {
  const [databaseAnswers, queueAnswers] = await Promise.all([
    answers(database().$queryRaw`SELECT 1`),
    answers(pingQueue()),
  ]);
  return { database: databaseAnswers, queue: queueAnswers };
}
