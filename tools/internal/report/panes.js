// The panes: finding their parts, lighting up counterparts, and drawing marks.

const byId = id => document.getElementById(id);
const data = JSON.parse(byId("data").textContent);
for (const list of ["links", "marks", "tracks", "signals", "story"]) data[list] ??= [];

function svg(parent, name, attributes, text) {
  const element = document.createElementNS("http://www.w3.org/2000/svg", name);
  for (const [key, value] of Object.entries(attributes)) element.setAttribute(key, value);
  if (text !== undefined) element.textContent = text;
  return parent.appendChild(element);
}

// A spot is the elements of a pane that share a key.
const panes = [...document.querySelectorAll(".pane")].map(figure => {
  const pane = { view: figure.querySelector(".view"), scene: figure.querySelector(".scene"), spots: new Map() };
  for (const element of figure.querySelectorAll("[data-key]")) {
    const key = element.dataset.key;
    if (!pane.spots.has(key)) pane.spots.set(key, { pane, elements: [], partners: [] });
    pane.spots.get(key).elements.push(element);
    pane.spots.get(key).main = element;
  }
  const picture = figure.querySelector(".picture");
  if (picture) {
    const { width, height } = picture.viewBox.baseVal;
    pane.left = -pane.scene.transform.baseVal[0].matrix.e;
    pane.right = pane.left + width;
    picture.style.setProperty("--width", width + "px");
    // A picture that one sheet would make too small to read runs over several.
    picture.classList.toggle("fits", height < 1500 || height < 1.2 * width);
  }
  return pane;
});
const spotOf = ({ p, k }) => panes[p].spots.get(k);

// Measuring waits for a layout, so it is done for many spots before any of them changes.
function measure(spots) {
  for (const spot of spots) {
    if (spot.pane.scene) spot.box ??= (spot.main.querySelector(".solid") ?? spot.main).getBBox();
  }
}

// reveal scrolls a column, but never the page, so that nothing moves under the pointer.
function reveal(spot) {
  const view = spot.pane.view, column = view.closest(".column"), frame = column.getBoundingClientRect(), box = spot.main.getBoundingClientRect();
  const top = Math.max(frame.top, 0), bottom = Math.min(frame.bottom, innerHeight);
  if (box.top < top || box.bottom > bottom) column.scrollTop += (box.top + box.bottom - top - bottom) / 2;
  if (spot.pane.scene && (box.left < frame.left || box.right > frame.right)) view.scrollLeft += (box.left + box.right - frame.left - frame.right) / 2;
}

let lit = [];
function light(spot) {
  if (lit[0] === spot) return;
  for (const each of lit) {
    each.halo?.remove();
    for (const element of each.elements) element.classList.remove("lit");
  }
  lit = spot ? [spot, ...spot.partners] : [];
  measure(lit);
  for (const each of lit) {
    for (const element of each.elements) element.classList.add("lit");
    if (!each.box) continue;
    const { x, y, width, height } = each.box;
    each.halo = svg(each.pane.scene, "rect", { class: "halo", x: x - 5, y: y - 5, width: width + 10, height: height + 10, rx: 5 });
    each.pane.scene.prepend(each.halo);
  }
  const revealed = new Set();
  for (const each of lit) {
    const column = each.pane.view.closest(".column");
    if (each !== spot && !revealed.has(column)) reveal(each);
    revealed.add(column);
  }
}

for (const [from, to] of data.links) {
  const a = spotOf(from), b = spotOf(to);
  if (a && b) a.partners.push(b), b.partners.push(a);
}

// A pane is one stop of the Tab key, and the arrow keys move within it.
for (const pane of panes) {
  const linked = [...pane.spots.values()].filter(spot => spot.partners.length);
  if (!linked.length) continue;
  const spotAt = event => {
    const spot = pane.spots.get(event.target.closest("[data-key]")?.dataset.key);
    return spot?.partners.length ? spot : undefined;
  };
  for (const spot of linked) {
    spot.main.classList.add("linked");
    spot.main.setAttribute("role", "link");
    spot.main.tabIndex = -1;
  }
  let stop = linked[0];
  stop.main.tabIndex = 0;
  pane.view.tabIndex = -1;
  pane.view.addEventListener("mouseover", event => light(spotAt(event)));
  pane.view.addEventListener("mouseleave", () => light(stop.main === document.activeElement ? stop : undefined));
  pane.view.addEventListener("focusout", () => light(undefined));
  pane.view.addEventListener("focusin", event => {
    const spot = spotAt(event);
    if (!spot) return;
    stop.main.tabIndex = -1;
    stop = spot;
    stop.main.tabIndex = 0;
    light(spot);
  });
  pane.view.addEventListener("keydown", event => {
    const i = linked.indexOf(spotAt(event));
    if (i < 0 || event.altKey || event.ctrlKey || event.metaKey) return;
    const to = { ArrowDown: linked[i + 1], ArrowUp: linked[i - 1], Home: linked[0], End: linked.at(-1), Enter: linked[i].partners[0] };
    if (!(event.key in to)) return;
    event.preventDefault();
    to[event.key]?.main.focus();
  });
}

const notKept = "(not kept)";

// A track is a list of [frame, text], or [frame, text, step, frames] while the number in the text counts.
function textAt(track, frame) {
  let low = 0, high = track.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (track[middle][0] <= frame) low = middle + 1; else high = middle;
  }
  if (low === 0) return "";
  const [from, text, step, frames] = track[low - 1];
  return frames ? text.replace(/-?\d+/, n => Number(n) + step * Math.min(frame - from, frames)) : text;
}

const marks = data.marks.map(mark => ({ look: mark.look, track: data.tracks[mark.t], spot: spotOf(mark), text: "" })).filter(mark => mark.spot);
measure(marks.map(mark => mark.spot));

const shortened = (text, most) => [...text].length > most ? [...text].slice(0, Math.max(most - 1, 0)).join("") + "…" : text;

// tag labels a part of a picture: a value by its wire, a token at the upper left corner, and an alarm below.
function tag({ spot, look, text }) {
  const bit = text === "TRUE" ? "1" : text === "FALSE" ? "0" : "", label = look === "value" ? bit || shortened(text, 18) : text;
  const width = 6.1 * [...label].length + 5, { x, y, width: w, height: h } = spot.box, given = (spot.elements.find(element => element.dataset.x) ?? spot.main).dataset;
  const at = look === "alarm" ? [Math.max(Math.min(x + (w - width) / 2, spot.pane.right - width - 2), spot.pane.left), y + h + (w < 30 ? 13 : 4)]
    : spot.main.matches(".place") ? [x + (w - width) / 2, y + h / 2]
    : look === "active" ? [x + 6 - width, y]
    : given.x ? [Number(given.x) + (bit ? 4 : 0), Number(given.y) + (bit ? 8 : 0)] : [x + w + 2, y - 2];
  const strong = look !== "value" || text === "TRUE";
  const group = svg(spot.pane.scene, "g", { class: `tag${strong ? " strong" : ""}${look === "alarm" ? " warning" : ""}`, transform: `translate(${at})`, "data-for": spot.main.dataset.key });
  svg(group, "rect", { y: -6, width, height: 12, rx: 3 });
  svg(group, "text", { x: width / 2, y: 3.5, "text-anchor": "middle" }, label);
  return group;
}

// drawMarks returns those that have got a new text.
function drawMarks(frame) {
  const fresh = [];
  for (const mark of marks) {
    const { spot, look } = mark, text = textAt(mark.track, frame);
    if (text === mark.text) continue;
    mark.text = text;
    if (text) fresh.push(mark);
    mark.label?.remove();
    for (const element of spot.elements) {
      if (look === "value") element.classList.toggle("on", text === "TRUE"); else element.classList.toggle(look, text !== "" && text !== notKept);
    }
    if (!spot.pane.scene && look === "value") {
      spot.main.textContent = text;
    } else if (text && !spot.pane.scene && look === "alarm") {
      mark.label = spot.main.appendChild(Object.assign(document.createElement("span"), { className: "badge", textContent: text }));
    } else if (text && text !== notKept && look === "taken" && spot.main.matches(".contact, .coil")) {
      const { x, y, width, height } = spot.box;
      mark.label = svg(spot.pane.scene, "rect", { class: "closed", x: x + 2, y: y + height + 2, width: width - 4, height: 3 });
    } else if (text && spot.pane.scene && look !== "taken") {
      mark.label = tag(mark);
    }
  }
  return fresh;
}
