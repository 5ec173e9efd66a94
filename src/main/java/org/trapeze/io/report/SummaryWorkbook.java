package org.trapeze.io.report;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import org.trapeze.io.report.format.Sheet;
import org.trapeze.io.report.format.Spreadsheet;
import org.trapeze.wording.Numerals;

/**
 * One workbook with every answer: the report's page, and then the rows of the plans, the drivers
 * and the result.
 *
 * @param options what the result's sheets hold
 * @param more sheets to put last
 */
public record SummaryWorkbook(Summary summary, ReportOptions options, List<Sheet> more) {
  /** The result has a sheet "Shipments" too, with their envelopes. */
  private static final String SHIPPING_LISTS = "Shipping lists";

  /** Writes it, and leaves the stream open. */
  public void write(OutputStream out) throws IOException {
    List<Sheet> sheets = new ArrayList<>(planSheets());
    summary.drivers().ifPresent(ranking -> sheets.addAll(new DriversReport(ranking).sheets()));
    sheets.addAll(new ResultReport(summary.result(), options).sheets());
    sheets.addAll(more);
    Spreadsheet.writeWorkbook("Summary", summary.page(), sheets, out);
  }

  private List<Sheet> planSheets() {
    if (summary.plans().isEmpty()) {
      return summary.answer().witness().stream()
          .map(
              plan ->
                  Sheet.of(
                      SHIPPING_LISTS,
                      ShippingList.priced("", summary.problem(), plan, Numerals.PAGE)))
          .toList();
    }
    List<Sheet> sheets =
        new ArrayList<>(new PlansReport(summary.plans().get(), /* all= */ false).sheets());
    sheets.set(0, new Sheet(SHIPPING_LISTS, sheets.get(0).keys(), sheets.get(0).tables()));
    return sheets;
  }
}
