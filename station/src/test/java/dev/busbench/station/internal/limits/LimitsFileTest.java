package dev.busbench.station.internal.limits;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.busbench.input.InputException;
import dev.busbench.run.internal.Band;
import dev.busbench.timing.Limits;
import dev.busbench.timing.Quantity;
import dev.busbench.timing.Unit;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LimitsFileTest {
    @TempDir
    Path folder;

    private LimitsFile read(String text, String charset) throws IOException {
        return LimitsFile.read(
                Files.writeString(folder.resolve("limits.csv"), text.replace('/', '\n'), Charset.forName(charset)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            UTF-8        | name,low,high,unit/Rise time,0.0011,0.0025,ms
            UTF-16       | Line 3//UNIT;Name;Low;High;Note/US;RISE TIME ;1,1;2,5;new
            windows-1252 | name;low;high;unit;;/rise time;1,1;25E-1;\u00b5s;;
            UTF-8        | name,low,high,unit/rise time,"1,1","2,5",us
            UTF-8        | No.,Parameter,LSL,Typ,USL,Units/1,rise time,1.1,2,2.5,us
            UTF-8        | Test,Test Name,Lower Limit,Upper Limit,UoM/7,rise time,1.1,2.5,us
            UTF-8        | Parameter,Min,Max,Units/name,low,high,unit/rise time,1.1,2.5,us/m²,1,2,/m2,1,2,
            UTF-8        | measurement,Min.,Max.,unit/rise time,1.1,2.5,us
            UTF-8        | name,min,low,high,max,unit/rise time,2,1.1,2.5,2,us
            GBK          | 测试项目,下限,上限,单位/rise time,1.1,2.5,μs
            Shift_JIS    | 項目,下限,上限,単位/rise time,１．１,2.5,μｓ
            """)
    void everySpellingGivesTheSameLimits(String charset, String text) throws IOException {
        assertThat(read(text, charset)
                        .limitsOf("rise time", Limits.none(Unit.NANOSECONDS))
                        .limits())
                .isEqualTo(new Limits(1100, 2500, Unit.NANOSECONDS));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            name;low;high;unit/a;1.500;;V              | 2: '1.500' can be read in two ways
            name,low,high,unit/a,"1,500",,V            | 2: '1,500' can be read in two ways
            name;low;high;unit/a;1,5;2.5;V             | another decimal mark
            name,low,high,unit/a,1,5,2,5,V             | do not fit the header
            name,low,high,unit/a,1,5,7                 | do not fit the header
            name,low,high,unit/a,5,1,V                 | must rise
            name,low,high,unit/a,,,V                   | a low or a high limit
            name,low,high,unit/a,NaN,1,V               | not a plain number
            name,low,high,unit/a,1,2,V/A,1,3,V         | already has limits on line 2
            name,low,hihg,unit/a,1,2,V                 | the columns name, low, high and unit
            name,LSL,Uper Limit,unit/a,1,2,V           | 1: there is no column 'high' (is 'Uper Limit' meant to be 'upper limit'?)
            name,low,note,hihg,unit/a,1,,2,V           | (is 'hihg' meant to be 'high'?)
            name,LSL,max (mV),unit/a,1,2,V             | Not known: 'max (mV)'
            name,LSL,min,USL,unit/a,1,1,2,V            | two columns for 'low': 'LSL' and 'min'
            name,low,high,unit,mraginal high/a,1,2,V,1 | 'mraginal high' is neither
            name,low,high,unit/a,0.45,55%,%            | some limits are percentages
            name,low,high,unit/a,,5%,V                 | is a percentage, and the unit is 'V'
            name,low,high,unit/a,,10³,V                | not a plain number
            name,low,high,unit,low/a,1,2,V,0           | two columns
            name,low,high,unit,marginal/a,1,2,V,1      | neither
            """)
    void whatIsUnclearIsRefused(String text, String message) {
        assertThatThrownBy(() -> read(text, "UTF-8"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
    GBK,          温度,           ℃,  °C
    GBK,          temperature,    ℃,  °C
    GBK,          电源电压,       V,  V
    GBK,          待机电流,       mA, mA
    GBK,          VCC纹波,        mV, mV
    GBK,          pull-up,        kΩ, kΩ
    Shift_JIS,    温度,           ℃,  °C
    Shift_JIS,    temperature,    ℃,  °C
    Shift_JIS,    電源電圧,       V,  V
    Shift_JIS,    リップル表示,   mV, mV
    Shift_JIS,    ポート電流,     mA, mA
    Shift_JIS,    pull-up,        kΩ, kΩ
    windows-1252, Größe,          V,  V
    windows-1252, température,    °C, ℃
    windows-1252, CALIBRAÇÃO,     V,  V
    windows-1252, l’entrée,       µA, µA
    windows-1252, Überspannung,   V,  V
    windows-1252, leak,           µA, uA
    """)
    void namesAndUnitsComeOutRightInEachEncoding(String charset, String name, String written, String measured)
            throws IOException {
        Unit unit = new Unit(measured);
        assertThat(read("name,low,high,unit/" + name + ",1,2," + written + "/", charset)
                        .limitsOf(name, Limits.none(unit))
                        .limits())
                .isEqualTo(new Limits(1, 2, unit));
    }

    @Test
    void theDefaultGuardBandIsFivePercentOfTheRange() throws IOException {
        Band band =
                read("name,low,high,unit/supply,4000,6000,mV", "UTF-8").limitsOf("supply", Limits.none(new Unit("V")));

        assertThat(Stream.of(3.9, 4.05, 4.15, 5.85, 5.95, 6.1)
                        .map(volts -> band.judge("supply", volts, 0).marginal()))
                .containsExactly(false, true, false, false, true, false);
    }

    @Test
    void aCountHasAGuardBandOfWholeNumbers() {
        assertThat(Band.of(Limits.atLeast(Quantity.count(3))).inner()).isEqualTo(Limits.atLeast(Quantity.count(3)));
        assertThat(Band.of(Limits.atMost(Quantity.count(50))).inner()).isEqualTo(Limits.atMost(Quantity.count(48)));
        assertThat(Band.of(Limits.atLeast(Quantity.count(0.5))).inner().min()).isEqualTo(0.525);
    }
}
