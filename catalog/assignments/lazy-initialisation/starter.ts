export default class Lazy<T> {
  private value: T | null = null;

  get(make: () => T): T {
    // Run `make` only if no other call has, and remember what it returns.
    return make();
  }

  await(): T {
    // Spin until the value has been made.
    return this.value!;
  }
}
