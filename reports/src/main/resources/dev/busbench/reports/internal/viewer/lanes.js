// Draws one lane. Each loop moves on by a pixel or more, so a frame costs the same for any number of edges.

const pageStyle = getComputedStyle(document.body);
const COLOUR = Object.fromEntries(
  ["panel", "border", "grid", "text", "muted", "wire", "transaction", "word", "doubt", "fault"]
    .map((name) => [name, pageStyle.getPropertyValue(`--${name}`).trim()]));
const ROW_COLOURS = new Map([["console", COLOUR.text], ["harness", COLOUR.muted]]);
const LANE = 34;
const TINT = "2e";
const BAND = "80";

const markColour = (mark) => (mark.verdict === "fail" ? COLOUR.fault : COLOUR.doubt);

/** A canvas in CSS pixels that stays sharp on any screen. */
class Pen {
  constructor(canvas) {
    this.canvas = canvas;
    this.context = canvas.getContext("2d");
  }

  begin() {
    const { canvas, context } = this;
    [this.width, this.height] = [canvas.clientWidth, canvas.clientHeight];
    const [width, height] = [this.width, this.height].map((size) => Math.round(size * devicePixelRatio));
    if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
    context.setTransform(devicePixelRatio, 0, 0, devicePixelRatio, 0, 0);
    Object.assign(context, { font: `12px ${pageStyle.fontFamily}`, textBaseline: "middle" });
    this.characterWidth = context.measureText("0").width;
    this.colour = undefined;
    this.fill(COLOUR.panel, 0, 0, this.width, this.height);
  }

  fill(colour, x, y, width, height) {
    // Setting a colour parses it, which costs more than a small rectangle.
    if (colour !== this.colour) this.context.fillStyle = this.colour = colour;
    this.context.fillRect(x, y, width, height);
  }

  /** Fills and outlines the path that `trace` makes. */
  shape(colour, trace, tint = TINT) {
    const { context } = this;
    context.beginPath();
    trace(context);
    context.fillStyle = this.colour = colour + tint;
    context.strokeStyle = colour;
    context.fill();
    context.stroke();
  }

  box(colour, x, y, width, height, tint) {
    this.shape(colour, (path) => path.roundRect(x + 0.5, y + 0.5, width, height, 3), tint);
  }

  /** Writes as much of a text as fits in `room` pixels. */
  write(colour, text, x, y, room, align = "center") {
    const most = Math.floor(room / this.characterWidth);
    if (text.length > most && most < 3) return;
    Object.assign(this.context, { fillStyle: (this.colour = colour), textAlign: align });
    this.context.fillText(text.length > most ? `${text.slice(0, most - 1)}…` : text, x, y, room);
  }
}

function drawWire(pen, view, wire, top) {
  const { times, levels } = wire;
  const colour = wire.isDriven ? COLOUR.muted : COLOUR.wire;
  const [high, low] = [top + 7, top + 26];
  const y = (level) => (level === HIGH ? high : level === LOW ? low : top + 16);
  const [bands, plateaus] = [[], []];
  let i = Math.max(0, lastAtOrBefore(times, view.from - view.nanosPerPixel));
  for (let x = view.x(times[i]); x <= view.left + view.width; ) {
    const next = view.x(times[i + 1] ?? view.capture.end);
    if (levels[i] === FLOATING) {
      for (let dash = x; dash < next; dash += 7) pen.fill(colour, dash, y(FLOATING), Math.min(4, next - dash), 1);
    } else if (levels[i] !== UNKNOWN) {
      pen.fill(colour, x, y(levels[i]), next - x + 1, 1);
      if (levels[i] === HIGH && next - x > 2) plateaus.push([x, next]);
    }
    if (i + 1 === times.length) break;
    // Changes within two pixels of each other cannot be told apart, and become a band.
    const last = Math.max(i + 1, lastAtOrBefore(times, view.time(next + 2)));
    x = view.x(times[last]);
    if (last > i + 1 && times[last] > 0) {
      if (bands.at(-1)?.[1] >= next - 2) bands.at(-1)[1] = x;
      else bands.push([next, x]);
    } else if (levels[i] !== UNKNOWN && levels[last] !== UNKNOWN) {
      const [before, after] = [y(levels[i]), y(levels[last])];
      pen.fill(colour, next, Math.min(before, after), 1, Math.abs(after - before) + 1);
    }
    i = last;
  }
  for (const [from, to] of plateaus) pen.fill(`${colour}1a`, from, high, to - from, low - high);
  for (const [from, to] of bands) {
    pen.fill(to - from < 3 ? colour : colour + BAND, from, high, to - from + 1, low - high + 1);
    for (const edge of [high, low]) pen.fill(colour, from, edge, to - from + 1, 1);
  }
  // What the harness drove is unknown until it first drives, and that is no loss of evidence.
  if (!wire.isDriven) drawGaps(pen, view, wire.gaps, top);
}

/** Gaps have their own pass, so that a short one still shows inside a band. */
function drawGaps(pen, view, { starts, ends }, top) {
  for (let i = lastAtOrBefore(ends, view.from) + 1; starts[i] <= view.to; ) {
    const [from, to] = [view.x(starts[i]), view.x(ends[i])];
    pen.box(COLOUR.doubt, from, top + 7, Math.max(1, to - from), 19);
    pen.write(COLOUR.doubt, "gap", (from + to) / 2, top + 17, to - from - 4);
    i = Math.max(i + 1, lastAtOrBefore(ends, view.time(to + 2)) + 1);
  }
}

function drawRow(pen, view, row, top, isMatch) {
  const { labels, starts, errorsBefore } = row;
  const usual = ROW_COLOURS.get(row.name) ?? (isTransactions(row) ? COLOUR.transaction : COLOUR.word);
  for (let i = lastAtOrBefore(row.reach, view.from - 1) + 1; starts[i] <= view.to; ) {
    const label = labels[i];
    const [from, to] = [view.x(label.start), view.x(label.end)];
    const last = Math.max(i, lastAtOrBefore(starts, view.time(from + 3)));
    const colour = errorsBefore[last + 1] > errorsBefore[i] ? COLOUR.fault : usual;
    const text = view.capture.texts[label.text];
    const room = view.x(starts[last + 1] ?? Infinity) - from;
    const widest = to - from >= 4 ? label : labels[last];
    const end = view.x(widest.end);
    if (end - from >= 4) {
      pen.box(colour, from, top + 6, end - from - 1, 21, isMatch(widest) ? BAND : TINT);
      const words = wording(view.capture, row, widest, (end - from - 3) / pen.characterWidth);
      pen.write(COLOUR.text, words, (from + end) / 2, top + 17, end - from - 3);
    } else if ((label.start === label.end || isConsole(row)) && room > 10) {
      const corners = [[0, -5], [5, 0], [0, 5], [-5, 0], [0, -5]];
      pen.shape(colour, (path) => corners.forEach(([dx, dy]) => path.lineTo(from + 0.5 + dx, top + 17 + dy)), BAND);
      pen.write(isMatch(label) ? COLOUR.text : COLOUR.muted, text, from + 9, top + 17, room - 18, "left");
    } else {
      pen.fill(colour === usual ? colour + BAND : colour, from, top + 6, 3, 22);
    }
    i = last + 1;
  }
}
