// The laps as a timeline that can be played: one lane for each of exploring and exploiting, passed and failed.

const LANES = [
  { exploited: true, passed: true, name: "exploit", verdict: "✓ passed" },
  { exploited: true, passed: false, name: "", verdict: "✗ failed" },
  { exploited: false, passed: true, name: "explore", verdict: "✓ passed" },
  { exploited: false, passed: false, name: "", verdict: "✗ failed" },
];
const TRACK = { left: 156, width: 596, lane: 26, bottom: 132 };

/**
 * @param {HTMLElement} section
 * @param {Entry} entry
 * @param {Choose} choose
 */
function drawTimeline(section, entry, choose) {
  const { laps } = entry;
  const chart = part(section, ".timeline");
  const slider = /** @type {HTMLInputElement} */ (part(section, ".lap"));
  const button = part(section, ".play");
  const pitch = TRACK.width / laps.length;
  /** @type {(lap: Lap, lane: typeof LANES[0]) => boolean} */
  const isIn = (lap, lane) => lap.exploited === lane.exploited && lap.passed === lane.passed;

  const counters = LANES.map((lane, row) => {
    const y = 2 + row * (TRACK.lane + 4) + (lane.exploited ? 0 : 12);
    const tone = lane.passed ? "pass" : "fail";
    const ticks = laps.map((lap, index) => (isIn(lap, lane) ? `M${TRACK.left + (index + 0.5) * pitch} ${y + 3}v20` : ""));
    const counter = shape("text", { x: 798, y: y + 18, "text-anchor": "end", class: tone });
    chart.append(
      shape("text", { x: 0, y: y + 33, "font-weight": 700 }, lane.name),
      shape("text", { x: 74, y: y + 18, class: tone }, lane.verdict),
      shape("rect", { x: TRACK.left, y, width: TRACK.width, height: TRACK.lane, class: "lane" }),
      shape("path", { d: ticks.join(""), class: `ticks ${tone}`, "stroke-width": Math.max(0.6, pitch * 0.7) }),
      counter);
    return counter;
  });
  const future = shape("rect", { y: 0, height: TRACK.bottom, class: "future" });
  const cursor = shape("line", { y1: 0, y2: TRACK.bottom + 2, class: "cursor" });
  chart.append(future, cursor,
    shape("text", { x: TRACK.left, y: 151 }, "lap 1"),
    shape("text", { x: TRACK.left + TRACK.width, y: 151, "text-anchor": "end" }, `lap ${grouped(laps.length)}`));

  /** @type {(number: number) => void} */
  function show(number) {
    const past = laps.slice(0, number);
    const lap = laps[number - 1];
    const x = TRACK.left + number * pitch;
    slider.value = String(number);
    future.setAttribute("x", String(x));
    future.setAttribute("width", String((laps.length - number) * pitch));
    for (const end of ["x1", "x2"]) cursor.setAttribute(end, String(x));
    LANES.forEach((lane, row) => (counters[row].textContent = grouped(past.filter((each) => isIn(each, lane)).length)));
    const failures = past.filter((each) => each.sequence !== null || !each.passed);
    const handled = failures.filter((each) => each.passed);
    const patches = new Set(handled.map((each) => each.sequence)).size;
    const how = lap.sequence === null ? "took no decision" : `${lap.exploited ? "exploited" : "explored"} (case ${lap.cases})`;
    part(section, ".lap-reading").replaceChildren(
      element("b", "", `Lap ${grouped(number)} `),
      `${how} and ${lap.passed ? "passed" : "failed"}${lap.attempts > 1 ? ` at attempt ${lap.attempts}` : ""}. `,
      `So far, ${grouped(handled.length)} of ${grouped(failures.length)} failures are handled`,
      patches ? `, by ${grouped(patches)} ${patches === 1 ? "patch" : "patches"}.` : ".");
  }

  /** @type {(number: number) => void} */
  function goTo(number) {
    show(number);
    const { sequence } = laps[number - 1];
    if (sequence !== null) choose(sequence);
  }

  let timer = 0;
  function pause() {
    clearTimeout(timer);
    timer = 0;
    button.textContent = "▶ Play";
  }

  /** @type {(number: number) => void} The first laps, where the learning happens, go slowest. */
  function playFrom(number) {
    goTo(number);
    button.textContent = "❚❚ Pause";
    if (number === laps.length) pause();
    else timer = setTimeout(() => playFrom(number + 1), Math.max(40, 900 / Math.sqrt(number)));
  }

  button.addEventListener("click", () => (timer ? pause() : playFrom((slider.valueAsNumber % laps.length) + 1)));
  slider.addEventListener("input", () => {
    pause();
    goTo(slider.valueAsNumber);
  });
  chart.addEventListener("click", (event) => {
    const box = chart.getBoundingClientRect();
    const x = ((event.clientX - box.left) / box.width) * 800;
    pause();
    goTo(Math.min(laps.length, Math.max(1, Math.ceil((x - TRACK.left) / pitch))));
  });
  show(laps.length);
}
