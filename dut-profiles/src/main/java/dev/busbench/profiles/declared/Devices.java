package dev.busbench.profiles.declared;

import dev.busbench.config.internal.Fields;
import dev.busbench.config.internal.Yaml;
import dev.busbench.input.Names;
import java.util.List;
import java.util.Optional;
import java.util.stream.LongStream;

/** The devices on the bus, and the field that addresses them. With no such field, one device takes every request. */
record Devices(String field, List<Long> addresses, Optional<Long> broadcast) {
    static final Devices ONE = new Devices("", List.of(), Optional.empty());

    static Value<Devices> read(Yaml section, Dialogue dialogue, Parameters parameters) {
        Fields keys = section.fields("field", "addresses", "broadcast");
        List<Field> numbers = dialogue.requests().stream()
                .flatMap(request -> request.fields().stream())
                .filter(own -> own.role() instanceof Field.Free)
                .toList();
        List<String> names = numbers.stream().map(Field::name).distinct().toList();
        String name = keys.get("field").as(text -> Names.<String>find("field", text, names, own -> own));
        Field field = numbers.stream()
                .filter(own -> own.name().equals(name))
                .findFirst()
                .orElseThrow();
        if (!dialogue.all().stream()
                .flatMap(layout -> layout.chosen(name).stream())
                .allMatch(own -> Dialogue.isAlike(own, field))) {
            throw keys.get("field").error(name + " must have the same type in every frame");
        }
        List<Value<Long>> fitted = keys.get("addresses").items().stream()
                .map(item -> parameters.value(item, field::raw))
                .toList();
        if (fitted.isEmpty()) {
            throw keys.get("addresses").error("name at least one address");
        }
        Optional<Value<Long>> all = keys.find("broadcast").map(yaml -> parameters.value(yaml, field::raw));
        return chosen -> {
            List<Long> addresses =
                    fitted.stream().map(own -> own.in(chosen)).distinct().toList();
            Optional<Long> broadcast = all.map(own -> own.in(chosen));
            if (broadcast.filter(addresses::contains).isPresent()) {
                throw keys.get("broadcast").error("a device has this address");
            }
            return new Devices(name, addresses, broadcast);
        };
    }

    Optional<Long> address(Message message) {
        return message.number(field);
    }

    boolean isBroadcast(Message request) {
        return broadcast.isPresent() && broadcast.equals(address(request));
    }

    /** Whether the request is for a device that is there. */
    boolean isFitted(Message request) {
        return address(request).map(addresses::contains).orElse(true);
    }

    /** The request, for an address that no device has. */
    Optional<Message> toNobody(Message request) {
        return request.layout()
                .chosen(field)
                .flatMap(own -> LongStream.concat(
                                LongStream.rangeClosed(addresses.get(0), own.highest()),
                                LongStream.range(own.lowest(), addresses.get(0)))
                        .mapToObj(address -> request.with(field, List.of(address)))
                        .filter(other -> !isFitted(other) && !isBroadcast(other))
                        .findFirst());
    }

    /** Whom a request is for, in a message. */
    String who(Message request) {
        return address(request).map(address -> "device " + address).orElse("the device");
    }
}
