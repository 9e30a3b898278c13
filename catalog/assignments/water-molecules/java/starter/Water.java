public class Water {
    public int hydrogen(int mass) throws InterruptedException {
        // Wait for another hydrogen and an oxygen, and return the mass of all three.
        return mass;
    }

    public int oxygen(int mass) throws InterruptedException {
        // Wait for two hydrogens, and return the mass of all three.
        return mass;
    }
}
