package dev.busbench.profiles.motor;

import dev.busbench.input.Names;
import dev.busbench.profiles.internal.Hex;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Predicate;

/** An order to one slave. */
public record MotorCommand(int address, Speed speed, Direction direction, RunTime time) {

    /** The command in these three bytes, if each is from its table. */
    static Optional<MotorCommand> decode(int address, int speed, int direction, int time) {
        return find(Speed.values(), s -> s.code == speed)
                .flatMap(s -> find(Direction.values(), d -> d.code == direction)
                        .flatMap(d -> find(RunTime.values(), t -> t.code == time)
                                .map(t -> new MotorCommand(address, s, d, t))));
    }

    private static <T> Optional<T> find(T[] table, Predicate<T> wanted) {
        return Arrays.stream(table).filter(wanted).findFirst();
    }

    @Override
    public String toString() {
        return Hex.of(address) + " " + Names.of(speed) + " " + Names.of(direction) + " " + Names.of(time);
    }
}
