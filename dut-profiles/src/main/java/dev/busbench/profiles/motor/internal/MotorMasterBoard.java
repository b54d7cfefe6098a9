package dev.busbench.profiles.motor.internal;

import dev.busbench.board.internal.Board;
import dev.busbench.board.internal.ChipSocket;
import dev.busbench.input.Settings;
import dev.busbench.profiles.motor.MotorLines;

/** The master's PIC16F84A, on the pins that the description gives. It gives no crystal; 4 MHz is the usual one. */
final class MotorMasterBoard implements Board {
    static final String CHIP = "pic16f84a";
    static final double HERTZ = 4e6;

    @Override
    public String chip() {
        return CHIP;
    }

    @Override
    public double hertz() {
        return HERTZ;
    }

    @Override
    public void wire(ChipSocket socket, Settings settings) {
        wirePortA(socket);
        socket.connect("RB0", MotorLines.IO1.name());
        socket.connect("RB1", MotorLines.IO2.name());
        socket.connect("RB2", MotorLines.MA_E.name());
    }

    /** Port A is the same on both sides. */
    static void wirePortA(ChipSocket socket) {
        socket.connect("RA0", MotorLines.CLK.name());
        socket.connect("RA1", MotorLines.DOUT.name());
        socket.connect("RA4", MotorLines.DIN.name());
    }
}
