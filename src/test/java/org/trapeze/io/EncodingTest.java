package org.trapeze.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class EncodingTest {
  private static Encoding of(String names, String charset) throws IOException {
    return Encoding.of(
        ByteSource.of(
            (names + ",Supply\nS1,4,6,50\nDemand,30,20").getBytes(Charset.forName(charset))));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          windows-1251 | Орвик,Пельмар
          windows-1251 | Москва,Тверь,Санкт-Петербург
          windows-1251 | Київ,Львів
          windows-1251 | СКЛАД А,СКЛАД Б
          windows-1251 | А1,А2,Б1
          KOI8-R       | Москва,Тверь
          IBM866       | Москва,Тверь
          GBK          | 北京,上海,广州
          GBK          | 天津,武汉
          GBK          | 工厂A,仓库B
          Big5         | 台北,高雄,新竹
          Shift_JIS    | 東京,大阪,名古屋
          Shift_JIS    | さいたま,センター
          EUC-KR       | 서울,부산,대구
          EUC-KR       | 공장1,창고2
          windows-1250 | Łódź,Gdańsk,Wrocław
          windows-1250 | Łódź,Kraków,Gdańsk,Poznań
          windows-1250 | Łódź
          windows-1250 | Poznań,Kraków
          windows-1250 | Częstochowa,Białystok,Świnoujście
          windows-1250 | Győr,Pécs,Székesfehérvár,Nyíregyháza,Kecskemét
          windows-1250 | Gödöllő,Fűzfő
          windows-1250 | Plzeň,Přerov,Děčín
          windows-1250 | Čačak,Niš,Paraćin
          windows-1250 | Braşov,Timişoara,Bacău,Târgu
          windows-1257 | Klaipėda,Šiauliai,Panevėžys
          windows-1257 | Klaipėda
          windows-1257 | Rīga,Liepāja,Jūrmala
          windows-1257 | Rīga
          windows-1257 | Cēsis,Jēkabpils,Ķekava
          x-MacRoman   | Köln,Düsseldorf
          x-MacRoman   | Köln
          x-MacRoman   | Pécs,Orléans,Besançon
          x-MacRoman   | São Paulo,Málaga,A Coruña
          x-MacRoman   | Århus,Malmö,Tromsø
          windows-1254 | İzmir,Eskişehir,Muğla
          windows-1253 | Αθήνα,Θεσσαλονίκη,Πάτρα
          """)
  void aCodePageIsRecognisedAndSaidToBeAGuess(String charset, String names) throws IOException {
    Encoding encoding = of(names, charset);
    assertThat(new String(names.getBytes(Charset.forName(charset)), encoding.charset()))
        .isEqualTo(names);
    assertThat(encoding.doubt("it", ""))
        .hasValueSatisfying(line -> assertThat(line).contains("--encoding"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Niš,Pécs",
        "São Paulo,Goiânia",
        "Köln,GIEßEN,Düsseldorf",
        "Århus,Malmö,Tromsø",
        "Coût (€/m³),Saint-Étienne",
        "l’Haÿ à côté",
        "£,12 ± 2,5–7",
        "Þórshöfn,Açú",
        "Nîmes,Châlons,Liège,Sète,Août",
        "Logroño,A Coruña,Camões,Guimarães",
        "Forlì,Cefalù,Città,Nardò",
        "Næstved,Køge,Bodø,België"
      })
  void westernTextRaisesNoDoubt(String names) throws IOException {
    assertThat(of(names, "windows-1252"))
        .isEqualTo(new Encoding(Charset.forName("windows-1252"), false));
  }

  @Test
  void aStrayByteInUtf8IsSaid() throws IOException {
    byte[] bytes = "Niš,Pécs,Gra?".getBytes(StandardCharsets.UTF_8);
    bytes[bytes.length - 1] = (byte) 0xE9;
    assertThat(Encoding.of(ByteSource.of(bytes)))
        .isEqualTo(new Encoding(StandardCharsets.UTF_8, true));
  }
}
