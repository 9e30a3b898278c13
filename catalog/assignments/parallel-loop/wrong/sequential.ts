// fails: Dynamic chunks go to whoever is free
// why: The caller runs every iteration itself.
export function forStatic(count: number, threads: number, chunk: number, body: (index: number) => void): void {
  for (let index = 0; index < count; index++) body(index);
}

export function forDynamic(count: number, threads: number, chunk: number, body: (index: number) => void): void {
  forStatic(count, threads, chunk, body);
}
