export default class Channel {
  send(value: number): void {
    // Offer the value, and wait until a receiver has it.
  }

  receive(): number {
    // Wait for a sender, and take its value.
    return 0;
  }
}
