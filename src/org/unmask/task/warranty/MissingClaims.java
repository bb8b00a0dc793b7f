package org.unmask.task.warranty;

/** The warnings that claims are missing where the units are taken to be observed, for either kind of input. */
final class MissingClaims {
    /** If this many claims were expected and none came, chance is not the explanation. */
    static final double EXPECTED_CLAIMS = 20;

    private MissingClaims() {}

    /** Whether the rate of so many claims in one time at risk would have brought many in another. */
    static boolean areDue(double claims, double exposure, double exposureWithout) {
        return claims >= EXPECTED_CLAIMS && claims / exposure * exposureWithout > EXPECTED_CLAIMS;
    }

    static String afterAge(String age) {
        return ("Claims stop at an age of %s, although many units were taken as observed for longer. If the warranty"
                        + " ends there, set its limit (%s or %s); otherwise lives will seem too long.")
                .formatted(age, WarrantySettings.WARRANTY_MONTHS.option(), WarrantySettings.WARRANTY_DAYS.option());
    }

    static String afterDate(String finding) {
        return finding + " If later claims are not in yet, move " + WarrantySettings.AS_OF
                + " back; otherwise lives will seem too long.";
    }
}
