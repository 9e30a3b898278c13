// Section 4.4 of the JVM specification.
import { toLong } from "../../program/java-numbers.ts";
import { BadClassFile, type ByteReader } from "./byte-reader.ts";

export interface MemberReference {
  owner: string;
  name: string;
  descriptor: string;
}

export type Constant =
  | { kind: "value"; type: string; value: number | bigint | string }
  | { kind: "class"; name: string }
  | { kind: "signature"; descriptor: string }
  /** `how` is the specification's reference kind, such as 6 for a static method. */
  | { kind: "handle"; how: number; member: MemberReference };

const TAG = {
  text: 1,
  integer: 3,
  float: 4,
  long: 5,
  double: 6,
  class: 7,
  string: 8,
  field: 9,
  method: 10,
  interfaceMethod: 11,
  nameAndType: 12,
  handle: 15,
  signature: 16,
  callSite: 18,
};
/** In bytes, by tag. A text gives its own. */
const SIZES = [0, 0, 0, 4, 4, 8, 8, 2, 2, 4, 4, 4, 4, 0, 0, 3, 2, 4, 4, 2, 2];

export class ConstantPool {
  private readonly entries: { tag: number; bytes: Buffer }[] = [];

  constructor(reader: ByteReader) {
    for (let index = 1, count = reader.unsigned(2); index < count; index++) {
      const tag = reader.unsigned(1);
      if (tag !== TAG.text && !SIZES[tag]) throw new BadClassFile(`a constant has the unknown tag ${tag}`);
      this.entries[index] = { tag, bytes: reader.take(tag === TAG.text ? reader.unsigned(2) : SIZES[tag]) };
      if (tag === TAG.long || tag === TAG.double) index++;
    }
  }

  private bytesAt(index: number, ...tags: number[]): Buffer {
    if (!tags.includes(this.entries[index]?.tag)) throw new BadClassFile(`constant ${index} is of the wrong kind`);
    return this.entries[index].bytes;
  }

  /** The JVM's variant of UTF-8 encodes each UTF-16 unit by itself. */
  text(index: number): string {
    const bytes = this.bytesAt(index, TAG.text);
    let text = "";
    for (let at = 0; at < bytes.length;) {
      const first = bytes[at++];
      let unit = first < 0x80 ? first : ((first & 0x1f) << 6) | (bytes[at++] & 0x3f);
      if (first >= 0xe0) unit = (unit << 6) | (bytes[at++] & 0x3f);
      text += String.fromCharCode(unit);
    }
    return text;
  }

  className(index: number): string {
    return this.text(this.bytesAt(index, TAG.class).readUInt16BE());
  }

  private nameAndType(index: number): Omit<MemberReference, "owner"> {
    const bytes = this.bytesAt(index, TAG.nameAndType);
    return { name: this.text(bytes.readUInt16BE()), descriptor: this.text(bytes.readUInt16BE(2)) };
  }

  member(index: number): MemberReference {
    const bytes = this.bytesAt(index, TAG.field, TAG.method, TAG.interfaceMethod);
    return { owner: this.className(bytes.readUInt16BE()), ...this.nameAndType(bytes.readUInt16BE(2)) };
  }

  callSite(index: number): Omit<MemberReference, "owner"> & { bootstrap: number } {
    const bytes = this.bytesAt(index, TAG.callSite);
    return { bootstrap: bytes.readUInt16BE(), ...this.nameAndType(bytes.readUInt16BE(2)) };
  }

  constant(index: number): Constant {
    const { tag, bytes } = this.entries[index] ?? {};
    switch (tag) {
      case TAG.integer:
        return { kind: "value", type: "I", value: bytes.readInt32BE() };
      case TAG.float:
        return { kind: "value", type: "F", value: bytes.readFloatBE() };
      case TAG.long:
        return { kind: "value", type: "J", value: toLong(bytes.readBigInt64BE()) };
      case TAG.double:
        return { kind: "value", type: "D", value: bytes.readDoubleBE() };
      case TAG.string:
        return { kind: "value", type: "Ljava/lang/String;", value: this.text(bytes.readUInt16BE()) };
      case TAG.handle:
        return { kind: "handle", how: bytes[0], member: this.member(bytes.readUInt16BE(1)) };
      case TAG.signature:
        return { kind: "signature", descriptor: this.text(bytes.readUInt16BE()) };
      default:
        return { kind: "class", name: this.className(index) };
    }
  }
}
