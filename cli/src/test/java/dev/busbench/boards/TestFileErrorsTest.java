package dev.busbench.boards;

import static dev.busbench.boards.FileRuns.test;
import static dev.busbench.boards.ScriptedBoard.printing;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.busbench.cli.Cli;
import dev.busbench.input.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class TestFileErrorsTest {
    private static final String I2C = "buses: {b: {profile: i2c, lines: {SCL: A5, SDA: A4}}}\n";

    @TempDir
    Path folder;

    static Stream<Arguments> mistakes() {
        return Stream.of(
                Arguments.of(test("expct: ready"), 4, "expect"),
                Arguments.of(test("expect: '(ready'"), 4, "not a regular expression"),
                Arguments.of(test("expect: ''"), 4, ""),
                Arguments.of(test("expect: a, send: b"), 4, "steps of their own"),
                Arguments.of(test("expect: a, within: 5"), 4, "unit"),
                Arguments.of(test("expect: '(?<t>.+)', limits: {temp: {max: 1}}"), 4, "temp"),
                Arguments.of(test("expect: '(?<t>.+)', limits: {t: {min: 2, max: 1}}"), 4, "nothing could pass"),
                Arguments.of(test("expect: '(?<i>.+)', limits: {i: {max: 200mA}}"), 4, "in which unit"),
                Arguments.of(test("wait: 1s", "send: '${name}'"), 5, "--set name=VALUE"),
                Arguments.of(test("measure: period, line: D2"), 4, "over"),
                Arguments.of(test("power: off", "reset: true"), 5, "the power is off"),
                Arguments.of(test("written: {p: [1]}"), 4, "there is no part"),
                Arguments.of(I2C + "parts: {p: {bus: b, address: 0x90}}\n" + test("wait: 1s"), 3, "did you mean 0x48"),
                Arguments.of(
                        I2C + "parts: {p: {bus: b, address: 8}, q: {bus: b, address: 8}}\n" + test("wait: 1s"),
                        3,
                        "another part"),
                Arguments.of(test("wait: 1s") + "  one: [{wait: 1s}]\n", 5, "one"),
                Arguments.of("never: ['a\\nb']\n" + test("wait: 1s"), 2, "one line at a time"),
                Arguments.of("tests: {}\n", 2, "at least one test"));
    }

    @ParameterizedTest
    @MethodSource("mistakes")
    void aMistakeIsNamedWithItsLineBeforeAnyTestRuns(String yaml, int line, String cause) {
        assertThatThrownBy(() -> FileRuns.run(folder, printing(), yaml))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("own.yaml:" + line, cause);
    }

    @Test
    void aFileNeedsABoard() throws IOException {
        Path file = Files.writeString(folder.resolve("own.yaml"), "version: 1\n" + test("expect: ready"));

        assertThat(Cli.run("run", file).exits(2).err()).contains("--port", "--board");
    }
}
