package dev.busbench.profiles.declared.internal.frame;

import dev.busbench.config.internal.Fields;
import dev.busbench.config.internal.Yaml;
import dev.busbench.input.Names;
import dev.busbench.profiles.declared.internal.syntax.FileParameters;
import dev.busbench.profiles.declared.internal.syntax.FileValue;
import java.util.List;
import java.util.Optional;
import java.util.stream.LongStream;

/** The devices on the bus, and the field that addresses them. With no such field, one device takes every request. */
public record Addressing(String field, List<Long> addresses, Optional<Long> broadcast) {
    public static final Addressing ONE = new Addressing("", List.of(), Optional.empty());

    public static FileValue<Addressing> read(Yaml section, FrameCatalog catalog, FileParameters parameters) {
        Fields keys = section.fields("field", "addresses", "broadcast");
        List<FrameField> numbers = catalog.requests().stream()
                .flatMap(request -> request.fields().stream())
                .filter(FrameField::isWhole)
                .toList();
        List<String> names = numbers.stream().map(FrameField::name).distinct().toList();
        String name = keys.get("field").as(text -> Names.<String>find("field", text, names, own -> own));
        FrameField field = numbers.stream()
                .filter(own -> own.name().equals(name))
                .findFirst()
                .orElseThrow();
        if (!catalog.all().stream()
                .flatMap(layout -> layout.chosen(name).stream())
                .allMatch(own -> FrameCatalog.isAlike(own, field))) {
            throw keys.get("field").error(name + " must have the same type in every frame");
        }
        List<FileValue<Long>> fitted = keys.get("addresses").items().stream()
                .map(item -> parameters.value(item, field::raw))
                .toList();
        if (fitted.isEmpty()) {
            throw keys.get("addresses").error("name at least one address");
        }
        Optional<FileValue<Long>> all = keys.find("broadcast").map(yaml -> parameters.value(yaml, field::raw));
        return chosen -> {
            List<Long> addresses =
                    fitted.stream().map(own -> own.in(chosen)).distinct().toList();
            Optional<Long> broadcast = all.map(own -> own.in(chosen));
            if (broadcast.filter(addresses::contains).isPresent()) {
                throw keys.get("broadcast").error("a device has this address");
            }
            return new Addressing(name, addresses, broadcast);
        };
    }

    public Optional<Long> address(FrameContent message) {
        return message.number(field);
    }

    public boolean isBroadcast(FrameContent request) {
        return broadcast.isPresent() && broadcast.equals(address(request));
    }

    /** Whether the request is for a device that is there. */
    public boolean isFitted(FrameContent request) {
        return address(request).map(addresses::contains).orElse(true);
    }

    /** The request, for an address that no device has. */
    public Optional<FrameContent> toNobody(FrameContent request) {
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
    String who(FrameContent request) {
        return address(request).map(address -> "device " + address).orElse("the device");
    }
}
