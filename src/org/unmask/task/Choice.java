package org.unmask.task;

import org.unmask.setting.Require;
import org.unmask.task.warranty.AgeUnit;
import org.unmask.task.warranty.DateOrder;
import org.unmask.task.warranty.WarrantySettings.Counting;
import org.unmask.task.warranty.WarrantySettings.ShippedAt;

/** A setting that takes one of a few words, which are the same in a flag and in a flow variable. */
public record Choice<E extends Enum<E>>(Class<E> words, String setting) {
    public static final Choice<DateOrder> DATE_ORDER = new Choice<>(DateOrder.class, "the date order (--date-order)");
    public static final Choice<AgeUnit> AGE_UNIT = new Choice<>(AgeUnit.class, "the unit of age (--age-unit)");
    public static final Choice<Counting> COUNTING = new Choice<>(Counting.class, "what is counted (--count)");
    public static final Choice<ShippedAt> SHIPPED_AT =
            new Choice<>(ShippedAt.class, "the time of shipment (--shipped-at)");

    public E parse(String word) {
        return Require.oneOf(words, word, setting);
    }
}
