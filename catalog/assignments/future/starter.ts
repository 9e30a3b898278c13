export default class Future {
  complete(value: number): boolean {
    // Store the value, unless there is one already.
    return false;
  }

  get(): number {
    // Wait for the value.
    return 0;
  }

  isDone(): boolean {
    return false;
  }
}
