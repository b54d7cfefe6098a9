// Turns the pointer, the keys and the buttons into calls on the viewer, and starts it.

const DRAG_PIXELS = 4;

function listenToWaveform(viewer) {
  const { view } = viewer;
  const canvas = element("waveform");
  const cursorAt = (x) => viewer.cursors.findIndex((time) => time !== null && Math.abs(view.x(time) - x) <= 6);
  const put = (cursor, { offsetX, offsetY, altKey }) =>
    viewer.setCursor(cursor, altKey ? view.time(offsetX) : viewer.snap(offsetX, offsetY));
  let drag;
  canvas.onpointerdown = (event) => {
    if (event.offsetX < view.left) return;
    canvas.setPointerCapture(event.pointerId);
    drag = { x: event.offsetX, cursor: cursorAt(event.offsetX), hasMoved: false };
  };
  canvas.onpointermove = (event) => {
    const x = event.offsetX;
    if (!drag) {
      canvas.style.cursor = cursorAt(x) < 0 ? "" : "ew-resize";
      setText("pointed", (canvas.title = viewer.describe(x, event.offsetY)));
    } else if ((drag.hasMoved ||= Math.abs(x - drag.x) >= DRAG_PIXELS)) {
      if (drag.cursor < 0) view.pan(drag.x - x);
      else put(drag.cursor, event);
      drag.x = x;
    }
  };
  canvas.onpointerup = (event) => {
    if (drag && !drag.hasMoved) {
      put(event.shiftKey || event.button === 2 ? 1 : 0, event);
      viewer.console.follow(viewer.snap(event.offsetX, event.offsetY));
    }
    drag = undefined;
  };
  canvas.onpointercancel = () => (drag = undefined);
  canvas.oncontextmenu = (event) => event.preventDefault();
  canvas.addEventListener("wheel", (event) => {
    // Over the names, the wheel scrolls the channels.
    if (event.offsetX < view.left) return;
    event.preventDefault();
    const [across, down] = [event.deltaX, event.deltaY].map((delta) => delta * (event.deltaMode ? 30 : 1));
    if (event.shiftKey || Math.abs(across) > Math.abs(down)) view.pan(across || down);
    else view.zoom(2 ** (-down / 200), view.time(event.offsetX));
  }, { passive: false });
}

function listenToOverview({ view }) {
  const canvas = element("overview");
  canvas.onpointermove = (event) => {
    if (canvas.hasPointerCapture(event.pointerId)) view.show((event.offsetX / canvas.clientWidth) * view.whole, view.span);
  };
  canvas.onpointerdown = (event) => {
    canvas.setPointerCapture(event.pointerId);
    canvas.onpointermove(event);
  };
}

function listenToKeys(viewer) {
  const { view } = viewer;
  const lanes = element("lanes");
  const search = element("search");
  const commands = [
    { keys: ["+", "="], button: "zoom-in", run: () => view.zoom(2) },
    { keys: ["-"], button: "zoom-out", run: () => view.zoom(0.5) },
    { keys: ["f", "0"], button: "fit", run: () => view.fit() },
    { keys: ["n"], button: "next-match", run: () => viewer.stepMatch(1) },
    { keys: ["N"], button: "previous-match", run: () => viewer.stepMatch(-1) },
    { keys: ["v"], button: "next-violation", run: () => viewer.stepMark(1) },
    { keys: ["V"], button: "previous-violation", run: () => viewer.stepMark(-1) },
    { keys: ["ArrowLeft"], run: () => view.pan(-view.width / 5) },
    { keys: ["ArrowRight"], run: () => view.pan(view.width / 5) },
    { keys: ["ArrowUp"], run: () => lanes.scrollBy(0, -LANE) },
    { keys: ["ArrowDown"], run: () => lanes.scrollBy(0, LANE) },
    { keys: ["Home"], run: () => view.show(0, view.span) },
    { keys: ["End"], run: () => view.show(view.whole, view.span) },
    { keys: ["Escape"], run: () => [0, 1].forEach((cursor) => viewer.setCursor(cursor, null)) },
    { keys: ["/"], run: () => [search.focus(), search.select()] },
  ];
  for (const { button, run } of commands) if (button) element(button).onclick = run;
  search.oninput = () => viewer.find(search.value);
  addEventListener("keydown", (event) => {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    const inSearch = { Enter: () => viewer.stepMatch(event.shiftKey ? -1 : 1), Escape: () => lanes.focus() };
    const run = event.target === search ? inSearch[event.key] : commands.find(({ keys }) => keys.includes(event.key))?.run;
    if (!run) return;
    event.preventDefault();
    run();
  });
}

function start(capture) {
  const viewer = new Viewer(capture);
  listenToWaveform(viewer);
  listenToOverview(viewer);
  listenToKeys(viewer);
  element("hide-quiet").onchange = (event) => viewer.hideQuiet(event.target.checked);
  element("lanes").onscroll = () => viewer.redraw();
  new ResizeObserver(() => viewer.redraw()).observe(element("lanes"));
  addEventListener("hashchange", () => viewer.open());
  // Browsers limit how often the address may change, so it waits for a pause.
  let pause;
  for (const type of ["wheel", "pointerup", "keyup"]) {
    addEventListener(type, () => {
      clearTimeout(pause);
      pause = setTimeout(() => viewer.remember(), 400);
    });
  }
  viewer.draw();
  viewer.open();
  return viewer;
}

/** Gives the viewer once it has drawn, for scripts that drive the page. */
window.ready = readCapture(element("data").textContent).then(start);
window.ready.catch((problem) => {
  setText("title", `This page cannot be shown: ${problem.message}`);
  console.error(problem);
});
