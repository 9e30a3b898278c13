export default class Committee {
  constructor(
    private members: number,
    private readonly quorum: number,
  ) {}

  vote(inFavour: boolean): number | undefined {
    // Wait for a full group and return its votes in favour, or undefined if the quorum fails first.
    return undefined;
  }

  resign(): void {
    // If too few members are left, let the waiting voters go.
  }
}
