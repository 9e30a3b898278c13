import { createInterface } from "node:readline";
import { MissingJdk } from "../support/jdk.ts";

/** What a serving process writes, one to a line. Each request gets any number of notes and pauses, then an answer or an error. */
export type Reply<Answer, Note> =
  { ready: true } | { note: Note } | { pause: string } | { answer: Answer } | { error: string } | { missingJdk: true };

/** Answers lines of JSON on standard input, one at a time, and ends with it. A pause lasts until the next line comes. */
export async function serveRequests<Request, Answer, Note = never>(
  handle: (
    request: Request,
    note: (note: Note) => void,
    pause: (reason: string) => Promise<void>,
  ) => Answer | Promise<Answer>,
): Promise<never> {
  // Writing to a pipe blocks, so a note leaves at once even in the middle of a search.
  const reply = (message: Reply<Answer, Note>): void => void process.stdout.write(`${JSON.stringify(message)}\n`);
  reply({ ready: true });
  const lines = createInterface({ input: process.stdin })[Symbol.asyncIterator]();
  async function pause(reason: string): Promise<void> {
    reply({ pause: reason });
    if ((await lines.next()).done) process.exit(0);
  }
  for await (const line of lines) {
    try {
      reply({ answer: await handle(JSON.parse(line), (note) => reply({ note }), pause) });
    } catch (error) {
      reply(error instanceof MissingJdk ? { missingJdk: true } : { error: (error as Error).stack ?? String(error) });
    }
  }
  process.exit(0);
}
