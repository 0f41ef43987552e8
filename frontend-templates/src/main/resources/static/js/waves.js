// Draws the waves of each [data-waves] element of shared/transcript.html as it nears the screen.
// Its address gives an array with one item a probe: null, or {seconds, hb, hr} and, optionally,
// the model's windows on that probe as [{startSeconds, endSeconds}].
// Wrapped and importing by function, so that it loads as a module or as a plain script.
(() => {
  const UPLOT = "/webjars/uplot/1.6.30/dist/";
  const HEIGHT = 125;
  const HB_SCALE = 1000;
  let library;

  const colour = (name) => getComputedStyle(document.documentElement).getPropertyValue(name);

  function add(parent, tag, properties = {}) {
    return parent.appendChild(Object.assign(document.createElement(tag), properties));
  }

  function loadLibrary() {
    library ??= Promise.all([
      import(`${UPLOT}uPlot.esm.js`),
      new Promise((onload) => add(document.head, "link", { rel: "stylesheet", href: `${UPLOT}uPlot.min.css`, onload })),
    ]).then(([module]) => module.default);
    return library;
  }

  function shade(chart, answerSeconds, windows) {
    const { ctx, bbox } = chart;
    const band = (from, to) => {
      const left = chart.valToPos(from, "x", true);
      return [left, bbox.top, chart.valToPos(to, "x", true) - left, bbox.height];
    };
    ctx.save();
    ctx.fillStyle = colour("--answer-period");
    ctx.fillRect(...band(0, answerSeconds));
    ctx.fillStyle = colour("--model-window");
    ctx.strokeStyle = colour("--simulated");
    ctx.lineWidth = devicePixelRatio;
    ctx.setLineDash([]);
    for (const { startSeconds, endSeconds } of windows) {
      ctx.fillRect(...band(startSeconds, endSeconds));
      ctx.strokeRect(...band(startSeconds, endSeconds));
    }
    ctx.restore();
  }

  function draw(UPlot, holder, waves, answerSeconds) {
    const axis = (stroke) => ({
      stroke: colour(stroke),
      font: "11px system-ui, sans-serif",
      size: 38,
      gap: 2,
      space: 24,
      grid: { show: false },
      ticks: { size: 3 },
    });
    const hasPulse = waves.hr.length > 0;
    const options = {
      width: holder.clientWidth,
      height: HEIGHT,
      padding: [6, null, 0, null],
      legend: { show: false },
      cursor: { show: false },
      scales: { x: { time: false } },
      series: [
        {},
        { scale: "hb", stroke: colour("--accent"), width: 2, points: { show: false } },
        { scale: "hr", stroke: colour("--danger"), width: 1.5, dash: [5, 4], points: { show: false }, show: hasPulse },
      ],
      axes: [
        { ...axis("--ink-soft"), size: 22, space: 40, incrs: [6, 12, 24, 60, 120] },
        { ...axis("--accent"), scale: "hb" },
        { ...axis("--danger"), scale: "hr", side: 1 },
      ],
      hooks: { drawAxes: [(chart) => shade(chart, answerSeconds, waves.windows ?? [])] },
    };
    const hr = hasPulse ? waves.hr : waves.seconds.map(() => null);
    const chart = new UPlot(options, [waves.seconds, waves.hb.map((value) => value * HB_SCALE), hr], holder);
    new ResizeObserver(() => chart.setSize({ width: holder.clientWidth, height: HEIGHT })).observe(holder);
  }

  async function show(element) {
    const words = element.closest(".transcript").dataset;
    try {
      const [UPlot, response] = await Promise.all([loadLibrary(), fetch(element.dataset.waves)]);
      if (!response.ok) {
        throw new Error(`status ${response.status}`);
      }
      const probes = await response.json();
      // All figures come first, so that each is drawn at its final width.
      const figures = probes.map(() => add(element, "figure"));
      probes.forEach((waves, probe) => {
        const name = probe === 0 ? words.left : words.right;
        add(figures[probe], "figcaption", { textContent: name });
        if (waves) {
          const holder = add(figures[probe], "div", { role: "img", ariaLabel: `${name}: ${words.description}` });
          draw(UPlot, holder, waves, Number(element.dataset.answerSeconds));
        } else {
          add(figures[probe], "p", { textContent: words.none });
        }
      });
    } catch {
      element.replaceChildren();
      add(element, "p", { textContent: words.unavailable });
    }
  }

  const nearing = new IntersectionObserver(
    (changes) => {
      for (const { target } of changes.filter((change) => change.isIntersecting)) {
        nearing.unobserve(target);
        show(target);
      }
    },
    { rootMargin: "1500px 0px" },
  );

  function watch() {
    for (const element of document.querySelectorAll("[data-waves]:not([data-watched])")) {
      element.dataset.watched = "";
      nearing.observe(element);
    }
  }

  watch();
  document.addEventListener("DOMContentLoaded", watch);
  document.addEventListener("htmx:afterSettle", watch);
})();
