package org.unmask.task.warranty;

import java.util.List;
import java.util.regex.Pattern;
import org.unmask.data.columns.ColumnSearch;
import org.unmask.data.columns.ColumnSigns;
import org.unmask.data.columns.NameHint;
import org.unmask.message.Text;
import org.unmask.table.SampledColumn;

/** Looks for the sizes of lots and the quantities of claims under names that their roles do not list. */
final class QuantitySearch {
    private static final Pattern LOT = Pattern.compile("(?i)(lot|batch|shipment|cohort)(?!\\p{L}).*");
    private static final Pattern OUTPUT = Pattern.compile("ship|sold|sales|deliver|built|made|volume");

    /** "Claim no" numbers the claims, and "failure code" sorts them. */
    private static final Pattern NO_QUANTITY = Pattern.compile(".*(no|nr|num|number|code|type)|claim|failure|event");

    private final ColumnSearch ofUnits;
    private final ColumnSearch ofClaims;

    QuantitySearch(ColumnSearch ofUnits, ColumnSearch ofClaims) {
        this.ofUnits = ofUnits;
        this.ofClaims = ofClaims;
    }

    void find() {
        ofUnits.takeOnly(WarrantyRoles.LOT_SIZE, QuantitySearch::isCount);
        ofUnits.takeOnly(WarrantyRoles.LOT_SIZE, ColumnSigns::countsUnits);
        List<SampledColumn> sizes = ofUnits.leftovers(ColumnSigns::mayBeCount);
        if (ofUnits.lacks(WarrantyRoles.LOT_SIZE) && sizes.size() == 1 && idsNameLots()) {
            ofUnits.takeByCells(WarrantyRoles.LOT_SIZE, sizes.get(0));
        }
        if (ofUnits.has(WarrantyRoles.LOT_SIZE)) {
            ofClaims.takeOnly(
                    WarrantyRoles.QUANTITY,
                    column -> isCount(column) || ColumnSigns.countsUnits(column) || countsFailures(column));
        }
    }

    /** Warns of the unused columns that look like counts. */
    void doubtLeftovers(boolean moreClaimsThanUnits) {
        boolean seemLots = moreClaimsThanUnits || idsNameLots();
        ofUnits.doubtLeftovers(
                WarrantyRoles.LOT_SIZE,
                column -> ColumnSigns.mayBeCount(column) && (seemLots || mayNameSize(column)),
                "Each row was taken as one unit.");
        boolean lots = ofUnits.has(WarrantyRoles.LOT_SIZE);
        ofClaims.doubtLeftovers(
                WarrantyRoles.QUANTITY,
                column -> ColumnSigns.mayBeCount(column)
                        && (NameHint.COUNT.isIn(column) || countsFailures(column) || lots && mayBeQuantity(column)),
                "Each claim was taken as one part.");
    }

    private boolean idsNameLots() {
        return ofUnits.column(WarrantyRoles.SYSTEM)
                .filter(ids -> LOT.matcher(ids.name()).matches()
                        || ids.all(row -> LOT.matcher(ids.text(row)).matches()))
                .isPresent();
    }

    private static boolean mayNameSize(SampledColumn column) {
        return NameHint.COUNT.isIn(column)
                || ColumnSigns.isCount(column)
                || OUTPUT.matcher(Text.key(column.name())).find();
    }

    private static boolean isCount(SampledColumn column) {
        return NameHint.COUNT.isIn(column) && ColumnSigns.isCount(column);
    }

    private static boolean countsFailures(SampledColumn column) {
        return ColumnSigns.countsFailures(column) && !column.isFlag() && mayBeQuantity(column);
    }

    private static boolean mayBeQuantity(SampledColumn column) {
        return !NO_QUANTITY.matcher(Text.key(column.name())).matches();
    }
}
