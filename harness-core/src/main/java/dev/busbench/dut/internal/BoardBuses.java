package dev.busbench.dut.internal;

import dev.busbench.bench.Bench;
import dev.busbench.bench.Model;
import dev.busbench.bench.NotWiredException;
import dev.busbench.bench.SpiPort;
import dev.busbench.bench.SpiSetup;
import dev.busbench.bench.Wiring;
import dev.busbench.bench.internal.SoftI2c;
import dev.busbench.dut.Buses;
import dev.busbench.input.InputException;
import dev.busbench.input.Names;
import dev.busbench.profile.internal.BusPlan;
import dev.busbench.profile.internal.BusWiring;
import dev.busbench.rule.Provocation;
import dev.busbench.rule.Rule;
import dev.busbench.rule.Side;
import dev.busbench.trace.Nanos;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The buses of one test's board, and the harness as their master. */
public final class BoardBuses implements Buses {
    private static final double USUAL_HERTZ = 100e3;

    private final Bench bench;
    private final Wiring wiring;
    private final BoardControl board;
    private final List<BusPlan> plans = new ArrayList<>();
    private final Map<String, SoftI2c> i2cMasters = new HashMap<>();
    private final Map<String, SpiPort> spiMasters = new HashMap<>();

    private final Map<String, Model> models = new LinkedHashMap<>();
    private long unanswered;

    /** The addresses and the selects at which the harness plays a part. */
    private final Set<String> played = new HashSet<>();

    /** {@code wiring} is the bench's, with any noise that the test adds. */
    public BoardBuses(Bench bench, Wiring wiring, BoardControl board) {
        this.bench = bench;
        this.wiring = wiring;
        this.board = board;
    }

    /** Finds the buses' lines, and returns the harness's side of each. A line that is not wired skips the test. */
    public List<Model> connect(List<BusPlan> declared) {
        plans.addAll(declared.stream()
                .map(bus -> bus.on(line -> BoardPins.wired(bench, line)))
                .toList());
        plans.stream()
                .filter(bus -> bus.dut() == Side.SLAVES && bus.standard().isEmpty())
                .forEach(bus -> board.awaitBoot(bus.profile().boot(bus.settings())));
        plans.forEach(bus -> models.put(bus.name(), bus.profile().counterpart(bus.dut(), wiring(bus), bus.settings())));
        return List.copyOf(models.values());
    }

    @Override
    public <T extends Model> T model(String bus, Class<T> type) {
        Model model =
                models.get(Names.<BusPlan>find("bus", bus, plans, BusPlan::name).name());
        if (!type.isInstance(model)) {
            throw new InputException("the harness plays no " + type.getSimpleName() + " on the bus " + bus);
        }
        board.start();
        board.acted();
        return type.cast(model);
    }

    /** The buses, with their lines under the bench's names. */
    public List<BusPlan> plans() {
        return List.copyOf(plans);
    }

    /** The bus of this name, which must be of this standard. */
    public BusPlan plan(String name, String standard) {
        BusPlan bus = Names.<BusPlan>find("bus", name, plans, BusPlan::name);
        if (!bus.standard().equals(standard)) {
            throw new InputException(
                    "the bus " + bus.name() + " is " + bus.profile().name() + ", not " + standard);
        }
        return bus;
    }

    /** The bench as a bus's models see it. */
    public Wiring wiring(BusPlan bus) {
        return new BusWiring(wiring, bus);
    }

    /** Notes that the harness plays a part at an address; on SPI that is 0. False if it does so already. */
    public boolean occupy(BusPlan bus, int address) {
        return played.add(bus.name() + " " + address);
    }

    private void requireBoard(BusPlan bus, int address) {
        if (played.contains(bus.name() + " " + address)) {
            throw new InputException("this transfer would go to a part that the harness plays, and tests no board");
        }
    }

    /** How long the harness may take to answer an edge. */
    public long reaction() {
        return bench.reaction();
    }

    /** How many of the harness's own transfers would have gone the same with no board. */
    public long unanswered() {
        return unanswered;
    }

    /** Bytes as a user types them. */
    public static String hex(int[] bytes) {
        return IntStream.of(bytes)
                .limit(32)
                .mapToObj("0x%02X"::formatted)
                .collect(Collectors.joining(", ", "[", bytes.length > 32 ? ", ...]" : "]"));
    }

    @Override
    public int[] i2c(String name, int address, int[] write, int readCount) {
        BusPlan bus = plan(name, "i2c");
        requireBoard(bus, address);
        SoftI2c master =
                i2cMasters.computeIfAbsent(bus.name(), key -> new SoftI2c(wiring(bus), "scl", "sda", hertz(bus)));
        String subject = "0x%02X on %s".formatted(address, bus.name());
        return asMaster(bus, () -> {
            if (write.length > 0 || readCount == 0) {
                SoftI2c.Ending ending = readCount > 0 ? SoftI2c.Ending.HOLD : SoftI2c.Ending.STOP;
                if (!this.<Boolean>await(done -> master.write(address, write, ending, done))) {
                    unanswered++;
                    throw new AssertionError(subject + " did not acknowledge the write of " + hex(write));
                }
            }
            int[] read = readCount == 0
                    ? new int[0]
                    : await(done -> master.read(address, readCount, SoftI2c.Ending.STOP, done));
            if (read.length < readCount) {
                unanswered += write.length == 0 ? 1 : 0;
                throw new AssertionError(subject + " did not acknowledge the read");
            }
            return read;
        });
    }

    @Override
    public int[] spi(String name, int[] write, int readCount) {
        BusPlan bus = plan(name, "spi");
        requireBoard(bus, 0);
        if (!bus.is("order", "msb") || !bus.is("cs-active", "low") || !bus.is("bits", "8")) {
            throw new NotWiredException("the harness is an SPI master only with bytes, MSB first, and a low select");
        }
        int mode = (bus.is("cpol", "1") ? 2 : 0) + (bus.is("cpha", "1") ? 1 : 0);
        SpiPort master = spiMasters.computeIfAbsent(
                bus.name(), key -> wiring(bus).spi(new SpiSetup("clk", "mosi", "miso", "cs", mode, hertz(bus))));
        unanswered += readCount == 0 ? 1 : 0;
        int[] out = Arrays.copyOf(write, write.length + readCount);
        // A slave in firmware needs time to load its next byte.
        long gap = Math.round(Nanos.seconds(2) / hertz(bus));
        int[] in = asMaster(bus, () -> await(done -> master.transfer(out, gap, done)));
        return Arrays.copyOfRange(in, write.length, in.length);
    }

    private double hertz(BusPlan bus) {
        return bus.hertz().orElse(USUAL_HERTZ);
    }

    /** The master's rules are then the harness's duty, and not the board's. */
    private int[] asMaster(BusPlan bus, Supplier<int[]> transfer) {
        board.start();
        board.acted();
        Set<Rule> own = bus.profile().rules().stream()
                .filter(rule -> rule.side() == Side.MASTER)
                .collect(Collectors.toSet());
        wiring(bus).note(new Provocation("the harness's transfer", own, true));
        try {
            return transfer.get();
        } finally {
            wiring(bus).note(new Provocation("the harness's transfer", own, false));
        }
    }

    private <T> T await(Consumer<Consumer<T>> begin) {
        List<T> result = new ArrayList<>();
        begin.accept(result::add);
        board.clock().await(() -> !result.isEmpty(), Long.MAX_VALUE);
        return result.get(0);
    }
}
