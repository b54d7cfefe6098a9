/** The labels whose text holds what was typed, ignoring case, in order of time. */
class Search {
  constructor(capture) {
    this.capture = capture;
    this.find("");
  }

  find(query) {
    this.query = query.trim().toLowerCase();
    this.matching = this.query ? this.capture.texts.map((text) => text.toLowerCase().includes(this.query)) : [];
    this.hits = this.capture.rows
      .flatMap((row) => (this.query ? row.labels : []).filter((label) => this.matches(label)).map((label) => ({ row, label })))
      .sort((a, b) => a.label.start - b.label.start);
    this.index = -1;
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
