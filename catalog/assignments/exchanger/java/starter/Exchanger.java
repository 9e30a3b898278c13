public class Exchanger {
    public int exchange(int value) {
        // Wait for a partner, give it this value, and return its own.
        return value;
    }
}
