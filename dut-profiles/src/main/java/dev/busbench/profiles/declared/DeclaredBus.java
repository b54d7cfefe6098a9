package dev.busbench.profiles.declared;

import dev.busbench.bench.Clock;
import dev.busbench.bench.Model;
import dev.busbench.bench.Wiring;
import dev.busbench.junit.Measurements;
import dev.busbench.junit.Steps;
import dev.busbench.profiles.declared.internal.frame.Coding;
import dev.busbench.profiles.declared.internal.frame.FrameContent;
import dev.busbench.profiles.declared.internal.frame.FrameField;
import dev.busbench.profiles.declared.internal.frame.Layout;
import dev.busbench.profiles.declared.internal.model.StepPlayer;
import dev.busbench.profiles.declared.internal.spec.ProtocolSpec;
import dev.busbench.profiles.declared.internal.spec.StepSpec;
import dev.busbench.rule.Side;
import dev.busbench.timing.Quantity;
import dev.busbench.trace.Nanos;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/** The master that the harness plays for a profile file. Each method waits until its exchanges are over. */
public final class DeclaredBus implements Model {
    private final ProtocolSpec spec;
    private final Clock clock;
    private final StepPlayer player;

    /**
     * A sound reply or message.
     *
     * @param fields the numbers in it, by their fields' names
     * @param texts its strings, its named values, and its numbers of more than 53 bits with every digit
     */
    public record Reply(String name, Map<String, Quantity> fields, Map<String, String> texts) {
        /** One that has only plain numbers. */
        public Reply(String name, Map<String, Quantity> fields) {
            this(name, fields, Map.of());
        }
    }

    @API(status = API.Status.INTERNAL)
    public DeclaredBus(ProtocolSpec spec, Wiring wiring) {
        this.spec = spec;
        clock = wiring.clock();
        player = new StepPlayer(spec, wiring);
    }

    /** What plays the steps of a test file. */
    @API(status = API.Status.INTERNAL)
    public StepPlayer player() {
        return player;
    }

    /** Sends a request with these values, in the fields' units. Returns the reply, if a sound one came. */
    public Optional<Reply> send(String request, Map<String, ? extends Number> fields) {
        return request(request, fields);
    }

    /** The same, with numbers, strings and the names of values. */
    public Optional<Reply> request(String request, Map<String, ?> fields) {
        Layout layout = spec.catalog().request(request);
        Map<String, List<Long>> values = new LinkedHashMap<>();
        fields.forEach((name, value) -> {
            FrameField field = layout.field(name);
            values.put(field.name(), layout.checked(field, field.parse(value.toString())));
        });
        return player.exchange(spec.complete(new FrameContent(layout, values)), false)
                .flatMap(frame -> frame.read(Side.SLAVES, spec.catalog().due(layout)))
                .map(DeclaredBus::reply);
    }

    /** The next message of this kind since the last request, the last one received or {@link #skipMessages}, if one begins in time. */
    public Optional<Reply> receive(String message, Duration within) {
        return player.receive(
                        new FrameContent(spec.catalog().message(message), Map.of()),
                        within.toNanos(),
                        new ArrayList<>())
                .map(DeclaredBus::reply);
    }

    /** Drops the messages so far, as after doing something to the board that later ones must show. */
    public void skipMessages() {
        player.skipMessages();
    }

    /** Runs one of the file's tests. */
    public void run(String test, Steps steps, Measurements measurements) {
        List<StepSpec> all = Objects.requireNonNull(spec.tests().get(test), test);
        Set<String> taken = new HashSet<>();
        for (int i = 0; i < all.size(); i++) {
            String again = " (step " + (i + 1) + ")";
            StepSpec step = all.get(i);
            steps.step(
                    title(step), () -> player.play(step, measurements, name -> taken.add(name) ? name : name + again));
        }
    }

    /**
     * Plays the steps of all the file's tests, for the rules to judge; or the first request, if it has no tests. Nothing
     * else is known to be safe for a real device. Returns the requests that were owed a reply and got none.
     */
    public List<String> exercise() {
        List<String> unanswered = new ArrayList<>();
        for (StepSpec step : script()) {
            if (step instanceof StepSpec.Send send) {
                FrameContent request = spec.complete(send.request());
                if (player.exchange(send, request, false).isEmpty() && spec.isOwed(request) && !send.isUnanswered()) {
                    unanswered.add(request.toString());
                }
            } else if (step instanceof StepSpec.Wait wait) {
                clock.sleep(wait.nanos());
            }
        }
        return unanswered;
    }

    /** Sends the first of those requests that calls for a reply to an address that no device has, if there is one. */
    public boolean callNobody() {
        Optional<FrameContent> stray = script().stream()
                .flatMap(step ->
                        step instanceof StepSpec.Send send ? Stream.of(spec.complete(send.request())) : Stream.empty())
                .filter(spec::asks)
                .flatMap(request -> spec.devices().toNobody(request).stream())
                .findFirst();
        stray.ifPresent(request -> player.exchange(request, true));
        return stray.isPresent();
    }

    private String title(StepSpec step) {
        if (step instanceof StepSpec.Send send) {
            return "send " + spec.complete(send.request());
        }
        return step instanceof StepSpec.Receive receive
                ? "receive " + receive.expected()
                : "wait " + Nanos.format(((StepSpec.Wait) step).nanos());
    }

    private List<StepSpec> script() {
        if (spec.sends().findAny().isPresent() || spec.catalog().requests().isEmpty()) {
            return spec.tests().values().stream().flatMap(List::stream).toList();
        }
        FrameContent first = new FrameContent(spec.catalog().requests().get(0), Map.of());
        return List.of(new StepSpec.Send(first, Optional.empty(), false, List.of(), Optional.empty()));
    }

    private static Reply reply(FrameContent message) {
        Map<String, Quantity> numbers = new LinkedHashMap<>();
        Map<String, String> texts = new LinkedHashMap<>();
        for (FrameField field : message.layout().fields()) {
            if (field.role() instanceof FrameField.Free) {
                message.number(field.name()).ifPresent(raw -> numbers.put(field.name(), field.quantity(raw)));
            }
            if (field.isChosen()
                    && (field.coding() == Coding.TEXT
                            || field.isWide()
                            || !field.scale().names().isEmpty())) {
                texts.put(field.name(), field.plain(message.values().getOrDefault(field.name(), List.of())));
            }
        }
        return new Reply(
                message.layout().name(), Collections.unmodifiableMap(numbers), Collections.unmodifiableMap(texts));
    }
}
