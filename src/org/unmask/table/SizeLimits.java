package org.unmask.table;

/** The sizes past which input is refused at once, rather than left to exhaust time or memory. */
public final class SizeLimits {
    public static final long ROWS = 100_000_000;
    public static final int GROUPS = 100_000;
    public static final int COMPONENTS = 200;
    public static final int SOCKETS = 1_000_000;

    private SizeLimits() {}
}
