export default class Consensus {
  #decision: number | undefined;

  decide(value: number): number {
    return (this.#decision ??= value);
  }
}
