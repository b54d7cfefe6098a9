package dev.busbench.suites.standard;

import dev.busbench.junit.BenchTest;
import dev.busbench.junit.Suite;
import dev.busbench.profile.BusStandard;
import dev.busbench.rule.Side;

/** Listens to a standard bus, and judges what its slaves do. */
@BenchTest(profile = BusStandard.ANY, dut = Side.SLAVES, suite = Suite.PROTOCOL)
class StandardSlavesProtocolTest extends BusListening {}
