// Reads what ViewerPage packed. Times are nanoseconds since capture.origin, so a double holds each exactly.

const FORMAT = 1;
const [LOW, HIGH, UNKNOWN, FLOATING] = [0, 1, 2, 3];

/** With several buses, a row's name begins with its bus's. */
const isTransactions = ({ name }) => /(^| )transactions$/.test(name);
const isConsole = ({ name }) => name === "console" || name === "typed";

/** The index of the last value at or below `limit` in a sorted array, or -1. */
function lastAtOrBefore(values, limit) {
  let low = 0;
  let high = values.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (values[middle] <= limit) low = middle + 1;
    else high = middle;
  }
  return low - 1;
}

class Unpacker {
  constructor(bytes) {
    this.bytes = bytes;
    this.at = 0;
    this.utf8 = new TextDecoder();
  }

  byte() {
    return this.bytes[this.at++];
  }

  // Multiplies, since a shift would cut the number to 32 bits.
  number() {
    let value = 0;
    for (let weight = 1; ; weight *= 128) {
      const byte = this.byte();
      value += (byte & 127) * weight;
      if (!(byte & 128)) return value;
    }
  }

  signed() {
    return (this.byte() ? -1 : 1) * this.number();
  }

  text() {
    const length = this.number();
    return this.utf8.decode(this.bytes.subarray(this.at, (this.at += length)));
  }

  list(read) {
    return Array.from({ length: this.number() }, read);
  }
}

function readWire(input, end) {
  const [name, line, count] = [input.text(), input.text(), input.number()];
  const times = new Float64Array(count + 1);
  const levels = new Uint8Array(count + 1);
  const gaps = { starts: [], ends: [] };
  let edges = 0;
  levels[0] = UNKNOWN;
  for (let i = 1; i <= count; i++) {
    levels[i] = input.byte();
    times[i] = times[i - 1] + input.number();
    if (levels[i] + levels[i - 1] === LOW + HIGH) edges++;
  }
  for (let i = levels.indexOf(UNKNOWN); i >= 0; i = levels.indexOf(UNKNOWN, i + 1)) {
    const until = i < count ? times[i + 1] : end;
    if (until === times[i]) continue;
    gaps.starts.push(times[i]);
    gaps.ends.push(until);
  }
  return { name: line ? `${line} (${name})` : name, line: line || name, times, levels, gaps, edges };
}

function readRow(input) {
  const [name, count] = [input.text(), input.number()];
  let start = 0;
  const labels = Array.from({ length: count }, () => {
    start += input.signed();
    return { start, end: start + input.number(), text: input.number(), isError: input.byte() === 1 };
  }).sort((a, b) => a.start - b.start);
  // Labels may overlap, so the search for the first one in view goes by the furthest end so far.
  const [starts, reach, errorsBefore] = [new Float64Array(count), new Float64Array(count), new Uint32Array(count + 1)];
  labels.forEach((label, i) => {
    starts[i] = label.start;
    reach[i] = Math.max(label.end, i ? reach[i - 1] : -Infinity);
    errorsBefore[i + 1] = errorsBefore[i] + label.isError;
  });
  return { name, labels, starts, reach, errorsBefore };
}

function readMark(input) {
  return { at: input.signed(), line: input.text(), verdict: input.text(), heading: input.text(), message: input.text() };
}

/** The byte in a label such as "41" or "data-read 41 (parity)", as a character; or else "". */
function byteOf(text) {
  const hex = /^(?:data\S* )?([0-9A-F]{2})(?: \(|$)/.exec(text)?.[1];
  return hex ? String.fromCharCode(parseInt(hex, 16)) : "";
}

/** A label's text for so many columns: only a word's value if they are few, and on a serial line its character too. */
function wording({ texts, bytes }, row, { text }, columns = Infinity) {
  if (isConsole(row)) return texts[text];
  if (texts[text].length > columns) return texts[text].replace(/^(address|data)\S* (?=[0-9A-F]+$)/, "");
  const spelt = `${texts[text]} '${bytes[text]}'`;
  return /(^| )[rt]x$/.test(row.name) && /[ -~]/.test(bytes[text]) && spelt.length <= columns ? spelt : texts[text];
}

function levelAt(wire, time) {
  return wire.levels[lastAtOrBefore(wire.times, time)];
}

/** Whether a wire always did what the harness drove on it. */
function follows(wire, driven) {
  const agrees = (time) => levelAt(driven, time) > HIGH || levelAt(driven, time) === levelAt(wire, time);
  return wire.times.every(agrees) && driven.times.every(agrees);
}

/** Finds each mark's wire, and the wires that have nothing to show. */
function relate({ wires, marks }) {
  const byLine = new Map(wires.map((wire) => [wire.line.toLowerCase(), wire]));
  for (const wire of wires) {
    const real = wire.line.endsWith(".driven") && byLine.get(wire.line.toLowerCase().replace(/\.driven$/, ""));
    wire.isDriven = Boolean(real);
    wire.isQuiet = real ? follows(real, wire) : wire.times.length <= 2;
  }
  for (const mark of marks) {
    mark.wire = byLine.get(mark.line.toLowerCase());
    if (mark.wire) mark.wire.isQuiet = false;
  }
}

async function readCapture(base64) {
  const binary = atob(base64);
  const packed = new Uint8Array(binary.length);
  for (let i = 0; i < packed.length; i++) packed[i] = binary.charCodeAt(i);
  const inflated = new Blob([packed]).stream().pipeThrough(new DecompressionStream("deflate"));
  const input = new Unpacker(new Uint8Array(await new Response(inflated).arrayBuffer()));
  if (input.number() !== FORMAT) throw new Error("its data has another format");
  const capture = { title: input.text(), verdict: input.text(), summary: input.text() };
  capture.origin = BigInt(input.text());
  capture.end = input.number();
  capture.marks = input.list(() => readMark(input));
  capture.wires = input.list(() => readWire(input, capture.end));
  capture.texts = input.list(() => input.text());
  capture.bytes = capture.texts.map(byteOf);
  capture.rows = input.list(() => readRow(input));
  relate(capture);
  return capture;
}
