package org.unmask.kind.covariate;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.unmask.inference.covariate.CovariateForm;
import org.unmask.message.Text;
import org.unmask.setting.Require;
import org.unmask.table.CovariateColumn;

/**
 * A column that the user chose as a covariate.
 *
 * @param form empty if numbers are to be linear and text a category
 */
public record CovariateChoice(String column, Optional<CovariateForm> form) {
    /** The word that leaves the form to the column's content. */
    public static final String AUTOMATIC = "auto";

    /** What may follow the colon. */
    public static final List<String> FORMS = Stream.concat(
                    Stream.of(AUTOMATIC), Stream.of(CovariateForm.values()).map(Require::id))
            .toList();

    /** Reads {@code plant} or {@code celsius:arrhenius}. A name that holds a colon needs a form. */
    public static CovariateChoice parse(String text, Object setting) {
        int colon = text.lastIndexOf(':');
        String column = colon < 0 ? text : text.substring(0, colon);
        Require.that(!column.isBlank(), setting, "the name of a column", Text.quoted(text));
        String what = "the form of the covariate " + Text.quoted(column);
        String word = colon < 0 ? AUTOMATIC : Require.oneOf(FORMS, form -> form, text.substring(colon + 1), what);
        return new CovariateChoice(
                column,
                word.equals(AUTOMATIC)
                        ? Optional.empty()
                        : Optional.of(Require.oneOf(CovariateForm.class, word, what)));
    }

    /** What a reader is to take from the table. */
    CovariateColumn toRead() {
        return form.map(known -> UnitCovariates.column(column, known))
                .orElse(new CovariateColumn(column, CovariateColumn.Holds.EITHER));
    }
}
