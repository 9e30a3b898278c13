// fails: Spare atoms wait their turn
// why: the next molecule overwrites the mass before a slow atom has read it.
import java.util.ArrayDeque;
import java.util.Queue;

public class SharedResult {
    private static class Atom {
        final int mass;
        boolean isBonded;

        Atom(int mass) {
            this.mass = mass;
        }
    }

    private final Queue<Atom> hydrogens = new ArrayDeque<>();
    private final Queue<Atom> oxygens = new ArrayDeque<>();
    private int moleculeMass;

    public int hydrogen(int mass) throws InterruptedException {
        return arrive(hydrogens, new Atom(mass));
    }

    public int oxygen(int mass) throws InterruptedException {
        return arrive(oxygens, new Atom(mass));
    }

    private synchronized int arrive(Queue<Atom> line, Atom atom) throws InterruptedException {
        line.add(atom);
        if (hydrogens.size() >= 2 && oxygens.size() >= 1) bond();
        while (!atom.isBonded) wait();
        return moleculeMass;
    }

    private void bond() {
        Atom[] atoms = {hydrogens.remove(), hydrogens.remove(), oxygens.remove()};
        moleculeMass = atoms[0].mass + atoms[1].mass + atoms[2].mass;
        for (Atom atom : atoms) atom.isBonded = true;
        notifyAll();
    }
}
