export default class Water {
  hydrogen(mass: number): number {
    // Wait for another hydrogen and an oxygen, and return the mass of all three.
    return mass;
  }

  oxygen(mass: number): number {
    // Wait for two hydrogens, and return the mass of all three.
    return mass;
  }
}
