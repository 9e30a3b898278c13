import { Duplex } from "node:stream";
import type { TimedSocket } from "../../../server/limits/arrival.ts";
import { joined, type FromListener, type ToListener } from "./messages.ts";

/** Stands for a socket of the listening thread, with as much of `net.Socket` as Node's HTTP server uses. */
export class RelayedSocket extends Duplex implements TimedSocket {
  lastReadAt = 0;
  private untaken = 0;
  private onWritten: (() => void) | undefined;
  private idleTimer: NodeJS.Timeout | undefined;

  constructor(
    private readonly id: number,
    readonly remoteAddress: string | undefined,
    private readonly send: (message: ToListener, transfer?: ArrayBuffer[]) => void,
  ) {
    super();
  }

  receive(message: FromListener): void {
    this.idleTimer?.refresh();
    if (message.kind === "read") {
      this.lastReadAt = message.at;
      this.untaken += message.bytes.length;
      this.push(message.bytes);
    } else if (message.kind === "written") this.onWritten?.();
    else if (message.kind === "ended") this.push(null);
    else this.destroy();
  }

  /** 0 turns it off. */
  setTimeout(milliseconds: number): this {
    clearTimeout(this.idleTimer);
    this.idleTimer = milliseconds > 0 ? setTimeout(() => this.emit("timeout"), milliseconds).unref() : undefined;
    return this;
  }

  destroySoon(): void {
    this.end(() => this.destroy());
  }

  override _read(): void {
    if (this.untaken > 0) this.send({ kind: "taken", id: this.id, length: this.untaken });
    this.untaken = 0;
  }

  override _writev(chunks: { chunk: Buffer }[], done: () => void): void {
    const bytes = joined(chunks.map(({ chunk }) => chunk));
    this.onWritten = done;
    this.send({ kind: "write", id: this.id, bytes }, [bytes.buffer]);
  }

  override _final(done: () => void): void {
    this.onWritten = done;
    this.send({ kind: "end", id: this.id });
  }

  override _destroy(error: Error | null, done: (error: Error | null) => void): void {
    this.setTimeout(0);
    this.send({ kind: "close", id: this.id });
    done(error);
  }
}
