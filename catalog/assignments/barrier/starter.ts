export default class Barrier {
  constructor(private readonly parties: number) {}

  await(): void {
    // Return when all the parties have arrived.
  }
}
