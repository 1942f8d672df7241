// Stepping through a run.

function startRun() {
  const last = data.frames - 1, story = new Map(data.story.map(event => [event.frame, event.text]));
  let frame = last, signals, changes, columns, layout, shown = [];

  function timeOf(frame) {
    const ms = (frame - 1) * data.cycle / 1e6;
    return ms < 1000 ? `${+ms.toFixed(6)} ms` : `${+(ms / 1000).toFixed(9)} s`;
  }

  function describe(frame) {
    if (frame === 0) return "At the start.";
    const place = data.scans ? `After scan ${frame - 1}${data.cycle ? ", at " + timeOf(frame) : ""}` : `After step ${frame} of ${last}`;
    return place + (frame === last ? ", the last." : ".");
  }

  function chooseSignals() {
    signals = data.signals.filter(signal => !signal.minor || byId("all").checked);
    const tokens = marks.filter(mark => mark.look === "active").map(mark => mark.track);
    changes = changeFrames([...signals.map(signal => data.tracks[signal.t]), ...tokens]);
    columns = columnsOf(changes);
  }

  function drawDeck() {
    const timing = byId("timing"), scrolled = timing.scrollTop;
    layout = layoutOf(signals, columns, Math.max(timing.offsetWidth - 18, 300));
    // The window stays put while the cursor is in it.
    let first = columns.indexOf(shown[0]);
    const current = columns.findIndex(column => frame <= column.to);
    if (first < 0 || current < first || current >= first + layout.count) first = current - (layout.count >> 1);
    first = Math.max(0, Math.min(first, columns.length - layout.count));
    shown = columns.slice(first, first + layout.count);
    timing.replaceChildren();
    drawTiming(timing, signals, shown, layout, frame);
    timing.scrollTop = scrolled;
  }

  // Paper gets the beginning and the end of a long run.
  function drawStrips() {
    const strips = byId("strips"), paper = layoutOf(signals, columns, 900), count = Math.ceil(columns.length / paper.count);
    strips.replaceChildren(strips.firstElementChild);
    const add = className => strips.appendChild(Object.assign(document.createElement("div"), { className }));
    for (let i = 0; i < count; i++) {
      if (i === 2 && count > 6) {
        add("note").textContent = `The ${data.scans ? "scans" : "steps"} from ${frameNumber(columns[i * paper.count].from)} to ${frameNumber(columns[(count - 4) * paper.count - 1].to)} are not printed.`;
        i = count - 4;
      }
      drawTiming(add("strip"), signals, columns.slice(i * paper.count, (i + 1) * paper.count), paper, frame);
    }
  }

  // follow scrolls to where a token has gone, unless some of what has just been marked is in view.
  function follow(fresh) {
    const bottom = byId("deck").getBoundingClientRect().top, boxes = fresh.map(mark => mark.spot.main.getBoundingClientRect());
    if (!fresh.length) return;
    const seen = boxes.findIndex(box => box.top >= 0 && box.bottom <= bottom);
    if (seen < 0) scrollBy(0, Math.max(boxes[0].top - bottom / 2, byId("show").getBoundingClientRect().top));
    reveal(fresh[Math.max(seen, 0)].spot);
  }

  function go(to) {
    frame = Math.max(0, Math.min(last, to));
    const fresh = drawMarks(frame);
    drawDeck();
    byId("when").textContent = describe(frame);
    byId("what").textContent = story.get(frame) ?? "";
    byId("printed").textContent = "The pictures show one moment of the run. " + describe(frame);
    byId("slider").value = frame;
    byId("slider").setAttribute("aria-valuetext", describe(frame));
    byId("goto").value = frameNumber(frame) < 0 ? "" : frameNumber(frame);
    for (const id of ["first", "earlier", "back"]) byId(id).setAttribute("aria-disabled", frame === 0);
    for (const id of ["next", "later", "last"]) byId(id).setAttribute("aria-disabled", frame === last);
    if (byId("deck").matches(".docked")) follow(fresh.filter(mark => mark.look === "active"));
  }

  function visit(to) {
    go(to);
    byId("show").scrollIntoView();
    dock();
    const showing = look => marks.filter(mark => mark.look === look && mark.text);
    follow(showing("alarm").length ? showing("alarm") : showing("active"));
    byId(frame === last ? "back" : "next").focus({ preventScroll: true });
  }

  const moves = {
    first: () => 0, back: () => frame - 1, next: () => frame + 1, last: () => last,
    earlier: () => changes.findLast(change => change < frame) ?? 0,
    later: () => changes.find(change => change > frame) ?? last,
  };
  for (const [id, move] of Object.entries(moves)) byId(id).addEventListener("click", () => go(move()));
  document.addEventListener("keydown", event => {
    if (event.altKey || event.ctrlKey || event.metaKey || event.target.id === "goto") return;
    const keys = event.shiftKey ? { ArrowLeft: "earlier", ArrowRight: "later" } : { ArrowLeft: "back", ArrowRight: "next", Home: "first", End: "last" };
    // A picture that is wider than its pane needs the arrow keys itself.
    const scrolls = event.target.matches(".view") && event.target.scrollWidth > event.target.clientWidth && !event.shiftKey;
    if (!keys[event.key] || scrolls) return;
    event.preventDefault();
    go(moves[keys[event.key]]());
  });
  byId("slider").max = last;
  byId("slider").addEventListener("input", event => go(event.target.valueAsNumber));
  byId("goto").max = frameNumber(last);
  byId("goto").addEventListener("change", ({ target }) => go(target.value === "" ? frame : Math.round(target.valueAsNumber) + (data.scans ? 1 : 0)));
  byId("more").hidden = !data.signals.some(signal => signal.minor);
  byId("all").addEventListener("change", () => (chooseSignals(), drawDeck()));
  byId("timing").addEventListener("click", event => {
    const column = shown[Math.floor((event.clientX - byId("timing").getBoundingClientRect().left - layout.left) / layout.step)];
    if (column) go(column.from);
  });
  for (const button of document.querySelectorAll("[data-frame]")) button.addEventListener("click", () => visit(Number(button.dataset.frame)));
  byId("where").addEventListener("click", () => visit(last));
  // The deck follows the reader down the pictures, once they are in view.
  const dock = () => byId("deck").classList.toggle("docked", byId("show").getBoundingClientRect().top < innerHeight / 3);
  addEventListener("scroll", dock);
  addEventListener("resize", () => (dock(), drawDeck()));
  addEventListener("beforeprint", drawStrips);

  const has = (look, selector) => marks.some(mark => mark.look === look && mark.spot.main.matches(selector));
  byId("legend").append(Object.assign(document.createElement("span"), {
    className: "screen", textContent: "The page opens at the end of the run. ← and → step, with Shift to the next change; Home and End go to either end. ",
  }), [
    has("active", "g") && "● marks what is active.",
    marks.some(mark => mark.track.some(([, text]) => text === "next") && mark.look === "active") && "A step marked “next” has its token, and is active from the next scan on.",
    has("taken", ".transition, .edge") && "A heavy transition has just been taken.",
    has("taken", ".contact, .coil") && "An underlined contact is closed, and an underlined coil is on.",
    has("value", "g") && "A wire shows the value last read from it in this scan: 1 and heavy for TRUE, 0 for FALSE, nothing if it was not read.",
    has("taken", ".line") && "▸ marks a line that ran. A variable shows the value that was read or written there.",
  ].filter(Boolean).join(" "));

  chooseSignals();
  go(last);
  dock();
  drawStrips();
}

if (data.frames) startRun(); else drawMarks(0);
