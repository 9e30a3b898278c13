export function forStatic(count: number, threads: number, chunk: number, body: (index: number) => void): void {
  // Start threads with spawn() from "interleave". Each knows its chunks from the start.
}

export function forDynamic(count: number, threads: number, chunk: number, body: (index: number) => void): void {
  // Each thread takes another chunk whenever it is free.
}
