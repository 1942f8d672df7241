// The timing diagram. A column is a frame, or a gap of frames in which nothing changes but steady counts.

const shortCount = 6;

// changeFrames lists, in order, the frames in which something happens.
function changeFrames(tracks) {
  const frames = new Set([0, data.frames - 1, data.loop, ...data.story.map(event => event.frame)]);
  for (const track of tracks) {
    for (const [from, , , count = 0] of track) {
      frames.add(from).add(from + count);
      for (let i = 1; i < count && count < shortCount; i++) frames.add(from + i);
    }
  }
  return [...frames].sort((a, b) => a - b);
}

function columnsOf(frames) {
  const columns = [];
  let next = 0;
  for (const frame of frames) {
    if (frame - next > 2) columns.push({ from: next, to: frame - 1 }), next = frame;
    for (; next <= frame; next++) columns.push({ from: next, to: next });
  }
  return columns;
}

const frameNumber = frame => data.scans ? frame - 1 : frame;
const rowHeight = 20, charWidth = 7;

// layoutOf shares a width among names, values and as many columns as stay readable.
function layoutOf(signals, columns, width) {
  const longest = signals.reduce((most, s) => Math.max(most, [...s.name].length + (s.flag ? s.flag.length + 3 : 0)), 8);
  const names = Math.min(longest + 2, Math.floor(width / 3 / charWidth)), values = 11, left = (names + values + 2) * charWidth;
  const least = Math.max(26, (String(data.frames).length + 1) * charWidth);
  const count = Math.max(1, Math.min(columns.length, Math.floor((width - left) / least)));
  return { width, names, values, left, count, step: Math.max(least, Math.min(110, Math.floor((width - left - 1) / count))) };
}

function drawWave(picture, track, columns, x, y) {
  const isBit = track.every(([, text]) => text === "TRUE" || text === "FALSE" || text === "" || text === notKept);
  const top = y + 3, bottom = y + rowHeight - 3, pieces = [];
  columns.forEach((column, i) => {
    const [first, last] = [column.from, column.to].map(frame => textAt(track, frame)), text = first === last ? first : first + " … " + last;
    if (pieces.at(-1)?.text === text) pieces.at(-1).right = x(i + 1); else pieces.push({ text, left: x(i), right: x(i + 1) });
  });
  let path = "", joined = false;
  for (const { text, left, right } of pieces) {
    const level = isBit ? { TRUE: top, FALSE: bottom }[text] : undefined;
    if (level === top) svg(picture, "rect", { class: "high", x: left, y: top, width: right - left, height: bottom - top });
    if (level) path += `${joined ? "L" : "M"}${left},${level}H${right}`;
    joined = Boolean(level);
    if (level || text === "") continue;
    const middle = (top + bottom) / 2, room = Math.floor((right - left - 5) / charWidth);
    svg(svg(picture, "path", { class: "bus", d: `M${left},${middle}L${left + 3},${top}H${right - 3}L${right},${middle}L${right - 3},${bottom}H${left + 3}Z` }), "title", {}, text);
    svg(picture, "text", { x: (left + right) / 2, y: bottom - 3, "text-anchor": "middle", "pointer-events": "none" }, shortened(text.length > room ? text.replaceAll("T#", "") : text, room));
  }
  svg(picture, "path", { class: "wave", d: path });
}

// drawTiming draws some columns, with a cursor at a frame and the values there.
function drawTiming(parent, signals, columns, { width, names, values, left, step }, frame) {
  const x = i => left + i * step, groups = signals.filter((s, i) => s.group !== signals[i - 1]?.group).length;
  const height = (signals.length + groups) * rowHeight + 2, end = x(columns.length);
  const axis = svg(parent, "svg", { class: "waves axis", width, height: 18, viewBox: `0 0 ${width} 18`, "aria-hidden": true });
  const picture = svg(parent, "svg", { class: "waves", width, height, viewBox: `0 0 ${width} ${height}` });
  svg(axis, "text", { x: left - charWidth, y: 13, "text-anchor": "end" }, data.scans ? "scan" : "step");
  columns.forEach(({ from, to }, i) => {
    if (from < to) svg(picture, "rect", { class: "gap", x: x(i), width: step, height });
    svg(picture, "path", { class: "grid", d: `M${x(i)},0V${height}` });
    const range = `${frameNumber(from)}–${frameNumber(to)}`, start = step < 40 ? "·" : "start";
    const label = from < to ? (range.length * charWidth < step ? range : "⋯") : from === 0 ? start : (from === data.loop ? "↻" : "") + frameNumber(from);
    svg(axis, "text", { x: x(i + .5), y: 13, "text-anchor": "middle", class: from <= frame && frame <= to ? "now" : "" }, label);
  });
  const current = columns.findIndex(({ from, to }) => from <= frame && frame <= to);
  if (current >= 0) svg(picture, "rect", { class: "cursor", x: x(current) + .5, y: .5, width: step - 1, height: height - 1 });
  let y = 0;
  signals.forEach((signal, i) => {
    if (signal.group !== signals[i - 1]?.group) {
      svg(picture, "text", { class: "group", y: y + 15 }, signal.group);
      y += rowHeight;
    }
    const track = data.tracks[signal.t], row = svg(picture, "g", { class: "signal", "data-name": signal.name, "data-group": signal.group });
    const flag = signal.flag ? ` [${signal.flag}]` : "";
    svg(row, "title", {}, `${signal.name}: ${textAt(track, frame)}`);
    svg(row, "text", { x: charWidth, y: y + 14, class: flag ? "flagged" : "" }, shortened(signal.name, names - flag.length - 1) + flag);
    if (current >= 0) svg(row, "text", { x: left - charWidth, y: y + 14, "text-anchor": "end", class: "now" }, shortened(textAt(track, frame), values));
    drawWave(row, track, columns, x, y);
    y += rowHeight;
  });
  svg(picture, "path", { class: "grid", d: `M${end},0V${height}` });
}
