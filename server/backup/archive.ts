// A backup is gzip around a signature and sections: the manifest, then each table as COPY writes it. A section is
// frames, each a 32-bit length and that many bytes, and ends with an empty frame. gzip's checksum covers it all.
import { createReadStream } from "node:fs";
import { pipeline } from "node:stream";
import { text } from "node:stream/consumers";
import { createGunzip } from "node:zlib";
import { z } from "zod";
import { SetupError } from "../settings.ts";

export const SIGNATURE = Buffer.from("interleave backup\n");
export const FORMAT_VERSION = 1;
const FRAME_BYTES = 1 << 16;

const manifestSchema = z.object({
  formatVersion: z.literal(FORMAT_VERSION),
  takenAt: z.iso.datetime(),
  /** In the order in which they were applied. */
  migrations: z.array(z.object({ name: z.string(), checksum: z.string() })),
  tables: z.array(z.object({ name: z.string(), columns: z.array(z.string()), rows: z.int() })),
  sequences: z.array(z.object({ name: z.string(), value: z.string() })),
});

export type Manifest = z.infer<typeof manifestSchema>;

export async function* section(chunks: AsyncIterable<Buffer> | Iterable<Buffer>): AsyncGenerator<Buffer> {
  for await (const chunk of chunks) {
    for (let at = 0; at < chunk.length; at += FRAME_BYTES) yield frame(chunk.subarray(at, at + FRAME_BYTES));
  }
  yield frame(Buffer.alloc(0));
}

function frame(bytes: Buffer): Buffer {
  const length = Buffer.alloc(4);
  length.writeUInt32BE(bytes.length);
  return Buffer.concat([length, bytes]);
}

/** Reads a backup from start to end, holding only a frame or so in memory. */
export class ArchiveReader {
  private readonly chunks: AsyncIterator<Buffer>;
  private held = Buffer.alloc(0);

  constructor(private readonly file: string) {
    // An error in either stream comes out of the iterator.
    const unzipped = pipeline(createReadStream(file), createGunzip(), () => undefined);
    this.chunks = unzipped[Symbol.asyncIterator]();
  }

  async manifest(): Promise<Manifest> {
    if (!(await this.fill(SIGNATURE.length)) || !(await this.take(SIGNATURE.length)).equals(SIGNATURE)) {
      throw new SetupError(`${this.file} is not a backup of Interleave.`);
    }
    const json = await text(this.section());
    let value: { formatVersion: number };
    try {
      value = JSON.parse(json);
      if (value.formatVersion <= FORMAT_VERSION) return manifestSchema.parse(value);
    } catch {
      throw this.damaged("its list of contents cannot be read");
    }
    throw new SetupError(`${this.file} has format ${value.formatVersion}. Restore it with a newer Interleave.`);
  }

  async *section(): AsyncGenerator<Buffer> {
    for (;;) {
      const length = (await this.take(4)).readUInt32BE();
      if (length === 0) return;
      if (length > FRAME_BYTES) throw this.damaged("a frame is too long");
      yield await this.take(length);
    }
  }

  /** Only at its end does gzip compare the checksum. */
  async finish(): Promise<void> {
    if (await this.fill(1)) throw this.damaged("something follows the last table");
  }

  async close(): Promise<void> {
    await this.chunks.return?.();
  }

  private async take(length: number): Promise<Buffer> {
    if (!(await this.fill(length))) throw this.damaged("it ends too soon");
    const taken = this.held.subarray(0, length);
    this.held = this.held.subarray(length);
    return taken;
  }

  private async fill(length: number): Promise<boolean> {
    while (this.held.length < length) {
      const { done, value } = await this.chunks.next().catch(({ code, message }: NodeJS.ErrnoException) => {
        throw code?.startsWith("Z_") ? this.damaged(message) : new SetupError(`Cannot read ${this.file}: ${message}`);
      });
      if (done) return false;
      this.held = Buffer.concat([this.held, value]);
    }
    return true;
  }

  private damaged(how: string): SetupError {
    return new SetupError(`${this.file} is damaged, cut short or not a backup (${how}).`);
  }
}
