/** The bytes are not a class file that this reader knows. */
export class BadClassFile extends Error {}

/** Reads big-endian numbers in turn. */
export class ByteReader {
  position = 0;

  constructor(private readonly bytes: Buffer) {}

  get isAtEnd(): boolean {
    return this.position === this.bytes.length;
  }

  take(length: number): Buffer {
    if (length < 0 || this.position + length > this.bytes.length) throw new BadClassFile("it is cut short");
    return this.bytes.subarray(this.position, (this.position += length));
  }

  unsigned(length: 1 | 2 | 4): number {
    return this.take(length).readUIntBE(0, length);
  }

  signed(length: 1 | 2 | 4): number {
    return this.take(length).readIntBE(0, length);
  }

  /** Items that follow their count. */
  list<Item>(read: () => Item, count: number = this.unsigned(2)): Item[] {
    const items: Item[] = [];
    while (items.length < count) items.push(read());
    return items;
  }
}
