public class Bank {
    private final int[] balances;

    public Bank(int[] balances) {
        this.balances = balances.clone();
    }

    public boolean transfer(int from, int to, int amount) {
        // Move the money, if there is enough.
        return false;
    }

    public int balance(int account) {
        return 0;
    }

    public int[] audit() {
        // All the balances, as they were at one instant.
        return new int[0];
    }
}
