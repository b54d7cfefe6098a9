// Lays the lanes out, and draws them with the axis, the violations and the cursors.

const AXIS = 28;

/** Long names mostly differ at their ends, as in top.soc.spi.data[3], so the middle goes. */
function shortened(name, columns) {
  const head = Math.floor(columns / 4);
  return name.length <= columns ? name : `${name.slice(0, head)}…${name.slice(name.length - (columns - head - 1))}`;
}

class Waveform {
  constructor(canvas, scroller, view) {
    Object.assign(this, { pen: new Pen(canvas), scroller, view, capture: view.capture });
    this.wires = this.capture.wires;
    this.placed = [];
  }

  get height() {
    return AXIS + (this.wires.length + this.capture.rows.length) * LANE + 4;
  }

  /** The lanes in view. Decoded rows stay at the bottom while wires scroll, unless they would fill half the room. */
  place() {
    const { rows } = this.capture;
    const top = AXIS - this.scroller.scrollTop;
    const pinned = rows.length * LANE < this.pen.height / 2 ? this.pen.height - rows.length * LANE - 4 : Infinity;
    this.rowsTop = Math.min(top + this.wires.length * LANE, pinned);
    this.placed = [
      ...this.wires.map((wire, i) => ({ lane: wire, top: top + i * LANE })).filter(({ top }) => top < this.rowsTop),
      ...rows.map((row, i) => ({ lane: row, top: this.rowsTop + i * LANE })),
    ].filter(({ top }) => top + LANE > AXIS && top < this.pen.height);
    const longest = [...this.wires, ...rows].reduce((most, { name }) => Math.max(most, name.length), 4);
    this.view.left = Math.round(Math.min(longest, 24) * this.pen.characterWidth) + 24;
    this.view.width = Math.max(1, this.pen.width - this.view.left - 2);
  }

  laneAt(y) {
    return y < AXIS ? undefined : this.placed.findLast(({ top }) => y >= top && y < top + LANE)?.lane;
  }

  scrollTo(lane) {
    const index = [...this.wires, ...this.capture.rows].indexOf(lane);
    const isClear = ({ top }) => top >= AXIS && top + LANE <= (lane.labels ? this.pen.height : this.rowsTop);
    if (index >= 0 && !this.placed.some((place) => place.lane === lane && isClear(place))) {
      this.scroller.scrollTop = index * LANE - this.scroller.clientHeight / 4;
    }
  }

  draw({ cursors, mark, search }) {
    const { pen, view } = this;
    pen.begin();
    this.place();
    const ticks = view.ticks(pen.characterWidth).filter(({ x }) => x >= view.left);
    for (const { x } of ticks) pen.fill(COLOUR.grid, x, AXIS, 1, pen.height);
    for (const { lane, top } of this.placed) {
      if (lane.labels) {
        pen.fill(COLOUR.panel, 0, top, pen.width, LANE + 4);
        for (const { x } of ticks) pen.fill(COLOUR.grid, x, top, 1, LANE + 4);
        drawRow(pen, view, lane, top, (label) => search.matches(label));
        if (search.current?.row === lane) this.outline(search.current.label, top);
      } else {
        if (lane === mark?.wire) pen.fill(`${markColour(mark)}1a`, 0, top, pen.width, LANE);
        drawWire(pen, view, lane, top);
      }
    }
    this.drawMarks(mark);
    this.drawNames(mark);
    if (this.capture.rows.length) pen.fill(COLOUR.border, 0, this.rowsTop, pen.width, 1);
    this.drawAxis(ticks);
    this.drawCursors(cursors);
  }

  outline({ start, end }, top) {
    const [from, to] = [this.view.x(start), this.view.x(end)];
    const margin = to > from ? 2 : 7;
    this.pen.box(COLOUR.text, from - margin, top + 4, to - from + 2 * margin - 1, 25, "00");
  }

  drawMarks(current) {
    const { pen, view } = this;
    for (const mark of this.capture.marks.filter(({ at }) => at >= view.from && at <= view.to)) {
      const [x, colour] = [view.x(mark.at), markColour(mark)];
      pen.fill(mark === current ? colour : `${colour}55`, x, AXIS, 1, pen.height);
      const place = this.placed.find(({ lane, top }) => lane === mark.wire && top + LANE <= this.rowsTop);
      if (place) pen.shape(colour, (path) => path.arc(x + 0.5, place.top + 17, mark === current ? 13 : 6, 0, 7));
    }
  }

  drawNames(mark) {
    const { pen, view } = this;
    pen.fill(COLOUR.panel, 0, 0, view.left, pen.height);
    for (const { lane, top } of this.placed) {
      const usual = lane.labels || lane.isDriven ? COLOUR.muted : COLOUR.text;
      pen.fill(COLOUR.panel, 0, top, view.left, LANE);
      const name = shortened(lane.name, Math.floor((view.left - 20) / pen.characterWidth));
      pen.write(lane === mark?.wire ? markColour(mark) : usual, name, 12, top + 17, view.left - 20, "left");
    }
    pen.fill(COLOUR.border, view.left - 1, AXIS, 1, pen.height);
  }

  drawAxis(ticks) {
    const { pen } = this;
    pen.fill(COLOUR.panel, 0, 0, pen.width, AXIS);
    pen.fill(COLOUR.border, 0, AXIS - 1, pen.width, 1);
    for (const { x, text } of ticks) {
      const half = (text.length * pen.characterWidth) / 2;
      if (x > half && x + half < pen.width) pen.write(COLOUR.muted, text, x, 14, pen.width);
    }
  }

  drawCursors(cursors) {
    const { pen, view } = this;
    if (!cursors.includes(null)) {
      const [from, to] = cursors.map((time) => Math.max(view.left, view.x(time)));
      pen.fill(`${COLOUR.text}10`, from, AXIS, to - from, pen.height);
    }
    cursors.forEach((time, i) => {
      if (time === null || time < view.from || time > view.to) return;
      const x = view.x(time);
      pen.fill(COLOUR.text, x, AXIS - 8, 1, pen.height);
      pen.box(COLOUR.text, x - 8, 6, 16, 16, "ff");
      pen.write(COLOUR.panel, "AB"[i], x + 0.5, 15, 16);
    });
  }
}

/** The strip that shows the whole capture: how busy each moment is, the violations, and the part in view. */
class Overview {
  constructor(canvas, view) {
    Object.assign(this, { pen: new Pen(canvas), view, activity: [] });
  }

  measure() {
    const step = this.view.whole / this.pen.width;
    const { wires, rows } = this.view.capture;
    const events = [...wires.filter((wire) => !wire.isDriven), ...rows.filter(isConsole)].map((lane) => lane.times ?? lane.starts);
    const changes = (x) => events.reduce((sum, times) => sum + lastAtOrBefore(times, x * step), 0);
    const counts = Array.from({ length: this.pen.width }, (_, x) => changes(x + 1) - changes(x));
    const most = Math.max(1, ...counts);
    this.activity = counts.map((count) => Math.sqrt(count / most));
  }

  draw() {
    const { pen, view } = this;
    pen.begin();
    if (this.activity.length !== pen.width) this.measure();
    const x = (time) => Math.floor((time / view.whole) * (pen.width - 1));
    this.activity.forEach((share, column) => {
      const height = Math.ceil(share * (pen.height - 10));
      pen.fill(COLOUR.wire + BAND, column, pen.height - 4 - height, 1, height);
    });
    for (const mark of view.capture.marks) pen.fill(markColour(mark), x(mark.at) - 1, 0, 2, pen.height);
    pen.box(COLOUR.text, x(view.from), 0, Math.max(2, x(view.to) - x(view.from)), pen.height - 1, "1a");
  }
}
