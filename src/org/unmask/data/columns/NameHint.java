package org.unmask.data.columns;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.unmask.table.SampledColumn;

/**
 * What a word in a column's name suggests, in the commoner languages and abbreviations. A hint alone never gives a
 * column its role: the cells must fit too.
 */
public enum NameHint {
    AGE("""
            t .*time.* age ages life ttf hours? hrs? h days? weeks? months? cycles? miles? mileage km kilomet.*
            odo.* duration usage .*zeit .*dauer alter .*stunden tage zyklen laufleistung temps duree heures jours
            tiempo tempo edad eta idade horas ore dias ciclos tijd tid czas время наработка .*时间 .*時間 寿命"""),
    FAILED("""
            f fail.* events? evt dead deaths? died broken? returns returned claims repairs .*ausf[ae]ll.* ausgefallen
            defekt.* defaill.* pannes? fall[ao]s? falhas? guast[oi] awari[ae] отказ.* 故障.* 失效.* claim"""),
    /** Words that name the survivors of a life test, and nothing else. */
    SUSPENDED("""
            s censored susp suspended suspensions? surviv.* unfailed zensiert.* suspendiert.* uberleb.* censure[es]
            censurees censur[ae][dt][aoi]s? suspendid[ao]s? runouts? durchlaufer"""),
    WORKING("running working alive ok good active operating intact intakt"),
    /** Words that leave open whether 1 stands for a failure or a survivor. */
    CENSORING("c cens censor censors censoring cnsr zensur zensierung censure censura 删失 打ち切り"),
    STATUS("""
            status stat state outcome result condition .*zustand ergebnis befund ereignis statut etat resultat
            estado resultado stato esito статус состояние 状态 状態"""),
    NEGATION("no not non never without free nicht kein ohne sans sin"),
    COUNT("""
            n counts? cnt ct freq.* qty qte quant.* population pop pcs pieces occurrences? multiplicity .*anzahl anz
            menge stuck.* stueck.* stk ha?e?ufigkeit bestand effectifs? nb nbre? cantidad cant frecuencia qtd qta
            aantal antall? liczba ilosc количество кол 数量 .*个数 .*台数 個数 件数 频数 度数"""),
    /** Words for a count that an id may bear as well. */
    NUMBER("number num no nr nombre numero units systems items vehicles machines size weights? wt w"),
    ID("id ids serial.* serien.* sn vin index idx row unnamed obs key .*nummer rowid"),
    SYSTEM("""
            system sys unit machine vehicle truck car engine asset equipment device item subject tag tail aircraft
            anlage maschine fahrzeug gerat einheit systeme equipo equipement maquina sistema fleet"""),
    CAUSE("causes? modes? components? parts? mechanism reason .*ursache .*modus bauteil komponente causa modo"),
    ENTRY("entry enter entered trunc.* tstart eintritt.* entree entrada ingresso"),
    INSPECTED("inspect.* insp seen checked inspektion .*prufung gepruft"),
    /** The lower bound of an interval in which a failure lies. */
    LOWER("left l lower low lo lb ll tl links unten untere.* inferieure? inferior"),
    UPPER("right r upper u hi high ub ul tr rechts oben obere.* superieure? superior"),
    /** The beginning of anything: of observation, of an interval, or of a period. */
    START("""
            start.* begin.* from since initial first von ab seit anfang.* debut depuis inicio inizio desde начало
            开始.*"""),
    END("end ended endtime t?stop exit to until bis ende fin fine final hasta конец 结束.*"),
    /** The time from one failure to the next, which is no age. */
    BETWEEN("between tbf m?tbe gaps? inter.*arrival interfailure zwischen.* entre"),
    CUMULATIVE("cum cumul.* kumul.* acumul.*"),
    /** What tables commonly hold beside the columns that are read. */
    OTHER("""
            price costs? amount value eur usd temp temperatur.* celsius kelvin .*volt.* kv load stress pressure
            speed rpm humidity duty current torque power dose year date plant site base line shift lot batch
            supplier vendor model make brand variant version design material colou?r region country customer owner
            operator group subset side position location sex gender treatment warranty export.* notes? comments?
            remarks? description preis kosten jahr werk charge lieferant prix cout usine precio planta lote repaired
            replaced approved paid repeat downtime true"""),
    /** Words that add nothing to the others. */
    FILLER("""
            is has was of in the or de der di flag ind indicator code type y sum total unit \\d+ still per interval
            period""");

    private static final Pattern ACCENT = Pattern.compile("(?<=\\p{IsLatin})\\p{M}+");
    private static final Pattern BETWEEN_WORDS =
            Pattern.compile("[^\\p{L}\\p{N}]+|(?<=\\p{Ll})(?=\\p{Lu})|(?<=\\p{L})(?=\\p{N})");

    private final String words;
    private volatile Pattern pattern;

    /** The words are regular expressions, separated by spaces. */
    NameHint(String words) {
        this.words = words;
    }

    /** Whether a word of the column's name gives this hint. */
    public boolean isIn(SampledColumn column) {
        return isIn(column.name());
    }

    public boolean isIn(String name) {
        return wordsOf(name).stream().anyMatch(this::matches);
    }

    public static boolean anyIsIn(SampledColumn column, NameHint... hints) {
        return Stream.of(hints).anyMatch(hint -> hint.isIn(column));
    }

    /** Whether the column's name says nothing but what these hints do. */
    public static boolean makeUp(SampledColumn column, NameHint... hints) {
        return anyIsIn(column, hints)
                && wordsOf(column.name()).stream()
                        .allMatch(
                                word -> FILLER.matches(word) || Stream.of(hints).anyMatch(hint -> hint.matches(word)));
    }

    private boolean matches(String word) {
        if (pattern == null) {
            pattern = Pattern.compile(words.replaceAll("\\s+", "|"));
        }
        return pattern.matcher(word).matches();
    }

    private static List<String> wordsOf(String name) {
        List<String> words = BETWEEN_WORDS
                .splitAsStream(withoutAccents(name.replace("#", " number ")))
                .filter(word -> !word.isEmpty())
                .map(word -> word.toLowerCase(Locale.ROOT))
                .toList();
        if (words.stream().anyMatch(word -> word.length() > 1 && (AGE.matches(word) || OTHER.matches(word)))) {
            // Beside a quantity, a single letter is its unit, as in "Time (s)" and "temp_F".
            return words.stream()
                    .filter(word -> word.length() > 1 || !Character.isLetter(word.charAt(0)))
                    .toList();
        }
        // R and pandas write their row numbers in a column without a name.
        return words.isEmpty() ? List.of("row") : words;
    }

    static String withoutAccents(String text) {
        String apart = Normalizer.normalize(text, Normalizer.Form.NFKD);
        return Normalizer.normalize(ACCENT.matcher(apart).replaceAll(""), Normalizer.Form.NFC);
    }
}
