package dev.busbench.profiles.greenhouse;

import dev.busbench.bench.Clock;
import dev.busbench.bench.UartPort;
import dev.busbench.bench.Wiring;
import dev.busbench.decode.UartFormat;
import dev.busbench.input.Settings;
import java.util.OptionalInt;

/** The PC on the master's RS-232 link. */
public final class GreenhousePc {
    private final Clock clock;
    private final UartPort port;
    private final long patience;
    private final long characterTime;
    private OptionalInt answer = OptionalInt.empty();

    GreenhousePc(Wiring wiring, Settings settings) {
        UartFormat format = GreenhouseCodec.pc(settings);
        clock = wiring.clock();
        port = wiring.uart(GreenhouseLines.PC_RX, GreenhouseLines.PC_TX, format);
        patience = settings.get(GreenhouseParameters.WATCH) + port.latency();
        characterTime = format.characterTime();
        port.onReceive((value, isSound) -> answer = isSound ? OptionalInt.of(value) : answer);
    }

    static boolean isWired(Wiring wiring) {
        return wiring.has(GreenhouseLines.PC_TX) && wiring.has(GreenhouseLines.PC_RX);
    }

    /** Asks the master for a reading. Empty if none comes within {@code watch}. */
    public OptionalInt read(Sensor sensor) {
        clock.sleep(characterTime);
        answer = OptionalInt.empty();
        port.send(new int[] {sensor.code()}, () -> {});
        clock.await(() -> answer.isPresent(), patience);
        clock.sleep(characterTime);
        return answer;
    }
}
