/**
 * Work in long steps, which the searches of a whole grade draw on together. Each budget bounds one search, but a grade
 * has hundreds, and each could otherwise spend a second on the same slow loop.
 */
export class Allowance {
  constructor(
    public left: number,
    private readonly parent?: Allowance,
  ) {}

  /** An equal share of what is left, for the first of that many parts. What a part does not use stays for the others. */
  shareFor(parts: number): Allowance {
    return new Allowance(this.left / parts, this);
  }

  /** Whether the whole grade has nothing left. */
  get isAllSpent(): boolean {
    return this.parent?.isAllSpent ?? this.left <= 0;
  }

  spend(work: number): void {
    this.left -= work;
    this.parent?.spend(work);
  }
}
