package dev.busbench.profiles.ring;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * One byte of a PLC's register file.
 *
 * @param index in an analogue bank, twice the register's number for its low byte, and one more for its high byte
 */
public record RingRegister(Bank bank, int index) {
    /** The four kinds of register, in the order of their two bits in a command. */
    public enum Bank {
        IR(0x0060, 4),
        OR(0x0064, 4),
        AI(0x023D, 8),
        AO(0x0235, 8);

        private final int base;
        private final int size;

        Bank(int base, int size) {
            this.base = base;
            this.size = size;
        }

        /** One of this bank's bytes. */
        public RingRegister at(int index) {
            return new RingRegister(this, index);
        }
    }

    /** Refuses an index that a command cannot carry. One that is only past the register file can be sent on purpose. */
    public RingRegister {
        if (index < 0 || index > 0x0F) {
            throw new IllegalArgumentException("the index " + index + " is not from 0 to 15");
        }
    }

    /** The whole register file. */
    public static List<RingRegister> all() {
        return Stream.of(Bank.values())
                .flatMap(bank -> IntStream.range(0, bank.size).mapToObj(bank::at))
                .toList();
    }

    /** Where it is in RAM. */
    public int address() {
        return bank.base + index;
    }

    /** Whether it is an input. */
    public boolean isInput() {
        return bank == Bank.IR || bank == Bank.AI;
    }

    /** The output of the same kind and index. */
    public RingRegister output() {
        return (isAnalogue() ? Bank.AO : Bank.OR).at(index);
    }

    /** The master's register that stands for this one of the slave's: two registers further on. */
    public RingRegister inMaster() {
        return bank.at(index + bank.size / 2);
    }

    boolean exists() {
        return index < bank.size;
    }

    boolean isAnalogue() {
        return bank == Bank.AI || bank == Bank.AO;
    }

    @Override
    public String toString() {
        return isAnalogue()
                ? bank + "0" + index / 2 + (index % 2 == 0 ? " low" : " high")
                : bank + (index < 10 ? "0" : "") + index;
    }
}
