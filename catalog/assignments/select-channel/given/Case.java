/** One thing that a select may do: send a value to the channel or, if `send` is null, receive from it. */
public record Case(BufferedChannel channel, Integer send) {}
