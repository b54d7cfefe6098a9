package dev.busbench.profiles.modbus;

import dev.busbench.config.internal.Fields;
import dev.busbench.config.internal.Yaml;
import dev.busbench.input.InputException;
import dev.busbench.input.Names;
import dev.busbench.input.Values;
import dev.busbench.timing.Limits;
import dev.busbench.timing.Unit;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/** Reads a register map from YAML. */
final class RegisterMapFile {
    private static final int VERSION = 1;

    private RegisterMapFile() {}

    static RegisterMap read(Path file) {
        Fields root = Yaml.read(file).versionedFields(VERSION, "version", "broadcast", "points");
        List<RegisterPoint> points = root.get("points").entries().stream()
                .map(RegisterMapFile::point)
                .toList();
        if (points.isEmpty()) {
            throw root.get("points").error("name at least one point");
        }
        return new RegisterMap(points, root.flag("broadcast"));
    }

    private static RegisterPoint point(Yaml entry) {
        Fields keys = entry.fields(
                "servers", "table", "address", "type", "low-word-first", "scale", "unit", "min", "max", "write");
        ModbusTable table = keys.get("table").choice(ModbusTable.class);
        if (table.holdsBits() && keys.has("type")) {
            throw keys.get("type").error("a bit has no type");
        }
        RegisterPoint.Type type = keys.find("type")
                .map(value -> value.choice(RegisterPoint.Type.class))
                .orElse(RegisterPoint.Type.UINT16);
        RegisterPoint point = new RegisterPoint(
                entry.key(),
                numbers(keys, "servers", 1, ModbusFrame.LAST_RESERVED),
                table,
                keys.get("address").integer(0, ModbusFrame.ADDRESSES - 1),
                type,
                keys.flag("low-word-first"),
                keys.get("scale", "1", RegisterMapFile::number),
                limits(keys),
                writes(keys, table, type));
        if (point.scale() == 0) {
            throw keys.get("scale").error("it cannot be 0");
        }
        if (point.address() + point.quantity() > ModbusFrame.ADDRESSES) {
            throw keys.get("address").error("the second register would be past the last address");
        }
        if (keys.has("write")
                && (point.quantity() > 1 || ModbusFunction.writing(table).isEmpty())) {
            throw keys.get("write").error("only a coil or a single holding register can be written");
        }
        return point;
    }

    private static List<Integer> writes(Fields keys, ModbusTable table, RegisterPoint.Type type) {
        boolean signed = type == RegisterPoint.Type.INT16;
        int most = signed ? Short.MAX_VALUE : 0xFFFF;
        return numbers(keys, "write", signed ? Short.MIN_VALUE : 0, table.holdsBits() ? 1 : most).stream()
                .map(value -> value & 0xFFFF)
                .toList();
    }

    private static List<Integer> numbers(Fields keys, String key, int min, int max) {
        List<Yaml> items = keys.find(key).map(Yaml::items).orElse(List.of());
        if (keys.has(key) && items.isEmpty()) {
            throw keys.get(key).error("give at least one number, or leave the key out");
        }
        return items.stream().map(item -> item.integer(min, max)).toList();
    }

    private static Limits limits(Fields keys) {
        double min =
                keys.find("min").map(value -> value.as(RegisterMapFile::number)).orElse(Double.NEGATIVE_INFINITY);
        double max =
                keys.find("max").map(value -> value.as(RegisterMapFile::number)).orElse(Double.POSITIVE_INFINITY);
        if (min > max) {
            throw keys.get("max").error("it is below min");
        }
        return new Limits(min, max, new Unit(keys.find("unit").map(Yaml::text).orElse("")));
    }

    private static double number(String text) {
        if (text.toLowerCase(Locale.ROOT).startsWith("0x")) {
            return Values.integer(text, 0, Integer.MAX_VALUE);
        }
        if (!text.matches("[-+]?(\\d{1,30}(\\.\\d*)?|\\.\\d+)([eE][-+]?\\d{1,2})?")) {
            throw new InputException(Names.quote(text) + " is not a number, such as 4.75");
        }
        return Double.parseDouble(text);
    }
}
