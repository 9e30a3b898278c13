/** Sends `send` to the channel or, without it, receives from the channel. */
export interface Case {
  channel: BufferedChannel;
  send?: number;
}

export interface Selected {
  index: number;
  value: number | undefined;
}

export default class BufferedChannel {
  constructor(private readonly capacity: number) {}

  send(value: number): boolean {
    // Wait for room, unless the channel is closed.
    return false;
  }

  receive(): number | undefined {
    // Wait for a value, unless the channel is closed.
    return undefined;
  }

  close(): void {}

  static select(cases: Case[]): Selected {
    // Wait until a case is ready, and carry out only that one.
    return { index: 0, value: undefined };
  }
}
