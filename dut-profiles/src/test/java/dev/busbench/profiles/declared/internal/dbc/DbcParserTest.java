package dev.busbench.profiles.declared.internal.dbc;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import dev.busbench.input.InputException;
import dev.busbench.testing.Programs;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DbcParserTest {
    private static final String ONE = "BO_ 1 A: 8 N\n SG_ S : 0|8@1+ (1,0) [0|9] \"°C\" N\n";
    private static final String CANMATRIX = """
    import sys, canmatrix, canmatrix.formats
    matrix = canmatrix.formats.loadp_flat(sys.argv[1])
    for line in open(sys.argv[2]):
        name, data = line.split()
        for signal, value in matrix.frame_by_name(name).decode(bytes.fromhex(data)).items():
            print('=', name, data, signal, value.phys_value)
    """;

    private static List<DbcMessage> parse(String text) throws IOException {
        return DbcParser.parse("x.dbc", text.getBytes(UTF_8));
    }

    private static DbcSignal signal(String rest) throws IOException {
        return parse("BO_ 1 A: 8 N\n SG_ S : " + rest).get(0).signals().get("S");
    }

    @ParameterizedTest
    @CsvSource({"UTF-8", "windows-1252", "UTF-16"})
    void readsWhatEditorsWrite(String charset) throws IOException {
        String text = "VERSION \"\"\nNS_ :\n\tCM_\n\tBO_TX_BU_\n\tFILTER\nBS_:\nBU_: N\n  O\n// a remark\n" + ONE + """
    BO_ 3221225472 VECTOR__INDEPENDENT_SIG_MSG: 0 Vector__XXX
     SG_ Lost : 0|8@1+ (1,0) [0|0] "" Vector__XXX
    BO_ 2147483649 B : 10 Vector__XXX
    BO_TX_BU_ 1 : N,O;
    EV_ Key: 0 [0|1] "" 0 1 DUMMY_NODE_VECTOR0 Vector__XXX;
    CM_ BO_ 1 "one; "two";
    5" wide, in C:\\";
    CM_ "no semicolon"
    OTHER_TOOL_ 1 "x;y" 2;
    BA_DEF_DEF_ "GenMsgCycleTime" 50;
    BA_ "GenMsgCycleTime" BO_ 1 12.5;
    BA_ "GenMsgCycleTime" BO_ 99 10;
    VAL_ Key 0 "off";
    VAL_ 1 S 250 "say \\"no\\"" ;
    """;
        List<DbcMessage> messages =
                DbcParser.parse("x.dbc", text.replace("\n", "\r\n").getBytes(Charset.forName(charset)));

        assertThat(messages)
                .extracting(own -> own.id().toString(), DbcMessage::cycle, DbcMessage::wireLength)
                .containsExactly(tuple("0x001", 12_500_000L, 8), tuple("0x00000001", 50_000_000L, 12));
        assertThat(messages.get(0).senders()).contains("O");
        assertThat(messages.get(0).signals().get("S").text(3)).isEqualTo("3 °C");
        assertThat(messages.get(0).signals().get("S").text(250)).isEqualTo("say \"no\"");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            quoteCharacter = '`',
            value = {
                "BO_ 1 B: 8 N # 3: B has the identifier of A",
                "BO_ 0x10 B: 8 N # 3: BO_: expected a message's identifier in decimal",
                "B0_ 2 B: 8 N # 3: SG_: expected a new statement",
                "SG_ T : 0|8@2+ (1,0) [0|0] \"\" N # 3: SG_: '2+' is not a byte order",
                "SG_ T : 0|8@1+ (0,5,0) [0|0] \"\" N # 3: SG_: expected ')'",
                "CM_ \"open~BA_ \"GenMsgCycleTime\" BO_ 1 10; # 3: this comment does not end",
                "BA_ \"GenMsgCycleTime\" BO_ 1 10 # 3: BA_: expected ';'",
                "BA_ \"GenMsgCycleTime\" BO_ 1 \"fast\"; # 3: GenMsgCycleTime must be a number",
                "CM_ \"x\";~SG_ T : 0|8@1+ (1,0) [0|0] \"\" N # 4: a signal (SG_) must follow"
            })
    void anErrorNamesItsLine(String more, String error) {
        assertThatThrownBy(() -> parse(ONE + more.replace('~', '\n')))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("x.dbc:" + error);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            value = {
                "0|8@1+ (0.1,0) [0|0.3] # 3 # true",
                "0|8@1+ (0.1,0) [0|0.3] # 4 # false",
                "0|8@1+ (3,0) [0|101] # 34 # false",
                "0|8@1+ (1,5) [0|0] # 255 # true",
                "0|8@1- (1,0) [-1|1] # 255 # true",
                "0|8@1- (1,0) [-1|1] # 254 # false",
                "0|16@1+ (0.00390625,0) [0|255.996] # 65535 # true",
                "0|32@1+ (1,0) [0|1000001] # 1000002 # false",
                "0|64@1+ (1,0) [0|1.84467440737095E+019] # -1 # true"
            })
    void aRangeIsDecimalAndAllowsOnlyForARoundedLimit(String layout, long raw, boolean isIn) throws IOException {
        assertThat(signal(layout + " \"\" N").isInRange(raw)).isEqualTo(isIn);
    }

    @Test
    void aFloatThatIsNoNumberIsInNoRange() throws IOException {
        DbcSignal signal = signal("0|32@1- (1,0) [0|0.1] \"\" N\nSIG_VALTYPE_ 1 S : 1;");

        assertThat(signal.isInRange(Float.floatToIntBits(0.1f))).isTrue();
        assertThat(signal.isInRange(Float.floatToIntBits(Math.nextUp(0.1f)))).isFalse();
        assertThat(signal.isInRange(Float.floatToIntBits(Float.NaN))).isFalse();
    }

    @Test
    void multiplexersNest() throws IOException {
        String text = """
    BO_ 1 A: 3 N
     SG_ Top M : 0|8@1+ (1,0) [0|0] "" N
     SG_ Sub m1M : 8|8@1+ (1,0) [0|0] "" N
     SG_ Leaf m2 : 16|8@1+ (1,0) [0|0] "" N
    SG_MUL_VAL_ 1 Sub Top 1-1;
    SG_MUL_VAL_ 1 Leaf Sub 2-4, 7-7;
    """;
        DbcMessage message = parse(text).get(0);

        assertThat(Stream.of("010200", "010400", "010500", "010700", "000200")
                        .map(data -> message.carries(
                                message.signals().get("Leaf"), HexFormat.of().parseHex(data))))
                .containsExactly(true, true, false, true, false);
        assertThat(parse(text.replace("Sub Top", "Sub Leaf")).get(0).flaw().orElseThrow())
                .contains("x.dbc:3", "circle");
    }

    private static String randomMessage(Random random, int id, StringBuilder types) {
        int length = List.of(1, 3, 8, 8, 12, 64).get(random.nextInt(6));
        StringBuilder text = new StringBuilder("BO_ %d M%d: %d N\n".formatted(id, id, length));
        boolean isFloat = length >= 8 && random.nextInt(5) == 0;
        int size = isFloat ? 32 << random.nextInt(2) : 1 + random.nextInt(Math.min(64, 8 * length));
        boolean isIntel = random.nextBoolean();
        int first = random.nextInt(8 * length - size + 1);
        text.append(" SG_ S : %d|%d@%d%s (%s,%d) [0|0] \"\" N\n\n"
                .formatted(
                        isIntel ? first : first / 8 * 8 + 7 - first % 8,
                        size,
                        isIntel ? 1 : 0,
                        random.nextBoolean() ? "+" : "-",
                        List.of("1", "0.1", "-0.25", "1E-003").get(random.nextInt(4)),
                        isFloat ? 0 : random.nextInt(100) - 50));
        types.append(isFloat ? "SIG_VALTYPE_ %d S : %d;\n".formatted(id, size / 32) : "");
        return text.toString();
    }

    @Test
    void agreesWithCanmatrix(@TempDir Path folder) throws Exception {
        Programs.requireThat(
                Files.isDirectory(Path.of("/usr/lib/python3/dist-packages/canmatrix")),
                "canmatrix (python3-canmatrix) is not installed");
        Random random = new Random(17);
        StringBuilder types = new StringBuilder();
        String text = IntStream.rangeClosed(1, 400)
                .mapToObj(id -> randomMessage(random, id, types))
                .collect(Collectors.joining());
        Path dbc = Files.writeString(folder.resolve("x.dbc"), "BU_: N\n\n" + text + types);
        Map<String, DbcMessage> messages =
                DbcParser.read(dbc).stream().collect(Collectors.toMap(DbcMessage::name, own -> own));
        StringBuilder frames = new StringBuilder();
        for (int count = 0; count < 2000; count++) {
            DbcMessage message = messages.get("M" + (1 + count % 400));
            byte[] data = new byte[message.length()];
            random.nextBytes(data);
            frames.append(message.name())
                    .append(' ')
                    .append(HexFormat.of().formatHex(data))
                    .append('\n');
        }

        // Debian's packages belong to this Python, whichever comes first on the path.
        List<String[]> theirs = Programs.run(
                        "env",
                        "/usr/bin/python3",
                        "-c",
                        CANMATRIX,
                        dbc,
                        Files.writeString(folder.resolve("frames"), frames))
                .lines()
                .filter(line -> line.startsWith("= "))
                .map(line -> line.split(" "))
                .toList();

        assertThat(theirs).hasSize(2000);
        for (String[] row : theirs) {
            DbcSignal signal = messages.get(row[1]).signals().get(row[3]);
            Optional<BigDecimal> ours =
                    signal.value(signal.bits().read(HexFormat.of().parseHex(row[2])));
            if (row[4].matches("-?(NaN|Infinity)")) {
                assertThat(ours).isEmpty();
                continue;
            }
            BigDecimal expected = new BigDecimal(row[4]);
            // canmatrix expands a float's binary value, where the shortest decimal that stands for it is used here.
            BigDecimal slack = signal.type() == DbcSignal.Type.FLOAT
                    ? expected.abs()
                            .movePointLeft(signal.bits().size() == 32 ? 7 : 15)
                            .add(new BigDecimal("1e-44"))
                    : BigDecimal.ZERO;
            assertThat(ours.orElseThrow().subtract(expected).abs())
                    .as("%s of %s", signal, row[2])
                    .isLessThanOrEqualTo(slack);
        }
    }
}
