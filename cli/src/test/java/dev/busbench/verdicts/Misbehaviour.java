package dev.busbench.verdicts;

import dev.busbench.bench.Pin;
import dev.busbench.bench.UartPort;
import dev.busbench.bench.Wiring;
import dev.busbench.bench.internal.ForwardingWiring;
import dev.busbench.decode.UartFormat;
import dev.busbench.input.Settings;
import dev.busbench.profile.Profile;
import dev.busbench.profile.internal.FileProfile;
import dev.busbench.rule.Line;
import dev.busbench.rule.Side;
import dev.busbench.trace.Nanos;
import java.lang.reflect.Proxy;
import java.util.List;
import java.util.Set;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;

/** Ways for the slaves of any profile to go wrong. They act on the slaves' pins and ports, and know no protocol. */
enum Misbehaviour {
    DEAD,
    ALWAYS_LATE,
    HALF_LATE,
    BABBLING;

    /** Pin changes that are further apart than this belong to different replies. */
    private static final long BETWEEN_REPLIES = Nanos.millis(3);

    /** The profile with slaves that misbehave so. {@code late} is more than a reply may take. */
    Profile in(Profile profile, long late) {
        Class<?> type = profile instanceof FileProfile ? FileProfile.class : Profile.class;
        return (Profile) Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, (self, method, args) -> {
            if (method.getName().equals("emulate") && args[0] == Side.SLAVES) {
                args[1] = new BadWiring((Wiring) args[1], this, late, profile.lines((Settings) args[2]));
            }
            return method.invoke(profile, args);
        });
    }

    private static final class BadWiring extends ForwardingWiring {
        private final Misbehaviour how;
        private final long late;
        private final Set<String> outputs;
        private final RandomGenerator random;
        private long replies;
        private long lastChange = Long.MIN_VALUE / 2;
        private boolean isBabbling;

        BadWiring(Wiring next, Misbehaviour how, long late, List<Line> lines) {
            super(next);
            this.how = how;
            this.late = late;
            random = next.random();
            outputs = lines.stream()
                    .filter(line -> !line.isOptional())
                    .map(Line::name)
                    .collect(Collectors.toSet());
        }

        @Override
        public UartPort uart(String rxLine, String txLine, UartFormat format) {
            UartPort port = super.uart(rxLine, txLine, format);
            babble(() -> port.send(random.ints(random.nextInt(1, 9), 0, 256).toArray(), () -> {}));
            return new UartPort() {
                @Override
                public void send(int[] characters, Runnable done) {
                    replies++;
                    if (how == DEAD) {
                        clock().after(0, done);
                    } else {
                        act(() -> port.send(characters, done));
                    }
                }

                @Override
                public void onReceive(Listener listener) {
                    port.onReceive(listener);
                }

                @Override
                public long latency() {
                    return port.latency();
                }

                @Override
                public long overdue() {
                    return port.overdue();
                }
            };
        }

        @Override
        public Pin pin(String line) {
            Pin pin = super.pin(line);
            return !outputs.contains(line)
                    ? pin
                    : new Pin() {
                        @Override
                        public boolean isHigh() {
                            return pin.isHigh();
                        }

                        @Override
                        public void set(boolean high) {
                            babble(() -> {
                                Pin rogue = BadWiring.super.pin(line);
                                rogue.set(!rogue.isHigh());
                                clock().after(late / 8, rogue::release);
                            });
                            change(() -> pin.set(high), !high);
                        }

                        @Override
                        public void release() {
                            change(pin::release, false);
                        }

                        @Override
                        public void onChange(Listener listener) {
                            pin.onChange(listener);
                        }
                    };
        }

        private void change(Runnable change, boolean isSending) {
            if (isSending) {
                replies += clock().now() - lastChange > Math.min(late, BETWEEN_REPLIES) ? 1 : 0;
                lastChange = clock().now();
            }
            if (how != DEAD) {
                act(change);
            }
        }

        private void act(Runnable action) {
            if (how == ALWAYS_LATE || (how == HALF_LATE && replies % 2 == 1)) {
                clock().after(late, action);
            } else {
                action.run();
            }
        }

        private void babble(Runnable noise) {
            if (how == BABBLING && !isBabbling) {
                isBabbling = true;
                again(noise, late / 8);
            }
        }

        private void again(Runnable noise, long pause) {
            clock().after(pause, () -> {
                noise.run();
                again(noise, random.nextLong(late / 8, late));
            });
        }
    }
}
