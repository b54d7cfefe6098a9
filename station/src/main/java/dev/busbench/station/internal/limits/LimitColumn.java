package dev.busbench.station.internal.limits;

import java.util.Arrays;
import java.util.List;

/** The columns of a limits file, and the headings that each goes by. */
enum LimitColumn {
    NAME(
            "name",
            "parameter, parameter name, measurement, measurement name, test name, test item, characteristic, 名称, 参数, 测试项, 测试项目, 项目, 名前, 項目, 項目名, 測定項目, 検査項目",
            "test, item"),
    LOW(
            "low",
            "LSL, min, minimum, lower, low limit, lower limit, lo limit, min limit, limit low, min value, lower spec limit, lower limit (LSL), 下限, 下限值, 下限値, 最小值, 最小値"),
    HIGH(
            "high",
            "USL, max, maximum, upper, high limit, upper limit, hi limit, max limit, limit high, max value, upper spec limit, upper limit (USL), 上限, 上限值, 上限値, 最大值, 最大値"),
    UNIT("unit", "units, UoM, unit of measure, 单位, 単位"),
    MARGINAL_LOW("marginal low", "marginal min, marginal LSL"),
    MARGINAL_HIGH("marginal high", "marginal max, marginal USL"),
    FORMAT_VERSION("format_version");

    /** With all four needed, a misspelt heading cannot drop a limit. */
    static final List<LimitColumn> NEEDED = List.of(NAME, LOW, HIGH, UNIT);

    @SuppressWarnings("ImmutableEnumChecker")
    private final List<List<String>> ranks;

    LimitColumn(String... ranks) {
        this.ranks = Arrays.stream(ranks).map(rank -> List.of(rank.split(", "))).toList();
    }

    /** Its headings, the surest first. A file with both {@code low} and {@code min} means the first. */
    List<List<String>> ranks() {
        return ranks;
    }

    String heading() {
        return ranks.get(0).get(0);
    }
}
