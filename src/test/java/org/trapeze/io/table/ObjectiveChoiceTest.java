package org.trapeze.io.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.trapeze.problem.Objective;

class ObjectiveChoiceTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ''                    | ''                              | COST   | false | false
          Unit cost             | ''                              | COST   | true  | false
          Gewinn pro Stück      | ''                              | PROFIT | true  | false
          Bénéfice unitaire     | ''                              | PROFIT | true  | false
          Lucro                 | ''                              | PROFIT | true  | false
          Прибыль               | ''                              | PROFIT | true  | false
          单位利润                  | ''                              | PROFIT | true  | false
          利益                    | ''                              | PROFIT | true  | false
          이익                    | ''                              | PROFIT | true  | false
          लाभ                   | ''                              | PROFIT | true  | false
          الربح                 | ''                              | PROFIT | true  | false
          ''                    | Entries are profits per unit    | PROFIT | true  | true
          ''                    | Ganancia por unidad en pesos    | PROFIT | true  | true
          ''                    | These are not profits per unit  | COST   | false | true
          ''                    | 表中数字为利润                    | COST   | false | true
          ''                    | Figures are revenues per unit   | COST   | false | true
          ''                    | Max 3 trucks a day              | COST   | false | false
          Cost                  | Profit                          | COST   | true  | true
          Revenue               | ''                              | COST   | false | true
          """)
  void profitIsReadOrDoubtedWhereverTheTableSpeaksOfIt(
      String corner, String note, Objective objective, boolean stated, boolean doubted) {
    TableSource source =
        TableSource.ofText(corner + ",A,B,Supply\nS,4,6,50\nDemand,30,20\n\n" + note);
    InterpretedTable interpreted = source.read(TableOptions.NONE);
    assertThat(interpreted.orRefuse().problem().objective()).isEqualTo(objective);
    assertThat(interpreted.orRefuse().statesObjective()).isEqualTo(stated);
    assertThat(interpreted.questions().contains(Question.OBJECTIVE)).isEqualTo(doubted);
    assertThat(interpreted.orRefuse().warnings()).hasSize(doubted ? 1 : 0);
    assertThat(
            source.read(TableOptions.NONE.withObjective(Optional.of(Objective.PROFIT))).inDoubt())
        .isFalse();
  }
}
