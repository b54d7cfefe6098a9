const HEX_BYTES = /^(0x)?[0-9a-f]{2}([\s,]+(0x)?[0-9a-f]{2})*$/;

/** The labels whose text holds what was typed, and the runs of bytes that spell it. Ignores case, and goes by time. */
class Search {
  constructor(capture) {
    this.capture = capture;
    this.find("");
  }

  find(query) {
    this.query = query.trim().toLowerCase();
    this.matching = this.query ? this.capture.texts.map((text) => text.toLowerCase().includes(this.query)) : [];
    this.hits = (this.query ? this.capture.rows : [])
      .flatMap((row) => [...row.labels.filter((label) => this.matches(label)), ...this.runs(row)].map((label) => ({ row, label })))
      .sort((a, b) => a.label.start - b.label.start);
    this.index = -1;
  }

  /** Where a row's bytes are those typed, as hex such as "0d 0a" or as text. Each run comes as one long label. */
  runs(row) {
    const { query, capture: { bytes } } = this;
    const isHex = HEX_BYTES.test(query);
    // One or two digits are found in the labels' own text.
    if (isConsole(row) || query.length < (isHex ? 3 : 2)) return [];
    const words = row.labels.filter(({ text }) => bytes[text]);
    const sent = words.map(({ text }) => bytes[text]).join("");
    const [within, wanted] = isHex
      ? [sent, String.fromCharCode(...query.split(/[\s,]+/).map((hex) => parseInt(hex, 16)))]
      : [sent.toLowerCase(), query];
    const [runs, count] = [[], wanted.length];
    for (let i = within.indexOf(wanted); i >= 0; i = within.indexOf(wanted, i + count)) {
      runs.push({ ...words[i], end: words[i + count - 1].end, count });
    }
    return runs;
  }

  matches(label) {
    return this.matching[label.text];
  }

  get current() {
    return this.hits[this.index];
  }

  /** Goes to the next or the previous hit, and around at the ends. The first step starts from `time`. */
  step(direction, time) {
    const count = this.hits.length;
    if (!count) return;
    const ahead = () => Math.max(0, this.hits.findIndex(({ label }) => label.start >= time));
    this.index = (count + (this.current ? this.index + direction : ahead() + Math.min(0, direction))) % count;
  }

  get status() {
    if (!this.hits.length) return this.query && "no match";
    return this.current ? `${this.index + 1} of ${this.hits.length}` : `${this.hits.length} found`;
  }
}
