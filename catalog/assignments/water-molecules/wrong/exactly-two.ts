// fails: No deadlock or lost wake-up
// why: an oxygen that finds three hydrogens waiting bonds with none of them.
import { Mutex } from "interleave";

class Atom {
  moleculeMass = 0;

  constructor(readonly mass: number) {}
}

export default class Water {
  private readonly mutex = new Mutex();
  private readonly bonded = this.mutex.newCondition();
  private readonly hydrogens: Atom[] = [];
  private readonly oxygens: Atom[] = [];

  hydrogen(mass: number): number {
    return this.arrive(this.hydrogens, new Atom(mass));
  }

  oxygen(mass: number): number {
    return this.arrive(this.oxygens, new Atom(mass));
  }

  private arrive(line: Atom[], atom: Atom): number {
    this.mutex.lock();
    line.push(atom);
    if (this.hydrogens.length === 2 && this.oxygens.length >= 1) this.bond();
    while (atom.moleculeMass === 0) this.bonded.wait();
    this.mutex.unlock();
    return atom.moleculeMass;
  }

  private bond(): void {
    const atoms = [this.hydrogens.shift()!, this.hydrogens.shift()!, this.oxygens.shift()!];
    const mass = atoms[0].mass + atoms[1].mass + atoms[2].mass;
    for (const atom of atoms) atom.moleculeMass = mass;
    this.bonded.signalAll();
  }
}
