// The package has no types of its own. These are the parts that the tests use.
declare module "smtp-server" {
  import type { Readable } from "node:stream";

  type Done = (error?: Error | null, answer?: object) => void;

  export class SMTPServer {
    constructor(options: {
      allowInsecureAuth: boolean;
      disabledCommands: string[];
      disableReverseLookup: boolean;
      closeTimeout: number;
      onAuth(auth: { username: string; password: string }, session: unknown, done: Done): void;
      onRcptTo(recipient: { address: string }, session: unknown, done: Done): void;
      onData(stream: Readable, session: { envelope: { rcptTo: { address: string }[] } }, done: Done): void;
    });
    on(event: "error", listener: () => void): void;
    listen(port: number, host: string, ready: () => void): void;
    close(closed: () => void): void;
  }
}
