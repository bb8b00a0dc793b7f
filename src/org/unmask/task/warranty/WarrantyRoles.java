package org.unmask.task.warranty;

import java.util.List;
import java.util.stream.Stream;
import org.unmask.table.Role;
import org.unmask.table.Role.Content;

/** The columns of the units, of the claims, and of a Nevada chart. */
public final class WarrantyRoles {
    private static final String[] ID_NAMES = {
        "system_id", "unit", "unit_id", "serial", "serial_number", "serial_no", "vin"
    };

    public static final Role SYSTEM = Role.required(
                    "system",
                    Content.NAME,
                    "the unit's id",
                    Stream.concat(Stream.of(ID_NAMES), Stream.of("id")).toArray(String[]::new))
            .labelled("Units: id column");

    public static final Role IN_SERVICE = Role.required(
                    "in_service",
                    Content.DATES,
                    "the date on which the unit entered service",
                    "in_service_date",
                    "in_service_on",
                    "warranty_start",
                    "start_date",
                    "install_date",
                    "installed",
                    "sale_date",
                    "sold")
            .labelled("Units: in-service column");

    public static final Role RETIRED = Role.optional(
                    "retired",
                    Content.DATES,
                    "the date on which the unit left service",
                    "retirement",
                    "retirement_date",
                    "retired_date",
                    "retired_on",
                    "retire_date",
                    "scrap_date",
                    "out_of_service",
                    "scrapped")
            .labelled("Units: retired column");

    /** Unlike {@link Role#GROUP} it is found by its name, since it is only passed on. */
    public static final Role GROUP = Role.optional("group", Content.NAME, "the unit's group, such as its model");

    /** Unless it is chosen, the column that is named like the units' id column comes first. */
    public static final Role CLAIM_SYSTEM = Role.required(
                    "claim_system",
                    Content.NAME,
                    "the id of the claim's unit",
                    Stream.concat(Stream.of("system"), Stream.of(ID_NAMES)).toArray(String[]::new))
            .labelled("Claims: unit column");

    public static final Role DATE = Role.required(
                    "date", Content.DATES, "the date of the failure", "failure_date", "repair_date", "claim_date")
            .labelled("Claims: date column");

    public static final Role PART = Role.optional(
                    "part",
                    Content.NAME,
                    "the part that was replaced",
                    "part_number",
                    "part_no",
                    "part_name",
                    "component")
            .labelled("Claims: part column");

    public static final Role QUANTITY = Role.optional(
                    "quantity", Content.NUMBERS, "the number of parts replaced", "qty", "count")
            .labelled("Claims: quantity column");

    public static final Role METER = Role.optional(
                    "meter",
                    Content.NUMBERS,
                    "the meter reading",
                    "meter_reading",
                    "odometer",
                    "mileage",
                    "km",
                    "miles",
                    "hours")
            .labelled("Claims: meter column");

    /** Unless it is chosen or has one of these names, it is the chart's first column. */
    public static final Role MONTH = Role.optional(
            "month", Content.DATES, "the month of shipment", "ship_month", "shipment_month", "sales_month", "cohort");

    public static final Role SHIPPED = Role.required(
            "shipped",
            Content.NUMBERS,
            "the number of units shipped",
            "units_shipped",
            "shipments",
            "units",
            "sold",
            "sales",
            "quantity",
            "qty",
            "count");

    public static final List<Role> UNITS = List.of(SYSTEM, IN_SERVICE, RETIRED, GROUP);
    public static final List<Role> CLAIMS = List.of(CLAIM_SYSTEM, DATE, PART, QUANTITY, METER);
    public static final List<Role> NEVADA = List.of(MONTH, SHIPPED, GROUP);

    private WarrantyRoles() {}
}
