package dev.busbench.bench;

/** A pin with high and low swapped. */
record InvertedPin(Pin pin) implements Pin {

    @Override
    public boolean isHigh() {
        return !pin.isHigh();
    }

    @Override
    public void set(boolean high) {
        pin.set(!high);
    }

    @Override
    public void release() {
        pin.release();
    }

    @Override
    public void onChange(Listener listener) {
        pin.onChange((time, high) -> listener.changed(time, !high));
    }
}
