import { $native } from "interleave:intrinsics";

function padding(length: number, filler: string): string {
  return length >= 1 && filler !== "" ? filler.repeat(Math.ceil(length / filler.length)).slice(0, length) : "";
}

export class StringMethods {
  at(index: number): string | undefined {
    return $native("string.at", this, index);
  }

  charAt(index: number): string {
    return $native("string.charAt", this, index);
  }

  charCodeAt(index: number): number {
    return $native("string.charCodeAt", this, index);
  }

  endsWith(text: string, end?: number): boolean {
    return $native("string.endsWith", this, text, end);
  }

  includes(text: string, start?: number): boolean {
    return $native("string.includes", this, text, start);
  }

  indexOf(text: string, start?: number): number {
    return $native("string.indexOf", this, text, start);
  }

  lastIndexOf(text: string, start?: number): number {
    return $native("string.lastIndexOf", this, text, start);
  }

  slice(start?: number, end?: number): string {
    return $native("string.slice", this, start, end);
  }

  startsWith(text: string, start?: number): boolean {
    return $native("string.startsWith", this, text, start);
  }

  substring(start: number, end?: number): string {
    return $native("string.substring", this, start, end);
  }

  toLowerCase(): string {
    return $native("string.toLowerCase", this);
  }

  toUpperCase(): string {
    return $native("string.toUpperCase", this);
  }

  trim(): string {
    return $native("string.trim", this);
  }

  toString(this: string): string {
    return this;
  }

  repeat(this: string, count: number): string {
    if (count <= -1 || count === Infinity) throw new RangeError(`Invalid count value: ${count}`);
    let text = "";
    // By doubling, because every string on the way is paid for and kept.
    for (let left = Math.trunc(count), piece = `${this}`; left >= 1; left = Math.floor(left / 2)) {
      if (left % 2 === 1) text = `${text}${piece}`;
      if (left >= 2) piece = `${piece}${piece}`;
    }
    return text;
  }

  padStart(this: string, length: number, filler = " "): string {
    return padding(length - this.length, filler) + this;
  }

  padEnd(this: string, length: number, filler = " "): string {
    return this + padding(length - this.length, filler);
  }

  split(this: string, separator?: string, limit?: number): string[] {
    const text = `${this}`;
    const mark = `${separator}`;
    const parts: string[] = [];
    if (separator === undefined) parts.push(text);
    else if (mark === "") for (let index = 0; index < text.length; index++) parts.push(text[index]);
    else {
      let start = 0;
      for (let end; (end = text.indexOf(mark, start)) >= 0; start = end + mark.length)
        parts.push(text.slice(start, end));
      parts.push(text.slice(start));
    }
    return limit === undefined ? parts : parts.slice(0, limit >>> 0);
  }

  /** By code point, so a surrogate pair stays whole. */
  _iterate(this: string): string[] {
    const characters: string[] = [];
    for (let index = 0; index < this.length; index++) {
      const isPair = this.charCodeAt(index) >> 10 === 0x36 && this.charCodeAt(index + 1) >> 10 === 0x37;
      characters.push(isPair ? this[index] + this[++index] : this[index]);
    }
    return characters;
  }
}

export class PrimitiveMethods {
  toFixed(digits = 0): string {
    if (digits <= -1 || digits >= 101) throw new RangeError("toFixed() digits argument must be between 0 and 100");
    return $native("number.toFixed", this, digits);
  }

  toString(this: number | boolean, radix = 10): string {
    if (typeof this === "boolean") return `${this}`;
    if (!(radix >= 2 && radix < 37)) throw new RangeError("toString() radix must be between 2 and 36");
    return $native("number.toString", this, radix);
  }
}
