import java.util.concurrent.atomic.AtomicInteger;

/** Santa makes `trips` deliveries, and advises `meetings` groups from among `elfCount` elves. */
public class BusyYear {
    private interface Call {
        void run() throws Exception;
    }

    /** How many calls of one kind have got to each point. */
    private static class Visits {
        final String who;
        final int size;
        final AtomicInteger begun = new AtomicInteger();
        final AtomicInteger taken = new AtomicInteger();
        final AtomicInteger dismissed = new AtomicInteger();
        final AtomicInteger ended = new AtomicInteger();

        Visits(String who, int size) {
            this.who = who;
            this.size = size;
        }

        void make(Call call) {
            int takenBefore = taken.get();
            begun.incrementAndGet();
            try {
                call.run();
            } catch (RuntimeException error) {
                throw error;
            } catch (Exception error) {
                throw new IllegalStateException(error);
            }
            boolean isOneTooMany = ended.incrementAndGet() > dismissed.get();
            assert !isOneTooMany : "More " + who + " left than Santa had dismissed";
            assert dismissed.get() > takenBefore
                    : "One of the " + who + " left with a group that was taken before it came";
        }
    }

    public static void main(String[] args) throws Exception {
        int teamSize = Integer.parseInt(args[0]);
        int groupSize = Integer.parseInt(args[1]);
        int elfCount = Integer.parseInt(args[2]);
        int trips = Integer.parseInt(args[3]);
        int meetings = Integer.parseInt(args[4]);
        NorthPole pole = new NorthPole(teamSize, groupSize);
        Visits reindeer = new Visits("reindeer", teamSize);
        Visits elves = new Visits("elves", groupSize);
        // Whichever elf is free asks the next question, so that the last group is full whoever was in the others.
        AtomicInteger questions = new AtomicInteger(meetings * groupSize);

        for (int index = 0; index < teamSize; index++) {
            new Thread(() -> {
                for (int trip = 0; trip < trips; trip++) reindeer.make(pole::reindeer);
            }).start();
        }
        for (int index = 0; index < elfCount; index++) {
            new Thread(() -> {
                while (questions.getAndDecrement() > 0) elves.make(pole::elf);
            }).start();
        }

        for (int round = 0; round < trips + meetings; round++) {
            String who = pole.nextGroup();
            assert "reindeer".equals(who) || "elves".equals(who) : "nextGroup() returned " + who;
            Visits visits = who.equals("reindeer") ? reindeer : elves;
            int taken = visits.taken.addAndGet(visits.size);
            assert taken <= visits.begun.get()
                    : "Santa took the " + who + " when fewer than " + visits.size + " were waiting";
            visits.dismissed.set(taken);
            pole.dismiss();
        }
    }
}
