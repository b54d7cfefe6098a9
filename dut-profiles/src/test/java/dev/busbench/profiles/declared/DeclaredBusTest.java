package dev.busbench.profiles.declared;

import static org.assertj.core.api.Assertions.assertThat;

import dev.busbench.junit.BenchTest;
import dev.busbench.timing.Quantity;
import dev.busbench.timing.Unit;
import java.util.Map;
import org.junit.jupiter.api.Test;

@BenchTest(profile = "src/test/resources/declared/thermo.yaml", set = "unit=0x21")
class DeclaredBusTest {
    @Test
    void aJavaTestTalksToTheDevicesOfAFile(DeclaredBus bus) {
        DeclaredBus.Reply reply = bus.send("read", Map.of("address", 0x21)).orElseThrow();
        assertThat(reply.fields()).containsEntry("temperature", new Quantity(21.5, new Unit("°C")));
        assertThat(bus.send("read", Map.of("address", 0x11))).isEmpty();
    }
}
