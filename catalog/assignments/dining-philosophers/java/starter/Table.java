public class Table {
    private final int seats;

    public Table(int seats) {
        this.seats = seats;
    }

    public void pickUp(int seat) throws InterruptedException {
        // Wait until this philosopher may eat.
    }

    public void putDown(int seat) {
        // Let the neighbours eat.
    }
}
