export default class NorthPole {
  constructor(
    private readonly teamSize: number,
    private readonly groupSize: number,
  ) {}

  reindeer(): void {
    // Return when Santa has taken the team, and dismissed it.
  }

  elf(): void {
    // Return when Santa has taken a group with this elf in it, and dismissed it.
  }

  nextGroup(): string {
    // Sleep until the team or a group is waiting, and say which you took: "reindeer" or "elves".
    return "reindeer";
  }

  dismiss(): void {
    // Let those go whom nextGroup() took.
  }
}
