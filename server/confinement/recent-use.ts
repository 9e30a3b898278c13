const HALF_LIFE = 30_000;
/** In milliseconds of use. Less is forgotten. */
const NEGLIGIBLE = 1;

/** How much time each person has used, with the past counting for less and less. */
export class RecentUse {
  /** The least recently charged is first. */
  private readonly accounts = new Map<string, { milliseconds: number; at: number }>();

  of(person: string): number {
    const account = this.accounts.get(person);
    return account ? account.milliseconds * 0.5 ** ((performance.now() - account.at) / HALF_LIFE) : 0;
  }

  charge(person: string, milliseconds: number): void {
    const account = { milliseconds: this.of(person) + milliseconds, at: performance.now() };
    this.accounts.delete(person);
    this.accounts.set(person, account);
    for (const earlier of this.accounts.keys()) {
      if (this.of(earlier) >= NEGLIGIBLE) break;
      this.accounts.delete(earlier);
    }
  }
}
