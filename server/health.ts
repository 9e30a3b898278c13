import { withDeadline } from "./deadline.ts";
import { pingQueue } from "./queue/grading-queue.ts";
import { database } from "./storage/database.ts";

export interface Health {
  database: boolean;
  queue: boolean;
}

function answers(question: Promise<unknown>): Promise<boolean> {
  return withDeadline(3000, question).then(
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
