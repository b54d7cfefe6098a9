// The page's state, and the text that shows it.

const SNAP_PIXELS = 10;
const SHORTEST_LINE_SPAN = 1e6;

const element = (id) => document.getElementById(id);
const counted = (count, noun) => `${count.toLocaleString("en")} ${noun}${count === 1 ? "" : "s"}`;

function setText(id, text) {
  if (element(id).textContent !== text) element(id).textContent = text;
}

function labelAt(row, time, slack) {
  const label = row.labels[lastAtOrBefore(row.starts, time + slack)];
  return label?.end >= time - slack ? label : undefined;
}

class Viewer {
  constructor(capture) {
    this.capture = capture;
    this.view = new View(capture, () => this.redraw());
    this.waveform = new Waveform(element("waveform"), element("lanes"), this.view);
    this.overview = new Overview(element("overview"), this.view);
    this.search = new Search(capture);
    this.console = new ConsoleList(element("console"), this.view, (line) => this.showLine(line));
    this.cursors = [null, null];
    this.introduce();
  }

  introduce() {
    const { title, verdict, summary, wires, rows, marks, end } = this.capture;
    const edges = wires.reduce((sum, wire) => sum + wire.edges, 0);
    const quiet = wires.filter((wire) => wire.isQuiet).length;
    document.title = `${title} – busbench`;
    setText("title", title);
    const lines = this.console.lines.length;
    setText("facts", [
      ...(wires.length ? [counted(wires.length, "channel"), counted(edges, "edge")] : []),
      ...(lines ? [counted(lines, "console line")] : []),
      formatLength(end),
    ].join(" · "));
    setText("quiet-count", `Hide ${counted(quiet, "quiet channel")}`);
    Object.assign(element("verdict"), { textContent: verdict, className: verdict, hidden: !verdict });
    Object.assign(element("summary"), { textContent: summary, hidden: !summary });
    element("searching").hidden = !rows.length;
    element("violations").hidden = !marks.length;
    element("quiet").hidden = !quiet;
    this.hideQuiet(quiet < wires.length || lines > 0);
  }

  hideQuiet(hide) {
    element("hide-quiet").checked = hide;
    this.waveform.wires = this.capture.wires.filter((wire) => !(hide && wire.isQuiet));
    element("extent").style.height = `${this.waveform.height}px`;
    // The console's list takes the room that the lanes do not need.
    if (this.console.lines.length) element("lanes").style.maxHeight = `${this.waveform.height + 2}px`;
    this.redraw();
  }

  redraw() {
    this.frame ||= requestAnimationFrame(() => {
      this.frame = 0;
      this.draw();
    });
  }

  draw() {
    const { marks } = this.capture;
    const [a, b] = this.cursors;
    const both = a !== null && b !== null;
    setText("cursor-a", a === null ? "–" : formatTime(this.view.absolute(a)));
    setText("cursor-b", b === null ? "–" : formatTime(this.view.absolute(b)));
    setText("delta", both ? formatLength(Math.abs(b - a)) : "–");
    setText("frequency", both && a !== b ? formatFrequency(Math.abs(b - a)) : "–");
    setText("matches", this.search.status);
    setText("violation-count", this.mark ? `${marks.indexOf(this.mark) + 1} of ${marks.length}` : `${marks.length}`);
    element("waveform").style.height = `${element("lanes").clientHeight}px`;
    this.waveform.draw(this);
    this.overview.draw();
  }

  /** Follows a link such as #t=28140000&span=5000; with none, opens at the first violation, or else on the activity. */
  open() {
    const link = new URLSearchParams(location.hash.slice(1));
    const [time, span] = ["t", "span"].map((name) => /^-?\d+$/.exec(link.get(name) ?? "")?.[0]);
    const { marks, origin, end } = this.capture;
    if (!time && this.capture.verdict !== "pass") this.console.follow(end);
    if (!time && !marks.length) return this.showActivity();
    if (!time) return this.showMark(marks.find(({ verdict }) => verdict === "fail") ?? marks[0]);
    const at = clamp(Number(BigInt(time) - origin), 0, end);
    this.console.follow(at);
    if (span) return this.view.show(at, Number(span));
    this.cursors[0] = at;
    this.view.reveal(at);
    this.showMark(marks.find((mark) => mark.at === at));
  }

  /** Leaves out the idle time before the first edge or label and after the last, if that is most of the capture. */
  showActivity() {
    const { wires, rows } = this.capture;
    const spans = [
      ...wires.filter((wire) => !wire.isQuiet && wire.times.length > 2).map(({ times }) => [times[2], times.at(-1)]),
      ...rows.filter((row) => row.name !== "harness" && row.starts.length).map(({ starts, reach }) => [starts[0], reach.at(-1)]),
    ];
    const [from, to] = [Math.min(...spans.map(([start]) => start)), Math.max(...spans.map(([, end]) => end))];
    if (to > from && to - from < this.view.whole / 2) this.view.show((from + to) / 2, (to - from) * 1.1);
  }

  /** Keeps the address a link to what is in view. */
  remember() {
    const { view } = this;
    history.replaceState(null, "", `#t=${view.absolute(view.middle)}&span=${Math.round(view.span)}`);
  }

  showMark(mark) {
    if (!mark) return;
    this.mark = mark;
    const isOutside = mark.at < 0 || mark.at > this.capture.end;
    Object.assign(element("violation"), { className: mark.verdict, hidden: false });
    setText("violation-heading", mark.heading + (isOutside ? " (outside the part that this page holds)" : ""));
    setText("violation-message", mark.message);
    this.view.reveal(mark.at, mark.wire);
    this.waveform.scrollTo(mark.wire);
    this.console.follow(mark.at);
  }

  /** Puts cursor A at a line of the console, and shows it between its neighbours. */
  showLine({ row, label }) {
    const { starts } = this.console;
    const before = starts[lastAtOrBefore(starts, label.start - 1)] ?? 0;
    const after = starts[lastAtOrBefore(starts, label.start) + 1] ?? this.view.whole;
    const nearest = Math.min(label.start - before || Infinity, after - label.start);
    this.view.show(label.start, Math.max(SHORTEST_LINE_SPAN, 4 * (label.end - label.start), 4 * nearest), 0.4);
    this.setCursor(0, label.start);
    this.waveform.scrollTo(row);
    this.console.follow(label.start, label);
  }

  stepMark(direction) {
    const { marks } = this.capture;
    const from = this.mark ? marks.indexOf(this.mark) : Math.max(-1, -direction - 1);
    this.showMark(marks.at((from + direction) % marks.length));
  }

  find(query) {
    this.search.find(query);
    this.redraw();
  }

  stepMatch(direction) {
    const { search, view } = this;
    search.step(direction, view.from);
    if (!search.current) return;
    if (isConsole(search.current.row)) return this.showLine(search.current);
    const { start, end, text, count = 1 } = search.current.label;
    const length = end - start;
    const pixelsToRead = (this.capture.texts[text].length + (count > 1 ? 6 : 2)) * count * this.waveform.pen.characterWidth;
    const readable = Math.max(length * 1.2, (length * view.width) / Math.max(60, pixelsToRead));
    if (length) view.show(start + length / 2, clamp(view.span, length * 1.2, readable));
    else view.reveal(start);
    this.waveform.scrollTo(search.current.row);
    this.console.follow(start);
  }

  /** The time at a point, or that of an edge close by: on the lane there if it has one, or else on any in view. */
  snap(x, y) {
    const time = this.view.time(x);
    const reach = SNAP_PIXELS * this.view.nanosPerPixel;
    const edgesNear = (lane) => {
      if (lane.labels) return [labelAt(lane, time, reach)].flatMap((label) => (label ? [label.start, label.end] : []));
      const i = Math.max(0, lastAtOrBefore(lane.times, time));
      return [...lane.times.subarray(i, i + 2)];
    };
    const nearest = (lanes) => lanes
      .flatMap((lane) => (lane ? edgesNear(lane) : []))
      .filter((edge) => Math.abs(edge - time) <= reach)
      .sort((a, b) => Math.abs(a - time) - Math.abs(b - time))[0];
    return nearest([this.waveform.laneAt(y)]) ?? nearest(this.waveform.placed.map(({ lane }) => lane)) ?? time;
  }

  setCursor(index, time) {
    this.cursors[index] = time === null ? null : clamp(Math.round(time), 0, this.capture.end);
    this.redraw();
  }

  /** In words, what lies at a point: a label's whole text, or a pulse's width. */
  describe(x, y) {
    const lane = this.waveform.laneAt(y);
    const time = this.view.time(x);
    if (!lane || x < this.view.left) return lane?.name ?? "";
    if (lane.labels) {
      const label = labelAt(lane, time, 0) ?? labelAt(lane, time, 5 * this.view.nanosPerPixel);
      return label ? wording(this.capture, lane, label) : "";
    }
    const i = lastAtOrBefore(lane.times, time);
    const length = (lane.times[i + 1] ?? this.capture.end) - lane.times[i];
    return `${lane.name} ${["low", "high", "unknown", "undriven"][lane.levels[i]]} for ${formatLength(length)}`;
  }
}
