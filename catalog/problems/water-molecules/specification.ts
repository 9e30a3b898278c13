import { waitUntil } from "interleave";

class Molecule {
  hydrogens = 0;
  oxygens = 0;
  mass = 0;
}

/**
 * One molecule forms at a time, from the first atoms to take effect. That leaves the choice of atoms open, since calls
 * that overlap may take effect in any order.
 */
export default class Water {
  #forming = new Molecule();

  hydrogen(mass: number): number {
    waitUntil(() => this.#forming.hydrogens < 2, "hydrogen() returned with no hydrogen and oxygen to bond with");
    this.#forming.hydrogens++;
    return this.#bond(mass, "hydrogen() returned with no hydrogen and oxygen to bond with");
  }

  oxygen(mass: number): number {
    waitUntil(() => this.#forming.oxygens < 1, "oxygen() returned with no two hydrogens to bond with");
    this.#forming.oxygens++;
    return this.#bond(mass, "oxygen() returned with no two hydrogens to bond with");
  }

  #bond(mass: number, tooEarly: string): number {
    const molecule = this.#forming;
    molecule.mass += mass;
    if (molecule.hydrogens + molecule.oxygens === 3) this.#forming = new Molecule();
    waitUntil(() => molecule !== this.#forming, tooEarly);
    return molecule.mass;
  }
}
