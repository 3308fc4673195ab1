package org.claybench.tables;

import java.text.Normalizer;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads dates as people write them, with an optional time of day. A time zone is ignored: times are the site's. */
public final class DateText {
    /** The order of day, month and year where a date does not show it. */
    public enum Order {
        DMY,
        MDY,
        YMD
    }

    private static final int LONGEST = 60;
    private static final int CENTURY_PIVOT = 50;
    private static final Pattern CLOCK = Pattern.compile(
            "(?:t|,? +)(\\d{1,2}):(\\d\\d)(?::(\\d\\d)(?:[.,]\\d+)?)? ?(am|pm)? ?(?:z|utc|gmt|[+-]\\d\\d(?::?\\d\\d)?)?$");
    private static final Pattern WEEKDAY = Pattern.compile("^(mon|tue|wed|thu|fri|sat|sun)[a-z]*\\.?,? +");
    private static final Pattern PARTS = Pattern.compile(
            "(\\d{1,4}|[a-z]{3,10})(?:st|nd|rd|th)?[-/., ]+(\\d{1,2}|[a-z]{3,10})(?:st|nd|rd|th)?[-/., ]+(\\d{1,4})\\.?");
    private static final Pattern COMPACT = Pattern.compile("((?:19|20)\\d\\d)(\\d\\d)(\\d\\d)");

    /** How each month's name begins in English, German, Dutch, French, Spanish, Italian and Swedish. */
    private static final List<Pattern> MONTHS = List.of(
                    "jan|ene|gen",
                    "feb|fev",
                    "mar|mrt|mrz|maa",
                    "apr|avr|abr",
                    "may|mai|mei|maj|mag",
                    "jun|juin|giu",
                    "jul|juil|lug",
                    "aug|aou|ago",
                    "sep|set",
                    "oct|okt|ott",
                    "nov",
                    "dec|dez|dic")
            .stream()
            .map(Pattern::compile)
            .toList();

    private DateText() {}

    /** The moment that the text spells in this order, if any. A month's name or a leading full year overrules it. */
    public static Optional<LocalDateTime> parse(String text, Order order) {
        if (text.length() > LONGEST || text.chars().noneMatch(Character::isDigit)) {
            return Optional.empty();
        }
        String plain = WEEKDAY.matcher(unaccented(text).toLowerCase(Locale.ROOT).strip())
                .replaceFirst("");
        try {
            Matcher clock = CLOCK.matcher(plain);
            boolean timed = clock.find();
            LocalTime time = timed ? time(clock) : LocalTime.MIDNIGHT;
            String day = timed ? plain.substring(0, clock.start()) : plain;
            Matcher parts = (day.length() == 8 && COMPACT.matcher(day).matches() ? COMPACT : PARTS).matcher(day);
            return parts.matches()
                    ? Optional.of(date(parts.group(1), parts.group(2), parts.group(3), order)
                            .atTime(time))
                    : Optional.empty();
        } catch (DateTimeException | NumberFormatException notADate) {
            return Optional.empty();
        }
    }

    private static String unaccented(String text) {
        return Normalizer.isNormalized(text, Normalizer.Form.NFKD)
                ? text
                : Normalizer.normalize(text, Normalizer.Form.NFKD).replaceAll("\\p{M}", "");
    }

    private static LocalTime time(Matcher clock) {
        int hour = Integer.parseInt(clock.group(1));
        if (clock.group(4) != null) {
            hour = hour % 12 + ("pm".equals(clock.group(4)) ? 12 : 0);
        }
        int second = clock.group(3) == null ? 0 : Integer.parseInt(clock.group(3));
        return LocalTime.of(hour, Integer.parseInt(clock.group(2)), second);
    }

    private static LocalDate date(String first, String second, String third, Order order) {
        if (isName(first)) {
            return of(third, first, second);
        }
        if (first.length() == 4 || order == Order.YMD && third.length() < 4 && !isName(second)) {
            return of(first, second, third);
        }
        if (isName(second) || order == Order.DMY) {
            return of(third, second, first);
        }
        if (order == Order.YMD) {
            throw new DateTimeException("The year comes last");
        }
        return of(third, first, second);
    }

    private static LocalDate of(String year, String month, String day) {
        if (year.length() % 2 != 0) {
            throw new DateTimeException("A year has two or four digits");
        }
        int number = Integer.parseInt(year);
        if (year.length() == 2) {
            number += number < CENTURY_PIVOT ? 2000 : 1900;
        }
        return LocalDate.of(number, month(month), Integer.parseInt(day));
    }

    private static int month(String text) {
        for (int i = 0; isName(text) && i < MONTHS.size(); i++) {
            if (MONTHS.get(i).matcher(text).lookingAt()) {
                return i + 1;
            }
        }
        return Integer.parseInt(text);
    }

    private static boolean isName(String part) {
        return Character.isLetter(part.charAt(0));
    }
}
