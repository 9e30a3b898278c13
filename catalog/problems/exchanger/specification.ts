import { threadId, waitUntil } from "interleave";

interface Offer {
  value: number;
  answer: number | null;
}

export default class Exchanger {
  #waiting: Offer | null = null;

  exchange(value: number): number {
    const partner = this.#waiting;
    if (partner !== null) {
      this.#waiting = null;
      partner.answer = value;
      return partner.value;
    }
    const mine: Offer = { value, answer: null };
    this.#waiting = mine;
    waitUntil(() => mine.answer !== null, `exchange(${value}) returned in thread ${threadId()} without a partner`);
    return mine.answer!;
  }
}
