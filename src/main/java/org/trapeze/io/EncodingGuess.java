package org.trapeze.io;

import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Guesses the code page of text that is not Unicode. A table has only a few words to go by, too few
 * for detectors that count letter pairs. So each code page decodes the words that are not plain
 * ASCII, and the one wins whose result looks most like words: common letters of one script, with a
 * capital only in front or throughout.
 */
final class EncodingGuess {
  private static final String KOREAN = "x-windows-949";
  private static final String MAC = "x-MacRoman";
  private static final int SAMPLE = 1 << 14;
  private static final Charset WESTERN = Charset.forName("windows-1252");

  /** The share of their bytes that sensible words explain, for Western text to raise no doubt. */
  private static final double CONVINCING = 0.95;

  /** More Chinese characters than this are hardly ever all Korean syllables too. */
  private static final int LONG_FOR_CHANCE = 6;

  /** What a common letter loses in a place where its languages do not put it. */
  private static final double MISPLACED = 0.8;

  /** What a rare ideograph counts, and a word with mixed scripts or a capital inside. */
  private static final double UNLIKELY = 0.3;

  /** The tense consonants with which a Korean syllable may start: ㄲ, ㄸ, ㅃ, ㅆ and ㅉ. */
  private static final String TENSE_INITIALS = "\u1101\u1104\u1108\u110a\u110d";

  /** The consonants in which most Korean syllables end, if in any: ㄱ, ㄴ, ㄹ, ㅁ, ㅂ and ㅇ. */
  private static final String COMMON_FINALS = "\u11a8\u11ab\u11af\u11b7\u11b8\u11bc";

  private static final String LATIN_1 = "àáâãäåæçèéêëíîïñòóôõöøùúûüßœšžìÿ";
  private static final String PUNCTUATION = "€£¥°±×–—‘’“”„…«»·²³½¼¾ºªµ\u00a0";

  /**
   * A code page, and the characters that its languages use most.
   *
   * @param weight settles ties toward the code pages that are met more often
   */
  private record CodePage(String name, IntPredicate common, double weight) {}

  /**
   * Where the languages of Western Europe do not put a letter. Its byte then stands for another, as
   * the õ of Gyõr stands for the Hungarian ő.
   */
  private static final Pattern NOT_WESTERN =
      Pattern.compile(
          String.join(
              "|",
              "õ(?!e)",
              "ã(?=[a-df-np-rt-z])",
              "(?<!o)û(?![rtl][aeé]|r$)",
              "ñ(?![aeiouáéíóú])",
              "(?<![aeiouyéï])ë",
              "î(?![tlnm])",
              "â(?=[jkvzs]|$)",
              "è(?=[aeiouíáì])",
              "^è",
              "(?<=[aeo])ò$",
              "ò(?=[aeou])",
              "(?<![a-z]{2})ì|ì(?=[a-z])",
              "(?<!o)ù(?=[a-z])",
              "ø(?=[aeíì])",
              "(?<=[aeiou])æ|æ(?=[aeiou])",
              "ê(?=[bkpz])",
              "(?<![aeiouyáéíóúõäöü])[šž](?![aeiouyáéíóúõäöü])",
              "œ(?![uidlns])|(?<=[aeiouy])œ(?!u)",
              "^ÿ",
              "ç(?![aouãõáúôûé])"));

  /** The same for each code page whose letters have such rules. */
  private static final Map<String, Pattern> UNUSUAL =
      Map.of(
          "windows-1252",
          NOT_WESTERN,
          MAC,
          NOT_WESTERN,
          "windows-1250",
          Pattern.compile(
              "(?<=[a-z])î(?![nm])|â(?=[jkv]|$)|^[ąęńůě]|(?<=[bdfghkmnpt])[šź](?=[b-df-hj-np-tv-xz]|$)"),
          "windows-1254",
          Pattern.compile("(?<![aeıioöuü])ğ|(?<=^[b-df-hj-np-tv-z])[çş]"));

  private static final List<CodePage> CODE_PAGES =
      List.of(
          new CodePage("windows-1252", among(LATIN_1), 1),
          new CodePage("windows-1250", among("áäâăąćčďđéěęíîĺľłńňóôöőŕřśşšţťúůüűýźżžß"), 0.97),
          new CodePage("windows-1257", among("ąčęėįšųūž"), 0.968),
          new CodePage("windows-1257", among("āčēģīķļņšūž"), 0.968),
          new CodePage("windows-1257", among("äöõüšž"), 0.968),
          new CodePage(MAC, among(LATIN_1), 0.966),
          new CodePage("windows-1254", among("çğıİöşü"), 0.98),
          new CodePage("windows-1251", among("абвгдеёжзийклмнопрстуфхцчшщъыьэюяіїєўјљњћђ"), 0.965),
          new CodePage(KOREAN, c -> encodesWithin(c, "EUC-KR", 0xB0A1, 0xC8FE), 0.96),
          new CodePage("GBK", c -> encodesWithin(c, "GBK", 0xB0A1, 0xD7F9), 0.95),
          new CodePage("windows-31j", c -> encodesWithin(c, "windows-31j", 0x8152, 0x9872), 0.94),
          new CodePage("Big5", c -> encodesWithin(c, "Big5", 0xA440, 0xC67E), 0.93),
          new CodePage("EUC-JP", c -> encodesWithin(c, "EUC-JP", 0xA1BC, 0xCFD3), 0.92),
          new CodePage("windows-1253", c -> c >= 'ά' && c <= 'ώ', 0.91),
          new CodePage("KOI8-R", c -> c >= 'а' && c <= 'я', 0.9),
          new CodePage("IBM866", c -> c >= 'а' && c <= 'я', 0.89),
          new CodePage("windows-1256", c -> c >= 0x621 && c <= 0x64A, 0.88),
          new CodePage("windows-1255", c -> c >= 0x5D0 && c <= 0x5EA, 0.87));

  private EncodingGuess() {}

  private static IntPredicate among(String letters) {
    return c -> letters.indexOf(c) >= 0;
  }

  /** The East Asian standards put their frequent characters in one run of codes. */
  private static boolean encodesWithin(int c, String charset, int first, int last) {
    byte[] bytes = Character.toString(c).getBytes(Charset.forName(charset));
    int code = bytes.length == 2 ? (bytes[0] & 0xFF) << 8 | (bytes[1] & 0xFF) : 0;
    boolean extension = charset.equals("GBK") && (code & 0xFF) < 0xA1;
    return code >= first && code <= last && !extension;
  }

  /**
   * Much Chinese is also valid Korean. But most syllables of real Korean words neither start with a
   * tense consonant nor end in a rare one.
   */
  private static boolean soundsKorean(List<byte[]> words) {
    List<String> syllables =
        words.stream()
            .flatMapToInt(word -> new String(word, Charset.forName(KOREAN)).chars())
            .filter(
                c -> Character.UnicodeBlock.HANGUL_SYLLABLES.equals(Character.UnicodeBlock.of(c)))
            .mapToObj(c -> Normalizer.normalize(Character.toString(c), Normalizer.Form.NFD))
            .toList();
    Predicate<String> isRare =
        letters ->
            TENSE_INITIALS.indexOf(letters.charAt(0)) >= 0
                || (letters.length() > 2 && COMMON_FINALS.indexOf(letters.charAt(2)) < 0);
    long rare = syllables.stream().filter(isRare).count();
    return 4 * rare <= syllables.size() || syllables.size() > LONG_FOR_CHANCE;
  }

  static Encoding of(ByteSource bytes) throws IOException {
    List<byte[]> words = foreignWords(bytes);
    List<String> western =
        words.stream().map(word -> new String(word, WESTERN).toLowerCase(Locale.ROOT)).toList();
    Predicate<String> occurs =
        letters -> western.stream().flatMapToInt(String::chars).anyMatch(among(letters));
    // The Icelandic ð, þ and ý have the codes of the Turkish ğ, ş and ı, but come with acutes.
    boolean icelandic = occurs.test("ðþ") && occurs.test("áéíóú");
    CodePage west = new CodePage(WESTERN.name(), among(LATIN_1 + (icelandic ? "ðþý" : "")), 1);
    // Among many Hungarian names, only one may have a letter that is not Western too.
    if (score(west, words) >= CONVINCING && western.stream().noneMatch(NOT_WESTERN.asPredicate())) {
      return new Encoding(WESTERN, false);
    }
    CodePage best =
        CODE_PAGES.stream()
            .filter(page -> Charset.isSupported(page.name()))
            .filter(page -> !page.name().equals(KOREAN) || soundsKorean(words))
            .max(Comparator.comparingDouble(page -> page.weight() * score(page, words)))
            .orElseThrow();
    return new Encoding(Charset.forName(best.name()), true);
  }

  /** Returns the first words that have a byte beyond ASCII. No code page cuts one at a digit. */
  private static List<byte[]> foreignWords(ByteSource bytes) throws IOException {
    List<byte[]> words = new ArrayList<>();
    ByteArrayOutputStream word = new ByteArrayOutputStream();
    boolean foreign = false;
    int total = 0;
    try (InputStream in = new BufferedInputStream(bytes.open())) {
      for (int next = 0; next >= 0 && total < SAMPLE; ) {
        next = in.read();
        if (next >= '@' && word.size() < SAMPLE) {
          word.write(next);
          foreign |= next > 0x7F;
        } else {
          if (foreign) {
            words.add(word.toByteArray());
            total += word.size();
          }
          word.reset();
          foreign = false;
        }
      }
    }
    return words;
  }

  private static double score(CodePage page, List<byte[]> words) {
    Charset charset = Charset.forName(page.name());
    return words.stream()
            .mapToDouble(word -> word.length * likeness(page, new String(word, charset)))
            .sum()
        / Math.max(1, words.stream().mapToInt(word -> word.length).sum());
  }

  /** Returns from 0 to 1 how much the text looks like a word of the code page's languages. */
  private static double likeness(CodePage page, String word) {
    int[] foreign = word.chars().filter(c -> c > 0x7F).toArray();
    double common = 0;
    int letters = 0;
    for (int c : foreign) {
      int at = word.indexOf(c);
      if (PUNCTUATION.indexOf(c) >= 0) {
        boolean inside = at > 0 && at < word.length() - 1 && "’–—·\u00a0".indexOf(c) < 0;
        common += inside || foreign.length > 2 || (c == '³' && word.length() > 3) ? 0 : 1;
      } else if (page.common().test(Character.toLowerCase(c)) || page.common().test(c)) {
        common++;
        letters++;
      } else if (Character.isIdeographic(c)) {
        common += UNLIKELY;
      }
    }
    if (foreign.length == 0 || word.indexOf('\uFFFD') >= 0) {
      return 0;
    }
    Pattern unusual = UNUSUAL.get(page.name());
    if (unusual != null) {
      common =
          Math.max(
              0,
              common
                  - MISPLACED * unusual.matcher(word.toLowerCase(Locale.ROOT)).results().count());
    }
    boolean latin =
        IntStream.of(foreign)
            .anyMatch(c -> Character.UnicodeScript.of(c) == Character.UnicodeScript.LATIN);
    long ascii = word.chars().filter(c -> c < 0x7F && Character.isLetter(c)).count();
    // A Latin word has few accented letters, and a word of another script few Latin ones.
    boolean mixed =
        latin
            ? letters > 3 * ascii && (letters > 1 || Character.isUpperCase(foreign[0]))
            : letters > 0 && ascii > 1;
    return common / foreign.length * (mixed ? UNLIKELY : 1) * (hasOddCapital(word) ? UNLIKELY : 1);
  }

  private static boolean hasOddCapital(String word) {
    boolean odd = false;
    for (int at = 1; at < word.length(); at++) {
      char before = word.charAt(at - 1);
      char c = word.charAt(at);
      boolean rises = Character.isLowerCase(before) && Character.isUpperCase(c);
      boolean falls =
          at > 1
              && Character.isUpperCase(word.charAt(at - 2))
              && Character.isUpperCase(before)
              && Character.isLowerCase(c);
      odd |= (rises || falls) && Math.max(before, c) > 0x7F && c != 'ß' && before != 'ß';
    }
    return odd;
  }
}
