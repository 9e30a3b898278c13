import java.util.ArrayDeque;
import java.util.Queue;

/** The atom that completes a molecule bonds those that have waited longest, and tells each its result. */
public class OldestFirst {
    private static class Atom {
        final int mass;
        /** 0 until it is bonded. */
        int moleculeMass;

        Atom(int mass) {
            this.mass = mass;
        }
    }

    private final Queue<Atom> hydrogens = new ArrayDeque<>();
    private final Queue<Atom> oxygens = new ArrayDeque<>();

    public int hydrogen(int mass) throws InterruptedException {
        return arrive(hydrogens, new Atom(mass));
    }

    public int oxygen(int mass) throws InterruptedException {
        return arrive(oxygens, new Atom(mass));
    }

    private synchronized int arrive(Queue<Atom> line, Atom atom) throws InterruptedException {
        line.add(atom);
        if (hydrogens.size() >= 2 && oxygens.size() >= 1) bond();
        while (atom.moleculeMass == 0) wait();
        return atom.moleculeMass;
    }

    private void bond() {
        Atom[] atoms = {hydrogens.remove(), hydrogens.remove(), oxygens.remove()};
        int mass = atoms[0].mass + atoms[1].mass + atoms[2].mass;
        for (Atom atom : atoms) atom.moleculeMass = mass;
        notifyAll();
    }
}
