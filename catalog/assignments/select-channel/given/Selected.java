/** The position of the case that a select carried out, and the value that passed. It is null if none did. */
public record Selected(int index, Integer value) {}
