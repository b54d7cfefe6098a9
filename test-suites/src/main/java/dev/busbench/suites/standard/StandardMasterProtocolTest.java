package dev.busbench.suites.standard;

import dev.busbench.junit.BenchTest;
import dev.busbench.junit.Suite;
import dev.busbench.profile.BusStandard;
import dev.busbench.rule.Side;

/** Listens to a standard bus, and judges what its master does. */
@BenchTest(profile = BusStandard.ANY, dut = Side.MASTER, suite = Suite.PROTOCOL)
class StandardMasterProtocolTest extends BusListening {}
