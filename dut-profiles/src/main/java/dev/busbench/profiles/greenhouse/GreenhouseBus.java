package dev.busbench.profiles.greenhouse;

import dev.busbench.bench.BenchException;
import dev.busbench.bench.Clock;
import dev.busbench.bench.Model;
import dev.busbench.bench.Wiring;
import dev.busbench.input.Settings;
import dev.busbench.trace.Nanos;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Consumer;
import org.apiguardian.api.API;

/** The harness's master, for tests of the slaves. Each method returns when its exchange is over. */
public final class GreenhouseBus implements Model {
    /** More than a roll call of four silent slaves takes. */
    private static final int MOST_WAITS = 10;

    private final Clock clock;
    private final GreenhouseMaster master;
    private final List<Integer> slaves;
    private final long actWithin;

    @API(status = API.Status.INTERNAL)
    public GreenhouseBus(Wiring wiring, Settings settings) {
        clock = wiring.clock();
        master = new GreenhouseMaster(wiring, settings, null);
        slaves = settings.get(GreenhouseParameters.SLAVES);
        actWithin = settings.get(GreenhouseParameters.ACT_WITHIN);
    }

    /** The numbers of the fitted slaves. */
    public List<Integer> slaves() {
        return slaves;
    }

    /** Calls the roll, and returns the slaves that confirmed. */
    public List<Integer> rollCall() {
        return finish(master::rollCall);
    }

    /** Reads a sensor, and repeats the code once if there is no reply. Empty after a second silence. */
    public OptionalInt read(Sensor sensor) {
        return finish(done -> master.read(sensor, done));
    }

    /** Sends an action, and waits until the outputs must have followed. */
    public void act(Actuator actuator, int setting) {
        send(actuator.slave(), actuator.code(setting));
        clock.sleep(2 * actWithin);
    }

    /** Sends any code to any slave, and does not wait for a reply. */
    public void send(int slave, int code) {
        if (slave < 1 || slave > GreenhouseCodec.SLAVES || code < 0 || code >= GreenhouseCodec.MARK) {
            throw new IllegalArgumentException("slaves are 1 to 4 and codes one byte, not " + slave + " and " + code);
        }
        this.<Boolean>finish(done -> master.send(slave, code, () -> done.accept(true)));
    }

    /** Leaves the bus quiet for as long as a reply might take. */
    public void listen() {
        clock.sleep(master.patience());
    }

    private <T> T finish(Consumer<Consumer<T>> exchange) {
        List<T> result = new ArrayList<>();
        exchange.accept(result::add);
        if (!clock.await(() -> !result.isEmpty(), MOST_WAITS * master.patience() + Nanos.seconds(1))) {
            throw new BenchException("the port on " + GreenhouseLines.BUS + " did not finish sending");
        }
        return result.get(0);
    }
}
