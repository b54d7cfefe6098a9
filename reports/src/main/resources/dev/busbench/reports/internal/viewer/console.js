// The console's lines as a list under the waveform. They are set as text, never as markup.

class ConsoleList {
  constructor(list, view, onChoice) {
    const { rows, texts } = view.capture;
    this.list = list;
    this.lines = rows.filter(isConsole)
      .flatMap((row) => row.labels.map((label) => ({ row, label })))
      .sort((a, b) => a.label.start - b.label.start);
    this.starts = this.lines.map(({ label }) => label.start);
    const scale = Number(view.absolute(view.whole));
    const all = document.createDocumentFragment();
    for (const line of this.lines) {
      const [button, time, text] = ["button", "time", "span"].map((tag) => document.createElement(tag));
      time.textContent = formatInstant(view.absolute(line.label.start), scale);
      text.textContent = texts[line.label.text];
      button.className = line.label.isError ? "fail" : line.row.name;
      button.append(time, text);
      button.onclick = () => onChoice(line);
      all.append((line.button = button));
    }
    list.append(all);
    list.hidden = !this.lines.length;
  }

  /** Marks the line of a label, or else the last that began by then. */
  follow(time, label) {
    const line = this.lines.find((one) => one.label === label) ?? this.lines[Math.max(0, lastAtOrBefore(this.starts, time))];
    this.current?.button.removeAttribute("aria-current");
    this.current = line;
    line?.button.setAttribute("aria-current", "true");
    line?.button.scrollIntoView({ block: "nearest" });
  }
}

/** With the same decimals in every line, so that the times stand in a column. */
function formatInstant(nanos, scale) {
  return scale >= 1e10 ? `${(Number(nanos) / 1e9).toFixed(4)} s` : `${(Number(nanos) / 1e6).toFixed(3)} ms`;
}
