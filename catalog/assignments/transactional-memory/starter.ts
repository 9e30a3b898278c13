export interface Transaction {
  read(cell: number): number;
  write(cell: number, value: number): void;
  retry(): never;
}

export default class TransactionalMemory {
  constructor(size: number) {}

  atomically<T>(body: (transaction: Transaction) => T): T {
    // Run the body, and commit its writes if what it read still holds. Otherwise run it again.
    return body({
      read: (cell) => 0,
      write: (cell, value) => {},
      retry: () => {
        throw new Error("retry() is not written yet");
      },
    });
  }
}
