// The stretch of time in view, and how times are written.

const UNITS = [[9, "s"], [6, "ms"], [3, "µs"], [0, "ns"]];
const SHORTEST_SPAN = 10;

const clamp = (value, low, high) => Math.max(low, Math.min(high, value));

/** A BigInt of nanoseconds with every digit, in the unit that suits `scale`. */
function formatTime(nanos, scale = Number(nanos)) {
  const [places, unit] = UNITS.find(([power]) => Math.abs(scale) >= 10 ** power) ?? UNITS.at(-1);
  const digits = String(nanos < 0n ? -nanos : nanos).padStart(places + 1, "0");
  const point = digits.length - places;
  const fraction = digits.slice(point).replace(/0+$/, "");
  return `${nanos < 0n ? "-" : ""}${digits.slice(0, point)}${fraction && "."}${fraction} ${unit}`;
}

const formatLength = (nanos) => formatTime(BigInt(Math.round(nanos)));

function formatFrequency(periodNanos) {
  const hertz = 1e9 / periodNanos;
  const [size, unit] = [[1e9, "GHz"], [1e6, "MHz"], [1e3, "kHz"]].find(([least]) => hertz >= least) ?? [1, "Hz"];
  return `${Number((hertz / size).toPrecision(6))} ${unit}`;
}

class View {
  constructor(capture, onChange) {
    this.capture = capture;
    this.onChange = onChange;
    this.whole = Math.max(capture.end, SHORTEST_SPAN);
    this.from = 0;
    this.span = this.whole;
    this.left = 0;
    this.width = 1;
  }

  get to() {
    return this.from + this.span;
  }

  get middle() {
    return this.from + this.span / 2;
  }

  get nanosPerPixel() {
    return this.span / this.width;
  }

  /** The pixel column of a time, held near the canvas so that a far end cannot overflow the drawing. */
  x(time) {
    return Math.floor(this.left + clamp((time - this.from) / this.nanosPerPixel, -8, this.width + 8));
  }

  time(x) {
    return this.from + (x - this.left) * this.nanosPerPixel;
  }

  /** The time as the capture file has it. */
  absolute(time) {
    return this.capture.origin + BigInt(Math.round(time));
  }

  /** Shows `span` nanoseconds, with `time` at a fraction of the width. */
  show(time, span, fraction = 0.5) {
    this.span = clamp(span, SHORTEST_SPAN, this.whole);
    this.from = clamp(time - this.span * fraction, 0, this.whole - this.span);
    this.onChange();
  }

  zoom(factor, around = this.middle) {
    this.show(around, this.span / factor, (around - this.from) / this.span);
  }

  pan(pixels) {
    this.show(this.from + pixels * this.nanosPerPixel, this.span, 0);
  }

  fit() {
    this.show(0, this.whole);
  }

  /** Shows an instant in its transaction, or else among the edges next to it. */
  reveal(time, wire) {
    const around = this.capture.rows.filter(isTransactions)
      .map((row) => row.labels[lastAtOrBefore(row.starts, time)])
      .find((label) => label?.end >= time);
    if (around) return this.show((around.start + around.end) / 2, (around.end - around.start) * 1.3);
    const spans = (wire?.edges ? [wire] : this.capture.wires).map(({ times }) => {
      const i = lastAtOrBefore(times, time);
      return (times[i + 20] ?? this.whole) - (times[i - 20] ?? 0);
    });
    this.show(time, Math.min(...spans));
  }

  /** Round times to label, far enough apart for their text. */
  ticks(characterWidth) {
    const scale = Math.max(...[this.from, this.to].map((time) => Math.abs(Number(this.absolute(time)))));
    for (let i = 0; ; i++) {
      const step = [1n, 2n, 5n][i % 3] * 10n ** BigInt(Math.floor(i / 3));
      const pixels = Number(step) / this.nanosPerPixel;
      if (pixels < 80) continue;
      const ticks = [];
      for (let at = (this.absolute(this.from) / step) * step; at <= this.absolute(this.to); at += step) {
        ticks.push({ x: this.x(Number(at - this.capture.origin)), text: formatTime(at, scale) });
      }
      if (ticks.every(({ text }) => (text.length + 3) * characterWidth < pixels)) return ticks;
    }
  }
}
