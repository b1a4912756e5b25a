package org.veraplan.io.lab.table;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What a column holds, with the labels that say so, in compact spelling. The first that matches counts. */
enum Role {
    BIRTH(".*(birth|geburtsd|geburtst|geboren).*|(patient|pat)?(dob|geb|gebdat|gebdatum|gebam|geburt|born)"),
    FIRST_NAME("(patient(en)?|pat)?(firstname|first|givenname|forename|vorname)"),
    /** May turn out to hold ids, or the names of tests. */
    NAME(
            "(patient(en|in|s)?|pat|pt)?(name|fullname|lastname|last|surname|familyname|nachname|familienname|namevorname|nachnamevorname)"
                    + "|patient(in)?|pat|pt|person|subject|proband(in)?|namedespatienten"),
    PATIENT_ID(
            "(patient(en|s)?|pat|pt|person|subject|subj|proband(en)?|participant|member|client|donor|spender|nhs|chi|hospital|hosp|medicalrecord|chart|versicherten)"
                    + "(id|ident|identifier|nr|no|num|number|nummer|code|kennung|k(ue|u)rzel|key|ref|mrn|[ug]uid|initials|initialen)|mrn|pid|kvnr|u?subjid|pseudonym"),
    /** A patient's id, or only a running number. */
    ID("(record|study|studien|user)?id"),
    SEX("(patient)?(sex|gender|geschlecht|geschl)"),
    UNIT(
            "(result|value|test|lab|mass|mess|ergebnis)?(units?|einheit(en)?|einh|uom|dimension|dim)(ofmeasure(ment)?|code|name|text)?"),
    STATUS("(result|report|test|observation|obs|befund|ergebnis)?(status|state)|befund(art|typ)"),
    COMPARATOR("(result|value)?(comparator|operator|modifier|prefix|qualifier|vorzeichen)"),
    VALUE("(lab|labor|test|mess|numeric|observation|obs|your|ihr|current|aktuelle[rs]|ord|result|ergebnis|befund)?"
            + "(values?|val|results?|werte?|ergebnis(se)?|resultat|reading|befund)(num|numeric|number|quantity|text)?"),
    VOLUME("(volume?n?|vol|menge|amount)(in)?(ml)?"),
    TEST(
            "(lab|labor|result|test)?(tests?|analyte?s?|analysis|analyse|parameter|param|component|untersuchung|bezeichnung|description"
                    + "|beschreibung|observation|item|marker|biomarker|assay|investigation|measure(ment)?|messgr(oe|o)sse|verfahren|bestimmung"
                    + "|procedure|prozedur|leistung|massnahme|event|ereignis|type?|art|code|loinc|k(ue|u)rzel|display|label)"
                    + "(name|code|id|text|type|description|bezeichnung|k(ue|u)rzel)?"),
    SPECIMEN(
            "(specimen|sample|proben?|untersuchungs)?(specimen|material|type|source|art|typ)|probe|sample|source|system|fluid"
                    + "|(panel|profile?|order|battery|test|lab)?(panel|profile?|group|gruppe|category|kategorie|section|bereich|battery)(name)?|ordername"),
    NOTE(
            "(result|lab)?(notes?|comments?|remarks?|bemerkung(en)?|kommentar|notiz(en)?|anmerkung(en)?|hinweise?|therap(y|ie)|treatment|behandlung|action)"),
    /** Flags, ranges and limits, which stand between a value and its unit. */
    ANNOTATION(
            ".*(flag|range|referen[cz]|normal|normbereich|normwert|grenz|interpret|bewertung|abnormal).*|ref|norm|hl|lh|low|high|min|max|ref(low|high|min|max|bereich)"),
    /** Dates and values that are not those of the sample. */
    OTHER(
            ".*(print|druck|export|erstellt|created|updated|modified|ge(ae|a)ndert|generated|download|next|n(ae|a)chste|last|letzte|previous"
                    + "|prior|vorwert|diagnos|death|admission|admit|aufnahme|discharge|entlass|geplant|planned|target|ziel).*|stand|asof|due(date)?|soll(wert)?"),
    COLLECTED(".*(collect|entnahme|abnahme|entnommen|abgenommen|drawn|taken|sampled|sampling|probenn?ahme|effective).*"
            + "|(date(time)?of)?(blood)?(specimen|sample|proben?|draw|coll)(date|datum|dt)?(time)?"),
    DATE(
            "(lab|labor|test|visit|besuchs?|observation|obs|untersuchungs?|mess|measurement|blutbild|cbc|service|exam|event|chart|encounter|procedure|behandlungs)?"
                    + "(date|datum|dt|tag|day|zeitpunkt|timestamp|zeitstempel)(and|und)?(time|uhrzeit|zeit)?(of(test|visit|service|exam|observation)|der(untersuchung|messung))?(utc|local)?"
                    + "|when|am|termin|visit|start|measured(at|on)?|observed(at|on)?|gemessenam|charttime"),
    RECEIVED(
            ".*(receiv|receipt|eingang|eingegangen).*|(order(ed)?|auftrags?|request(ed)?|anforderungs?)(date|datum|on|vom)(time)?|date(ordered|requested)|ordered"),
    REPORTED(
            "(date(of)?)?(report(ed)?|befund|berichts?|ergebnis|result(ed)?|issued?|verified|validated|validierungs?|freigabe|ausgangs?|released?|analysis|analyse)"
                    + "(date|datum|on|at|am|vom)?(time)?"),
    TIME("time|uhrzeit|zeit|timeofday|uhr"),
    /** Named by the user. */
    CHOSEN_DATE,
    MEASURE,
    /** A unit where a name would stand: the second line of a header. */
    UNIT_TEXT,
    UNKNOWN,
    EMPTY;

    /** From the best sign of when the sample was taken to the worst. */
    static final List<Role> DATES = List.of(CHOSEN_DATE, COLLECTED, DATE, RECEIVED, REPORTED);

    static final List<Role> IDENTITY = List.of(BIRTH, FIRST_NAME, NAME, PATIENT_ID, ID, SEX);

    private final @Nullable Pattern labels;

    Role() {
        this.labels = null;
    }

    Role(String labels) {
        this.labels = Pattern.compile(labels);
    }

    static Role of(String compactLabel) {
        return Arrays.stream(values())
                .filter(role ->
                        role.labels != null && role.labels.matcher(compactLabel).matches())
                .findFirst()
                .orElse(UNKNOWN);
    }

    boolean isDate() {
        return DATES.contains(this);
    }
}
