// Each thread fills in parcels and pushes them, and then pops as many and opens them, whoever sent them.
// Only the stack orders a parcel's sender before the thread that opens it.
public class SwapsParcels {
    private static final class Parcel {
        boolean isSealed;
    }

    public static void main(String[] args) throws InterruptedException {
        int threads = Integer.parseInt(args[0]), parcels = Integer.parseInt(args[1]);
        LockFreeStack<Parcel> stack = new LockFreeStack<>();
        Runnable swap = () -> {
            for (int sent = 0; sent < parcels; sent++) {
                Parcel parcel = new Parcel();
                parcel.isSealed = true;
                stack.push(parcel);
            }
            for (int opened = 0; opened < parcels; opened++) {
                Parcel parcel = stack.pop();
                assert parcel != null : "pop() returned no parcel, but every thread pushes before it pops";
                assert parcel.isSealed : "pop() returned the same parcel twice";
                parcel.isSealed = false;
            }
        };
        Thread[] others = new Thread[threads - 1];
        for (int index = 0; index < others.length; index++) {
            others[index] = new Thread(swap);
            others[index].start();
        }
        swap.run();
        for (Thread other : others) other.join();
        assert stack.pop() == null : "the stack is not empty after as many pops as pushes";
    }
}
