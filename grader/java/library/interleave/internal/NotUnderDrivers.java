package interleave.internal;

/** With this method a submission could end a driver before its checks. The value says what to do instead. */
public @interface NotUnderDrivers {
    String value();
}
