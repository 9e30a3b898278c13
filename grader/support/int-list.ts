/** A shorter list grows fourfold. Room that is never written costs nothing, and each copy does. */
const LONG = 1 << 20;

/** A growable list of 32-bit integers, kept outside the JavaScript heap. */
export class IntList {
  items: Int32Array = new Int32Array(64);
  length = 0;

  push(value: number): void {
    if (this.length === this.items.length) this.makeRoom(1);
    this.items[this.length++] = value;
  }

  toArray(): number[] {
    const array: number[] = [];
    for (let index = 0; index < this.length; index++) array.push(this.items[index]);
    return array;
  }

  makeRoom(count: number): void {
    if (this.length + count <= this.items.length) return;
    const larger = new Int32Array((this.length < LONG ? 4 : 2) * (this.length + count));
    larger.set(this.items.subarray(0, this.length));
    this.items = larger;
  }
}
