import { createInterface } from "node:readline";
import { Writable } from "node:stream";

export function canAsk(): boolean {
  return process.stdin.isTTY === true;
}

/** Asks on standard error. Ctrl+C and Ctrl+D give an empty answer. */
export function ask(question: string, { isSecret = false } = {}): Promise<string> {
  const nowhere = new Writable({ write: (_chunk, _encoding, done) => done() });
  const lines = createInterface({ input: process.stdin, output: isSecret ? nowhere : process.stderr, terminal: true });
  if (isSecret) process.stderr.write(question);
  return new Promise((resolve) => {
    let answer: string | undefined;
    lines.on("close", () => {
      // Only an Enter that was shown has ended the line.
      if (isSecret || answer === undefined) process.stderr.write("\n");
      resolve(answer?.trim() ?? "");
    });
    lines.question(question, (typed) => {
      answer = typed;
      lines.close();
    });
  });
}
