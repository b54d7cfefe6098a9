package dev.busbench.profiles.motor;

import dev.busbench.input.Names;
import dev.busbench.profiles.internal.Hex;
import java.util.Optional;
import java.util.function.Predicate;
import org.apiguardian.api.API;

/** An order to one slave. */
public record MotorCommand(int address, Speed speed, Direction direction, RunTime time) {

    /** The command in these three bytes, if each is from its table. */
    @API(status = API.Status.INTERNAL)
    public static Optional<MotorCommand> decode(int address, int speed, int direction, int time) {
        return speed(speed)
                .flatMap(s ->
                        direction(direction).flatMap(d -> time(time).map(t -> new MotorCommand(address, s, d, t))));
    }

    @API(status = API.Status.INTERNAL)
    public static Optional<Speed> speed(int code) {
        return find(Speed.values(), speed -> speed.code == code);
    }

    @API(status = API.Status.INTERNAL)
    public static Optional<Direction> direction(int code) {
        return find(Direction.values(), direction -> direction.code == code);
    }

    @API(status = API.Status.INTERNAL)
    public static Optional<RunTime> time(int code) {
        return find(RunTime.values(), time -> time.code == code);
    }

    private static <T> Optional<T> find(T[] table, Predicate<T> wanted) {
        for (T entry : table) {
            if (wanted.test(entry)) {
                return Optional.of(entry);
            }
        }
        return Optional.empty();
    }

    @Override
    public String toString() {
        return Hex.of(address) + " " + Names.of(speed) + " " + Names.of(direction) + " " + Names.of(time);
    }
}
