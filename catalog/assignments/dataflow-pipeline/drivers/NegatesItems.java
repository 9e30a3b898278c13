// The first `count` of a few awkward numbers pass, one at a time, through a stage that negates them.
import java.util.ArrayList;
import java.util.List;

public class NegatesItems {
    public static void main(String[] args) throws InterruptedException {
        int count = Integer.parseInt(args[0]);
        int[] items = {7, 7, 0, -1, 1, 1_000_000, -1_000_000};
        int[] asked = {0};
        List<Integer> results = new ArrayList<>();
        new Pipeline(List.of(new Stage(1, item -> -item)), 1)
            .run(() -> asked[0] < count ? items[asked[0]++] : null, item -> results.add(item));

        int total = results.size();
        assert total == count : "when run() returned, the sink had got " + total + " of " + count + " items";
        for (int position = 0; position < count; position++) {
            int result = results.get(position);
            assert result == -items[position]
                : "the sink got " + result + " for the item " + items[position] + ", and not " + -items[position];
        }
    }
}
