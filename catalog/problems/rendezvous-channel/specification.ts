import { randomInt, threadId, waitUntil } from "interleave";

interface Offer {
  sender: number;
  value: number;
}

export default class Channel {
  /** Sorted by sender, so that equal sets are one state. */
  #offers: Offer[] = [];

  send(value: number): void {
    const me = threadId();
    this.#offers = [...this.#offers, { sender: me, value }].sort((a, b) => a.sender - b.sender);
    waitUntil(
      () => this.#offers.every(({ sender }) => sender !== me),
      `send(${value}) returned in thread ${me} before any receive() had taken its value`,
    );
  }

  receive(): number {
    waitUntil(() => this.#offers.length > 0, `receive() returned in thread ${threadId()} when no value was being sent`);
    return this.#offers.splice(randomInt(this.#offers.length), 1)[0].value;
  }
}
