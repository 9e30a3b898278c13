// fails: Two hydrogens and one oxygen
// why: an atom that wakes without being notified leaves alone.
import java.util.ArrayDeque;
import java.util.Queue;

public class IfInsteadOfWhile {
    private static class Atom {
        final int mass;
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
        if (atom.moleculeMass == 0) wait();
        return atom.moleculeMass;
    }

    private void bond() {
        Atom[] atoms = {hydrogens.remove(), hydrogens.remove(), oxygens.remove()};
        int mass = atoms[0].mass + atoms[1].mass + atoms[2].mass;
        for (Atom atom : atoms) atom.moleculeMass = mass;
        notifyAll();
    }
}
