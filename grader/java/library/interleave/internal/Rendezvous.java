package interleave.internal;

import static interleave.internal.Intrinsics.*;
import static interleave.internal.Patience.*;

/** Where two threads meet and swap what they carry. */
@ForPrograms
public final class Rendezvous {
    /** A guest meets one whose side is the negative of its own. */
    public static final int GIVER = 1, TAKER = -1, EITHER = 0;
    /** What `meet` gives when nobody came. */
    public static final Object NOBODY = Rendezvous.class;

    private static final class Guest {
        @Guarded Object item;
        @Guarded boolean hasMet;
        @Guarded Guest next;
    }

    private final boolean isFair;
    /** Those who wait are all of one side, in the order of their arrival. */
    @Guarded private Guest first;
    @Guarded private int count, side;

    public Rendezvous(boolean isFair) { this.isFair = isFair; }

    public Object meetIfThere(Object item, int ownSide) {
        enter(this);
        Object other = swapWithWaiter(item, ownSide);
        leave(this);
        return other;
    }

    public Object meet(Object item, int ownSide, int patience) throws InterruptedException {
        enter(this);
        int end = isInterrupted(patience) ? INTERRUPTED : SERVED;
        Object other = end == SERVED ? swapWithWaiter(item, ownSide) : NOBODY;
        if (end == SERVED && other == NOBODY) {
            Guest own = queueUp(item, ownSide);
            while (end == SERVED && !own.hasMet) {
                linger(this, patience, "signal", -1);
                if (!own.hasMet) end = endOf(patience);
            }
            if (own.hasMet) other = own.item;
            else unlink(own);
        }
        leave(this);
        wasServed(end);
        return other;
    }

    private Object swapWithWaiter(Object item, int ownSide) {
        if (count == 0 || side != -ownSide) return NOBODY;
        Guest partner = guestAt(isFair || count == 1 ? 0 : pick(count));
        unlink(partner);
        Object other = partner.item;
        partner.item = item;
        partner.hasMet = true;
        return other;
    }

    private Guest guestAt(int index) {
        Guest guest = first;
        for (int passed = 0; passed < index; passed++) guest = guest.next;
        return guest;
    }

    private Guest queueUp(Object item, int ownSide) {
        var guest = new Guest();
        guest.item = item;
        if (count == 0) first = guest;
        else guestAt(count - 1).next = guest;
        count++;
        side = ownSide;
        return guest;
    }

    private void unlink(Guest guest) {
        if (first == guest) first = guest.next;
        else {
            Guest before = first;
            while (before.next != guest) before = before.next;
            before.next = guest.next;
        }
        count--;
    }
}
