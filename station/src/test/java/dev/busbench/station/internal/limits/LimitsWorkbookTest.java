package dev.busbench.station.internal.limits;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.busbench.input.InputException;
import dev.busbench.timing.Limits;
import dev.busbench.timing.Unit;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The workbooks were written by XlsxWriter and openpyxl; see {@code workbooks.py} beside them. */
class LimitsWorkbookTest {
    private static final String SHEET = "xl/worksheets/sheet2.xml";

    @TempDir
    Path folder;

    private static byte[] workbook(String name) throws IOException {
        try (InputStream in = LimitsWorkbookTest.class.getResourceAsStream(name + ".xlsx")) {
            return in.readAllBytes();
        }
    }

    /** The good workbook, with one part changed and its first sheet of limits not compressed. */
    private static byte[] edited(String part, UnaryOperator<String> edit) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipInputStream in = new ZipInputStream(new ByteArrayInputStream(workbook("xlsxwriter")));
                ZipOutputStream out = new ZipOutputStream(bytes)) {
            for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
                String text = new String(in.readAllBytes(), UTF_8);
                out.setLevel(entry.getName().equals(SHEET) ? 0 : 1);
                out.putNextEntry(new ZipEntry(entry.getName()));
                out.write((entry.getName().equals(part) ? edit.apply(text) : text).getBytes(UTF_8));
            }
        }
        return bytes.toByteArray();
    }

    private LimitsFile read(byte[] bytes) throws IOException {
        return LimitsFile.read(Files.write(folder.resolve("limits.xlsx"), bytes));
    }

    private void assertRefused(byte[] bytes, String... message) {
        assertThatThrownBy(() -> read(bytes)).isInstanceOf(InputException.class).hasMessageContainingAll(message);
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
        supply, V,  4.35, 5.25
        ripple, mV, 1.125, 50
        duty,   %,  45,   55.5
        left,   A,  1,    3
        right,  A,  2,    3
        温度,   °C, -10,  85
        """)
    void everyVisibleSheetIsReadAsItIsShown(String name, String symbol, double low, double high) throws IOException {
        Unit unit = new Unit(symbol);
        assertThat(read(workbook("xlsxwriter"))
                        .limitsOf(name, Limits.none(unit))
                        .limits())
                .isEqualTo(new Limits(low, high, unit));
    }

    @Test
    void aRowIsNamedByItsSheet() throws IOException {
        assertThat(read(workbook("xlsxwriter")).unmatched(Set.of("supply", "ripple", "duty", "left", "right")))
                .singleElement()
                .asString()
                .endsWith("limits.xlsx: sheet 'Thermal', row 2: no test measured '温度'");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        <v>5.25</v>                 | <v>0</v>                      | row 4: the cell C4 has a formula whose result is not stored
        <v>5.25</v>                 | ``                            | row 4: the cell C4 has a formula whose result is not stored
        <c r="C4">.*?</c>           | <c r="C4" t="e"><f>1/0</f><v>#DIV/0!</v></c> | row 4: the cell C4 holds the error '#DIV/0!'
        <c r="C4">                  | <c r="C4" s="1">              | row 4: the cell C4 is a date
        ref="C7:C8"                 | ref="B7:C7"                   | row 7: the cells B7:C7 are merged across columns
        <c r="C3".*?</c>            | <c r="C3" t="inlineStr"><is><t>ULS</t></is></c> | row 3: there is no column 'high' (is 'ULS' meant to be 'USL'?)
        <c r="A4".*?</c>            | <c r="A4" t="inlineStr"><is><t>duty</t></is></c> | row 6: 'duty' already has limits in
        """)
    void whatIsUnclearIsRefusedWithItsSheetAndRow(String from, String to, String message) throws IOException {
        assertRefused(edited(SHEET, text -> text.replaceFirst(from, to)), "limits.xlsx: sheet 'Power', " + message);
    }

    @Test
    void aFormulaThatNoSpreadsheetHasWorkedOutIsNoMissingLimit() throws IOException {
        assertRefused(workbook("openpyxl"), "sheet 'Sheet', row 3: the cell C3 has a formula");
    }

    @Test
    void aDamagedOrHugeOrForeignFileIsRefused() throws IOException {
        byte[] plain = edited(SHEET, text -> text);
        assertRefused(
                new String(plain, ISO_8859_1).replace("<v>5.25<", "<v>9.25<").getBytes(ISO_8859_1), "damaged");
        assertRefused(Arrays.copyOf(plain, plain.length / 2), "damaged");
        assertRefused(edited(SHEET, text -> text.substring(0, text.indexOf("<row r=\"6\""))), "damaged");
        assertRefused(edited("xl/styles.xml", text -> text + " ".repeat(33 << 20)), "too large");
        assertRefused(HexFormat.of().parseHex("d0cf11e0a1b11ae1"), ".xls file", "save it as .xlsx or CSV");
        ByteArrayOutputStream ods = new ByteArrayOutputStream();
        try (ZipOutputStream out = new ZipOutputStream(ods)) {
            out.putNextEntry(new ZipEntry("mimetype"));
            out.write("application/vnd.oasis.opendocument.spreadsheet".getBytes(UTF_8));
        }
        assertRefused(ods.toByteArray(), ".ods file", "save it as .xlsx or CSV");
    }
}
