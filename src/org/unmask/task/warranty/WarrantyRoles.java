package org.unmask.task.warranty;

import java.util.List;
import org.unmask.table.Role;
import org.unmask.table.Role.Content;

/** The columns of the units, of the claims, and of a Nevada chart. */
public final class WarrantyRoles {
    private static final String[] ID_NAMES = {
        "system_id", "unit", "unit_id", "serial", "serial_number", "serial_no", "vin"
    };

    static final Role SYSTEM = Role.required("system", Content.NAME, "the unit's id")
            .alsoNamed(ID_NAMES)
            .alsoNamed("id", "lot", "lot_id", "batch")
            .labelled("Units: id column");

    static final Role REQUIRED_IN_SERVICE = Role.required(
                    "in_service", Content.DATES, "the date on which the unit entered service")
            .alsoNamed("in_service_date", "in_service_on", "warranty_start", "start_date")
            .alsoNamed("install_date", "installed", "sale_date", "sold")
            .alsoNamed("date_in_service", "date_sold", "sold_date", "commissioned", "commissioning_date")
            .labelled("Units: in-service column");

    /** The date of production can sometimes stand in for it. */
    static final Role IN_SERVICE = REQUIRED_IN_SERVICE.asOptional();

    static final Role PRODUCED = Role.optional("produced", Content.DATES, "the date on which the unit was produced")
            .alsoNamed("production_date", "produced_on", "build_date", "built", "manufactured", "manufacture_date")
            .labelled("Units: produced column");

    static final Role LOT_SIZE = Role.optional("count", Content.NUMBERS, "the number of units in the lot")
            .alsoNamed("quantity", "qty", "lot_size", "units_sold", "units_shipped")
            .labelled("Units: count column");

    static final Role RETIRED = Role.optional("retired", Content.DATES, "the date on which the unit left service")
            .alsoNamed("retirement", "retirement_date", "retired_date", "retired_on", "retire_date")
            .alsoNamed("scrap_date", "out_of_service", "scrapped")
            .labelled("Units: retired column");

    /** Unlike {@link Role#GROUP} it is found by its name, since it is only passed on. */
    static final Role GROUP = Role.optional("group", Content.NAME, "the unit's group, such as its model");

    /** Unless it is chosen, the column that is named like the units' id column comes first. */
    static final Role CLAIM_SYSTEM = Role.required("claim_system", Content.NAME, "the id of the claim's unit")
            .alsoNamed("system")
            .alsoNamed(ID_NAMES)
            .alsoNamed("lot", "lot_id", "batch")
            .labelled("Claims: unit column");

    static final Role DATE = Role.required("date", Content.DATES, "the date of the failure")
            .alsoNamed("failure_date", "repair_date", "claim_date", "failed_on", "fail_date", "return_date")
            .labelled("Claims: date column");

    static final Role PART = Role.optional("part", Content.NAME, "the part that was replaced")
            .alsoNamed("part_number", "part_no", "part_name", "component")
            .labelled("Claims: part column");

    static final Role QUANTITY = Role.optional("quantity", Content.NUMBERS, "the number of parts replaced")
            .alsoNamed("qty", "count")
            .labelled("Claims: quantity column");

    static final Role METER = Role.optional("meter", Content.NUMBERS, "the meter reading")
            .alsoNamed("meter_reading", "odometer", "mileage", "km", "miles", "hours")
            .labelled("Claims: meter column");

    static final Role REPORTED = Role.optional("reported", Content.DATES, "the date on which the claim was reported")
            .alsoNamed("reported_on", "report_date", "reported_date")
            .labelled("Claims: reported column");

    static final Role COST = Role.optional("cost", Content.NUMBERS, "the cost of the claim")
            .alsoNamed("claim_cost", "total_cost", "claim_amount")
            .labelled("Claims: cost column");

    /** Unless it is chosen or has one of these names, it is the first column that holds periods. */
    static final Role MONTH = Role.optional("month", Content.DATES, "the period of shipment")
            .alsoNamed("ship_month", "shipment_month", "sales_month", "cohort", "week", "quarter");

    /** Unless it is chosen or has one of these names, it is the one column of numbers that holds no returns. */
    static final Role SHIPPED = Role.optional("shipped", Content.NUMBERS, "the number of units shipped")
            .alsoNamed("units_shipped", "shipments", "units", "sold", "sales", "quantity", "qty", "count");

    // The roles whose cells the tables of rejected rows show.
    static final List<Role> LISTED_OF_UNITS = List.of(SYSTEM, IN_SERVICE, RETIRED, GROUP);
    static final List<Role> LISTED_OF_CLAIMS = List.of(CLAIM_SYSTEM, DATE, PART, QUANTITY, METER);

    public static final List<Role> UNITS = List.of(SYSTEM, IN_SERVICE, RETIRED, GROUP, PRODUCED, LOT_SIZE);
    public static final List<Role> CLAIMS = List.of(CLAIM_SYSTEM, DATE, PART, QUANTITY, METER, REPORTED, COST);
    public static final List<Role> NEVADA = List.of(MONTH, SHIPPED, GROUP);

    private WarrantyRoles() {}
}
