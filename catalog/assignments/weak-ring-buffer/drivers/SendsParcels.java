// The producer fills in each parcel's plain field, and the consumer reads it. Only the buffer orders the two.
public class SendsParcels {
    private static final class Parcel {
        int contents;
    }

    public static void main(String[] args) throws InterruptedException {
        int capacity = Integer.parseInt(args[0]), parcels = Integer.parseInt(args[1]);
        RingBuffer<Parcel> buffer = new RingBuffer<>(capacity);
        Thread consumer = new Thread(() -> {
            for (int expected = 1; expected <= parcels; expected++) {
                Parcel parcel = buffer.take();
                assert parcel != null : "take() returned no parcel when parcel " + expected + " was due";
                int contents = parcel.contents;
                assert contents == expected
                    : "take() returned parcel " + contents + " when parcel " + expected + " was due";
            }
        });
        consumer.start();
        for (int contents = 1; contents <= parcels; contents++) {
            Parcel parcel = new Parcel();
            parcel.contents = contents;
            buffer.put(parcel);
        }
        consumer.join();
    }
}
