package interleave.internal;

public final class FieldUpdaters {
    private FieldUpdaters() {}

    /** `type` is the first letter of the field's descriptor, with L for an array too. */
    public static int slotOf(Class<?> owner, String field, String type) {
        int slot = Intrinsics.volatileSlot(owner, Intrinsics.text(field), type);
        if (slot < 0) throw new IllegalArgumentException(owner.getName() + " has no volatile field of this updater's type named " + field);
        return slot;
    }
}
