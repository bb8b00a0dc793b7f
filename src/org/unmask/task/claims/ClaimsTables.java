package org.unmask.task.claims;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.unmask.table.Group;
import org.unmask.table.Rows;
import org.unmask.table.TableSpec;
import org.unmask.task.Result;
import org.unmask.task.claims.fleet.Grid;
import org.unmask.task.claims.fleet.Months;
import org.unmask.task.claims.outlook.CostPrediction;
import org.unmask.task.claims.outlook.Outlook;
import org.unmask.task.claims.outlook.PartOutlook;
import org.unmask.task.forecast.CountPrediction;

/** The tables of Claims Forecast. Their names and columns are a contract with saved workflows. */
public final class ClaimsTables {
    static final TableSpec FORECAST =
            TableSpec.grouped("forecast").text("component", "month").number("expected", "lower", "upper");
    static final TableSpec CUMULATIVE = TableSpec.grouped("cumulative")
            .text("component", "month")
            .number("expected", "lower", "upper", "spares", "cost", "cost_lower", "cost_upper");
    static final TableSpec RESERVE = TableSpec.grouped("reserve")
            .text("component", "claims")
            .number("expected", "lower", "upper", "cost", "cost_lower", "cost_upper");
    static final TableSpec LOTS = TableSpec.grouped("lots")
            .text("component", "lot")
            .integer("units", "claims")
            .number("expected", "relative_rate", "lower", "upper")
            .bool("alarm");
    static final TableSpec BACK_TEST = TableSpec.grouped("back_test")
            .text("as_of")
            .integer("months")
            .number("expected", "lower", "upper")
            .integer("actual")
            .number("error")
            .bool("held");

    static final List<TableSpec> OF_GROUPS = List.of(FORECAST, CUMULATIVE, RESERVE, LOTS, BACK_TEST);

    private ClaimsTables() {}

    /** Each alarm of a result, as its group if there is one, its part and its lot. */
    public static List<String> alarms(Result result) {
        List<String> alarms = new ArrayList<>();
        result.table(LOTS.name()).rows().writeTo(cells -> {
            if (Boolean.TRUE.equals(cells[cells.length - 1])) {
                alarms.add((cells[0].equals(Group.WHOLE_TABLE) ? "" : cells[0] + ": ") + cells[1] + ", " + cells[2]);
            }
        });
        return alarms;
    }

    /** One group's rows of a table, without their group cell. */
    static Rows rows(TestedOutlook tested, TableSpec table) {
        Outlook outlook = tested.outlook();
        if (table.equals(BACK_TEST)) {
            return sink -> tested.backTest()
                    .forEach(past -> sink.add(
                            Months.dayName(past.asOf()),
                            past.months(),
                            past.forecast().expected(),
                            past.forecast().lower(),
                            past.forecast().upper(),
                            (long) past.actual(),
                            past.error(),
                            past.held()));
        }
        Function<PartOutlook, Rows> ofPart = table.equals(RESERVE)
                ? ClaimsTables::reserve
                : table.equals(LOTS) ? part -> lots(outlook, part) : part -> byMonth(outlook.grid(), part, table);
        return Rows.concat(outlook.components().stream()
                .map(part -> ofPart.apply(part).behind(part.part()))
                .toList());
    }

    private static Rows byMonth(Grid grid, PartOutlook part, TableSpec table) {
        return sink -> {
            for (int i = 0; i < grid.horizon(); i++) {
                String month = Months.name(grid.firstMonth() + grid.nextMonth() + i);
                if (table.equals(FORECAST)) {
                    CountPrediction count = part.monthly().get(i);
                    sink.add(month, count.expected(), count.lower(), count.upper());
                } else {
                    CountPrediction count = part.cumulative().get(i).count();
                    CostPrediction cost = part.cumulative().get(i).cost();
                    sink.add(
                            month,
                            count.expected(),
                            count.lower(),
                            count.upper(),
                            count.spares(),
                            cost.expected(),
                            cost.lower(),
                            cost.upper());
                }
            }
        };
    }

    static Rows reserve(PartOutlook part) {
        return sink -> {
            BiConsumer<String, PartOutlook.Priced> add = (name, claims) -> sink.add(
                    name,
                    claims.count().expected(),
                    claims.count().lower(),
                    claims.count().upper(),
                    claims.cost().expected(),
                    claims.cost().lower(),
                    claims.cost().upper());
            add.accept("unreported", part.unreported());
            part.toCome().ifPresent(claims -> add.accept("to come", claims));
            part.reserve().ifPresent(claims -> add.accept("total", claims));
        };
    }

    private static Rows lots(Outlook outlook, PartOutlook part) {
        Grid grid = outlook.grid();
        return sink -> part.lots()
                .forEach(lot -> sink.add(
                        Months.name(grid.firstMonth() + lot.lot()),
                        Math.round(outlook.lotSize(lot.lot())),
                        Math.round(lot.claims()),
                        lot.expected(),
                        lot.relativeRate(),
                        lot.lower(),
                        lot.upper(),
                        lot.alarm()));
    }
}
