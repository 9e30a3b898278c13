import { createInterface } from "node:readline";

/** What a serving process writes, one to a line. Each request gets any number of notes, then an answer or an error. */
export type Reply<Answer, Note> = { ready: true } | { note: Note } | { answer: Answer } | { error: string };

/** Answers lines of JSON on standard input, one at a time, and ends with it. */
export async function serveRequests<Request, Answer, Note = never>(
  handle: (request: Request, note: (note: Note) => void) => Answer | Promise<Answer>,
): Promise<never> {
  // Writing to a pipe blocks, so a note leaves at once even in the middle of a search.
  const reply = (message: Reply<Answer, Note>): void => void process.stdout.write(`${JSON.stringify(message)}\n`);
  reply({ ready: true });
  for await (const line of createInterface({ input: process.stdin })) {
    try {
      reply({ answer: await handle(JSON.parse(line), (note) => reply({ note })) });
    } catch (error) {
      reply({ error: (error as Error).stack ?? String(error) });
    }
  }
  process.exit(0);
}
