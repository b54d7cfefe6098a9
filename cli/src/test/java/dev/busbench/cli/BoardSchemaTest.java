package dev.busbench.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import dev.busbench.fixtures.internal.boards.BoardFile;
import dev.busbench.fixtures.internal.boards.BoardSimulator;
import dev.busbench.input.InputException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The schema of board files against each simulator's reader. */
class BoardSchemaTest {
    private static final String SCHEMA = "board.schema.json";

    @TempDir
    Path folder;

    private static String bundled(String board) throws IOException {
        try (InputStream in = BoardFile.named(board).simulator().getClass().getResourceAsStream(board + ".yaml")) {
            return new String(Objects.requireNonNull(in).readAllBytes(), StandardCharsets.UTF_8);
        }
    }

    private void read(String text) throws IOException {
        BoardFile board = BoardFile.named(
                Files.writeString(folder.resolve("b.yaml"), text).toString());
        board.simulator().diagnose(board);
    }

    @Test
    void theSchemaHasEachSimulatorsKeysAndTakesItsBoards() throws IOException {
        JsonNode schema = Schemas.read(SCHEMA);

        assertThat(Schemas.texts(schema.at("/properties/simulator/enum")))
                .hasSameElementsAs(
                        BoardSimulator.all().stream().map(BoardSimulator::name).toList());
        for (BoardSimulator simulator : BoardSimulator.all()) {
            List<String> keys = new ArrayList<>(List.of("version", "simulator"));
            keys.addAll(simulator.keys());
            assertThat(schema.at("/$defs/" + simulator.name() + "/properties").fieldNames())
                    .toIterable()
                    .hasSameElementsAs(keys);
            for (String board : simulator.boards()) {
                assertThat(Schemas.objections(SCHEMA, bundled(board))).as(board).isEmpty();
            }
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "microbit|/$defs/qemu/properties/memory/additionalProperties|size: 0x100",
                "lm3s6965evb|/$defs/qemu/properties/uarts/additionalProperties|optional: true",
                "arduino-uno|/$defs/simavr/properties/console|rx: D0"
            })
    void eachSectionHasTheReadersKeysAndNoOthers(String board, String pointer, String key) throws IOException {
        String text = bundled(board).replace(key, "zzzz: 1");

        Schemas.assertSameKeys(SCHEMA, pointer, () -> read(text));
        assertThat(Schemas.objections(SCHEMA, text)).isNotEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "microbit|simulator: qemu|simulator: renode",
                "microbit|core: cortex-m0|core: riscv",
                "microbit|core: cortex-m0|chip: atmega328p",
                "microbit|machine: microbit|machine: a,b",
                "microbit|start: 0,|start: -1,",
                "microbit|UART0: {}|UART0: {bits: 1}",
                "arduino-uno|clock: 16MHz|# no clock",
                "arduino-uno|supply: 5V|semihosting: false",
                "arduino-uno|[D2]|[D 2]"
            })
    void bothRefuseAMistake(String board, String good, String bad) throws IOException {
        String text = bundled(board).replace(good, bad);

        assertThatThrownBy(() -> read(text)).isInstanceOf(InputException.class).hasMessageContaining("b.yaml:");
        assertThat(Schemas.objections(SCHEMA, text)).isNotEmpty();
    }
}
