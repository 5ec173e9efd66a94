package org.trapeze.io.table.grid;

import java.text.Normalizer;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The words that give a table its meaning, in the major languages, in any letter case and with or
 * without units.
 */
@SuppressWarnings("ImmutableEnumChecker") // Its collections cannot be modified.
public enum Label {
  SUPPLY(
      """
      supply supplies capacity capacities availability availabilities available stock stocks
      production output offer ai angebot kapazität vorrat offre capacité disponibilité oferta
      ofertas capacidad capacidade disponibilidad offerta disponibilità aanbod ponuda podaż arz
      kapasite penawaran persediaan kapasitas pasokan запас запасы запаси предложение мощность
      供应 供给 供應 供給 产量 產量 生産量 공급"""),
  DEMAND(
      """
      demand demands requirement requirements required need needs needed order orders consumption
      bj bedarf nachfrage demande demandes besoin besoins demanda demandas procura domanda vraag
      potražnja popyt talep permintaan kebutuhan спрос потребность потребности потреби заявки
      需求 需要 销量 銷量 수요"""),
  PROFIT(
      """
      profit profits maximise maximize maximisation maximization maximising maximizing max ganancia
      ganancias beneficio beneficios utilidad utilidades maximizar lucro lucros gewinn gewinne
      stückgewinn deckungsbeitrag deckungsbeiträge maximieren bénéfice bénéfices maximiser profitto
      profitti guadagno massimizzare winst vinst zysk zyski zisk dobit kâr keuntungan laba κέρδος
      прибыль прибыли прибуток लाभ मुनाफा ربح الربح أرباح الأرباح سود nhuận 利润 利潤 利益 盈利 이익 이윤"""),
  /** Words that hint at something to maximise, without being sure to mean that. */
  GAIN(
      """
      revenue revenues income margin margins gain gains earnings contribution ingreso ingresos
      receita erlös erlöse ertrag recette ricavo ricavi доход выручка 收益 収益 收入 수익"""),
  COST(
      """
      cost costs freight tariff tariffs rate rates price prices minimise minimize cij costo costos
      coste costes custo custos coût coûts kosten transportkosten stückkosten costi koszt koszty
      maliyet biaya стоимость затраты тариф тарифы 成本 运费 運費 运价 費用 费用 コスト 비용"""),
  SHIPMENTS(
      """
      shipment shipments shipped flow flows allocation allocations decision decisions variable
      variables amount amounts quantities xij envíos flujo asignación cantidad cantidades mengen
      transportmengen quantités quantidade перевозки поставки 运量 運量 輸送量 수송량"""),
  /** Words that often head shipments, but may as well be the title of a whole problem. */
  PLAN(
      "plan solution result results optimal optimum ship units quantity qty solución lösung план решение"),
  TOTAL(
      """
      total totals sum sums sent received delivered shipped used unused met unmet satisfied
      average avg remaining slack outflow inflow lhs totale totales suma soma summe gesamt somme итого всего
      сумма 合计 合計 总计 합계"""),
  /** The most that a route carries or a depot passes on. Of a source, it is the supply. */
  CAPACITY(
      """
      capacity capacities cap caps storage throughput upperbound ub kapazität kapazitäten capacité
      capacités capacidad capacidades capacidade capacità capaciteit kapacitet kapasite kapasitas
      przepustowość мощность вместимость пропускная 容量 能力 용량"""),
  MINIMUM(
      """
      minimum minimums minima min lower lowerbound lb least mandatory committed compulsory
      mindestmenge mindestmengen untergrenze mínimo mínimos minimo минимум 下限 最小 최소"""),
  /** One column of supplies and demands, which their signs tell apart. */
  NET("net imbalance balance b netsupply netdemand netflow saldo bilanz solde баланс"),
  PENALTY(
      "penalty penalties shortage shortfall backorder stockout strafe strafkosten pénalité penalización штраф"),
  /** Words for the places between sources and destinations, or for one stage of a network. */
  LEG(
      """
      leg legs stage depot depots hub hubs dc dcs warehouse warehouses transshipment transhipment
      inbound outbound lager entrepôt almacén склад"""),
  /** Words that mark a block of costs as another than the unit costs. */
  SECONDARY(
      "total fixed reduced opportunity penalty penalties shadow difference dual u v ui vj hours days time emissions risk"),
  FROM(
      "from start tail source sources origin origins supplier src orig origen origem origine desde von quelle откуда поставщик 起点 产地"),
  TO(
      "to end head destination destinations dest dst sink target customer destino destinazione hacia nach ziel куда потребитель 终点 销地");

  /** This program writes a problem's name after this, in a cell that its layouts leave free. */
  public static final String TITLE_PREFIX = "Title: ";

  /** The first two heads of the list of places that this program writes. */
  public static final List<String> ROLE_HEADS = List.of("Place", "Role");

  private static final int LONGEST = 80;

  /** How many characters may stand beside a word in a script whose words run together. */
  private static final int MOST_AFFIXES = 4;

  /** "Supply 1" and "Demand A" are places, but "Demand 2025" is not. */
  private static final Pattern NUMBERED = Pattern.compile(".*((?<!\\d)\\d{1,3}|[ _-]\\p{Lu})");

  /** So are "Stock Island" and "Production Hall". */
  private static final Pattern NAME_WITH_LABEL =
      Pattern.compile("(Stock|Output|Production|Offer|Orders?|Needs?) (?=\\p{Lu})");

  private static final Pattern UNITS =
      Pattern.compile("[(\\[（].*| (in|per|por|par|pro|je|на) .*|\\p{Sc}.*");
  private static final Set<String> FILLERS =
      Words.setOf(
          """
          total fuzzy max maximum min minimum unit units quantity qty matrix table of plant factory
          source warehouse market destination customer a b c i j ai bj cij unitaria unitario unitaire
          unitária unitário de tabla matriz lợi""");

  /** Words that bound an amount from above, and mean other things too. */
  private static final Set<String> UPPER =
      Words.setOf("max maximum maximal upper limit limits most obergrenze máximo 上限");

  /** Beside these, a word for a limit is part of a title, as in "Capacity planning". */
  private static final Set<String> TITLES =
      Words.setOf("planning problem model example exercise study");

  /** What may stand beside such a word, or beside "minimum", in the caption of a limit. */
  private static final Set<String> BOUNDED =
      Words.setOf(
          """
      bound bounds at per of on the each route routes lane lanes arc arcs edge link links road load
      loads volume volumes tons tonnes delivery deliveries shipping transport required allowed
      requirement requirements order orders from to matrix table contract contracted""");

  /** What a route carries. */
  private static final Set<String> LOADS = Words.setOf("load loads volume volumes tons tonnes");

  /** What may have a bound that is no limit on the goods. */
  private static final Set<String> MEASURES = Words.setOf("distance length km miles speed");

  private final Set<String> synonyms;
  private final List<String> unspaced;

  Label(String list) {
    synonyms = Words.setOf(list);
    unspaced = synonyms.stream().filter(Words::isUnspaced).toList();
  }

  private boolean isIn(String word) {
    return synonyms.contains(word)
        || (Words.isUnspaced(word) && unspaced.stream().anyMatch(word::contains));
  }

  /** Large tables have names such as S12 or Depot7, which no label is, and which are many. */
  private static boolean isCode(String text) {
    int at = 1;
    while (at < text.length() && text.charAt(at) >= 'a' && text.charAt(at) <= 'z') {
      at++;
    }
    int digits = at;
    while (at < text.length() && text.charAt(at) >= '0' && text.charAt(at) <= '9') {
      at++;
    }
    return text.isEmpty() || (at == text.length() && at > digits && text.charAt(0) <= 'z');
  }

  /** Returns whether the text is this label and no more, as in "Total supply (t)". */
  public boolean is(String text) {
    if (text.length() > LONGEST || isCode(text)) {
      return false;
    }
    boolean oneWord = text.chars().allMatch(Character::isLetterOrDigit);
    List<String> words = Words.of(oneWord ? text : UNITS.matcher(text).replaceFirst(""));
    List<String> telling = words.stream().filter(word -> !FILLERS.contains(word)).toList();
    if (telling.isEmpty()) {
      return synonyms.contains(String.join("", words)) || isSymbol(text);
    }
    boolean brief = !Words.isUnspaced(telling.get(0)) || text.length() <= 2 + MOST_AFFIXES;
    return (brief && telling.stream().allMatch(this::isIn)) || isSymbol(text);
  }

  /** Returns whether this label is one of the text's words, as in "Weekly supply". */
  public boolean occursIn(String text) {
    if (isCode(text)) {
      return false;
    }
    boolean fillersCount = this != SUPPLY && this != DEMAND && this != PROFIT;
    return Words.of(text).stream()
            .anyMatch(word -> isIn(word) && (fillersCount || !FILLERS.contains(word)))
        || (!fillersCount && is(text));
  }

  /** Returns the margin that the text labels, if it labels one and not the other. */
  public static Optional<Label> margin(String text, boolean strictly) {
    boolean supply = strictly ? SUPPLY.is(text) : SUPPLY.occursIn(text);
    boolean demand = strictly ? DEMAND.is(text) : DEMAND.occursIn(text);
    return supply == demand ? Optional.empty() : Optional.of(supply ? SUPPLY : DEMAND);
  }

  /** Returns the margin that heads a line, unless the head may as well be the name of a place. */
  public static Optional<Label> marginOfLine(String head) {
    if (isCode(head) || head.length() > LONGEST || NUMBERED.matcher(head).matches()) {
      return Optional.empty();
    }
    Matcher name = NAME_WITH_LABEL.matcher(head);
    return margin(head, true)
        .or(() -> margin(name.lookingAt() ? head.substring(name.end()) : head, false));
  }

  /** Returns {@code CAPACITY} or {@code MINIMUM}, if the text says that it heads such limits. */
  public static Optional<Label> limit(String text) {
    if (text.length() > LONGEST || isCode(text) || COST.occursIn(text) || GAIN.occursIn(text)) {
      return Optional.empty();
    }
    List<String> words = withoutUnits(text);
    if (words.stream().anyMatch(Label::rulesOutALimit)) {
      return Optional.empty();
    }
    boolean ofAmounts =
        words.stream()
            .allMatch(
                word ->
                    UPPER.contains(word)
                        || BOUNDED.contains(word)
                        || isAny(word, MINIMUM, CAPACITY, SHIPMENTS, PLAN));
    if (ofAmounts && words.stream().anyMatch(MINIMUM::isIn)) {
      return Optional.of(MINIMUM);
    }
    return words.stream()
            .anyMatch(word -> CAPACITY.isIn(word) || (ofAmounts && UPPER.contains(word)))
        ? Optional.of(CAPACITY)
        : Optional.empty();
  }

  private static boolean rulesOutALimit(String word) {
    boolean sum = TOTAL.isIn(word) && !SHIPMENTS.isIn(word) && !word.equals("total");
    return !UPPER.contains(word) && (PROFIT.isIn(word) || TITLES.contains(word) || sum);
  }

  private static boolean isAny(String word, Label... labels) {
    return Stream.of(labels).anyMatch(label -> label.isIn(word));
  }

  private static List<String> withoutUnits(String text) {
    return Words.of(UNITS.matcher(text).replaceFirst(""));
  }

  /**
   * Returns the limit that a text hints at, if it bounds something that may be the goods on a
   * route, as "Max trucks" does.
   */
  public static Optional<Label> bound(String text) {
    List<String> words = withoutUnits(text);
    if (words.isEmpty()
        || text.length() > LONGEST
        || namesRates(text)
        || SECONDARY.occursIn(text)
        || margin(text, false).isPresent()
        || words.stream().anyMatch(word -> MEASURES.contains(word) || TITLES.contains(word))) {
      return Optional.empty();
    }
    return MINIMUM.isIn(words.get(0))
        ? Optional.of(MINIMUM)
        : Optional.of(CAPACITY).filter(any -> words.stream().anyMatch(UPPER::contains));
  }

  /** Returns the limit that a head such as lo or hi stands for, if it stands for a limit at all. */
  public static Optional<Label> shortBound(String head) {
    return switch (head.toLowerCase(Locale.ROOT)) {
      case "l", "lo", "low" -> Optional.of(MINIMUM);
      case "u", "hi", "high", "up" -> Optional.of(CAPACITY);
      default -> Optional.empty();
    };
  }

  /**
   * Returns the limit that a head names only in a list of routes that has a column of costs too:
   * "Max trucks load", lo beside hi, or the l and u of papers.
   */
  public static Optional<Label> limitAmong(String head, List<Cell> header) {
    List<String> heads = header.stream().map(cell -> cell.text().toLowerCase(Locale.ROOT)).toList();
    if (heads.stream()
        .noneMatch(text -> text.equals("c") || (namesRates(text) && limit(text).isEmpty()))) {
      return Optional.empty();
    }
    Set<Label> ends = EnumSet.noneOf(Label.class);
    heads.forEach(text -> shortBound(text).or(() -> limit(text)).ifPresent(ends::add));
    // Alone, an l may be a length. Beside v, a u is a dual price.
    boolean paired =
        switch (head.toLowerCase(Locale.ROOT)) {
          case "l", "u" -> heads.contains("u") && !heads.contains("v");
          default -> ends.size() == 2;
        };
    return shortBound(head)
        .filter(any -> paired)
        .or(() -> bound(head).filter(any -> Words.anyIn(head, LOADS) || SHIPMENTS.occursIn(head)));
  }

  /**
   * Returns what a line with this head gives for each place: {@code SUPPLY}, {@code DEMAND}, {@code
   * NET}, {@code CAPACITY}, {@code MINIMUM} or {@code PENALTY}.
   */
  public static Optional<Label> quantity(String head) {
    if (head.isEmpty()
        || head.length() > LONGEST
        || isCode(head)
        || NUMBERED.matcher(head).matches()) {
      return Optional.empty();
    }
    if (PENALTY.is(head)
        || (PENALTY.occursIn(head) && (COST.occursIn(head) || DEMAND.occursIn(head)))
        || (Words.anyIn(head, Set.of("unmet")) && COST.occursIn(head))) {
      // A shortage, unlike its cost, is an amount.
      boolean amount =
          head.matches("(?i)(shortage|shortfall|total ).*")
              && !head.matches("(?i)short.*(cost|price|penalty).*");
      return amount ? Optional.empty() : Optional.of(PENALTY);
    }
    Optional<Label> margin = marginOfLine(head);
    boolean plainMargin = margin.isPresent() && margin.get().is(head);
    if (namesRates(head) && !head.matches("(?i)max\\.?") && !plainMargin) {
      return Optional.empty();
    }
    if (isNet(head) || (SUPPLY.occursIn(head) && DEMAND.occursIn(head))) {
      return Optional.of(NET);
    }
    if (margin.isPresent() && (plainMargin || !TOTAL.occursIn(head))) {
      boolean capacity =
          margin.get() == SUPPLY
              && CAPACITY.occursIn(head)
              && !Words.anyIn(head, Set.of("supply", "production"));
      return capacity ? Optional.of(CAPACITY) : margin;
    }
    boolean ofPlaces = CAPACITY.is(head) || !CAPACITY.occursIn(head) || LEG.occursIn(head);
    return limit(head).filter(limit -> limit == MINIMUM || ofPlaces);
  }

  /** A capital B is a place, and a small b the papers' symbol. */
  private static boolean isNet(String head) {
    Predicate<String> fits =
        word ->
            word.length() == 1
                || word.endsWith("flow")
                || word.equals("node")
                || isAny(word, NET, SUPPLY, DEMAND, FROM);
    return !head.equals("B") && NET.occursIn(head) && withoutUnits(head).stream().allMatch(fits);
  }

  /** Returns whether the text says what a unit costs or earns. */
  public static boolean namesRates(String text) {
    return COST.occursIn(text) || PROFIT.occursIn(text) || GAIN.occursIn(text);
  }

  /** The papers' ã and b̃, which may carry an index, and their s and d with one. */
  private boolean isSymbol(String text) {
    if (this != SUPPLY && this != DEMAND) {
      return false;
    }
    String letters = Normalizer.normalize(text, Normalizer.Form.NFKD).replace("_", "");
    String symbol = this == SUPPLY ? "a\u0303" : "b\u0303";
    return letters.equals(this == SUPPLY ? "si" : "dj")
        || (letters.startsWith(symbol)
            && Words.of(text).stream().allMatch(word -> word.length() <= 3));
  }

  /** Returns "supply" or "demand", for a message. */
  public String noun() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Returns "supplies" or "demands", for a message. */
  public String plural() {
    return noun().replaceFirst("y$", "ie") + "s";
  }
}
