public class BarberShop {
    private final int chairs;

    public BarberShop(int chairs) {
        this.chairs = chairs;
    }

    public boolean getHaircut(int name) throws InterruptedException {
        // Take a chair if there is one, and wait until your haircut is finished.
        return false;
    }

    public int nextCustomer() throws InterruptedException {
        // Sleep until there is a customer, and return the name of the one who has waited longest.
        return 0;
    }

    public void finishCut() throws InterruptedException {
        // Let the customer in the barber's chair go.
    }
}
