// Starts the panels of an entry, and keeps them on the same chosen sequence.

/**
 * Writes a sequence's decisions into the source, and shows its verdict and output.
 * @param {HTMLElement} main
 * @param {Entry} entry
 * @param {number} sequence
 */
function showSequence(main, entry, sequence) {
  const [decisions, valid, reason, output] = entry.sequences[sequence];
  const verdict = part(main, ".verdict");
  verdict.className = `verdict ${valid ? "pass" : "fail"}`;
  verdict.replaceChildren(element("b", "", valid ? "✓ A patch. " : "✗ Not a patch. "), entry.texts[reason]);
  part(main, ".steps").replaceChildren(...decisions.map((index) => element("li", "", ...decisionInWords(entry, index, true))));
  const printed = part(main, ".output");
  const text = output === null ? "" : entry.texts[output];
  printed.hidden = output === null;
  printed.textContent = text || "The lap printed nothing.";
  printed.classList.toggle("silent", !text);

  const source = /** @type {HTMLElement | null} */ (main.querySelector(".source"));
  if (!source) return;
  // The notes in the source say the same, but a long sequence's do not fit in view together.
  part(main, ".steps").hidden = decisions.length <= 2;
  source.querySelectorAll(".annotation").forEach((old) => old.remove());
  source.querySelectorAll(".taken").forEach((old) => old.classList.remove("taken"));
  const notes = decisions.map((index, order) => {
    const marks = [...source.querySelectorAll(`[data-points~="${entry.decisions[index].point}"]`)];
    marks.forEach((mark) => mark.classList.add("taken"));
    const note = element("div", "annotation", element("b", "", `${order + 1}.`), ...decisionInWords(entry, index, false));
    let above = marks.at(-1)?.closest(".line");
    while (above?.nextElementSibling?.matches(".annotation")) above = above.nextElementSibling;
    above?.after(note);
    return note;
  });
  if (notes.length) scrollPanel(source, notes[0]);
}

/**
 * @param {HTMLElement} list
 * @param {Entry} entry
 * @param {Choose} choose
 * @returns {Choose} Marks a sequence's line, if it has one.
 */
function listPortfolio(list, entry, choose) {
  const buttons = entry.portfolio.map(({ sequence, record }, rank) => {
    const steps = entry.sequences[sequence][0].map((index) => element("span", "", ...decisionInWords(entry, index, true)));
    const button = element("button", "",
      element("span", "sign", `${rank + 1}.`), element("span", "action", ...steps), element("span", "tally", record));
    button.addEventListener("click", () => choose(sequence));
    list.append(element("li", "", button));
    return button;
  });
  return (sequence) =>
    buttons.forEach((button, rank) => button.setAttribute("aria-pressed", String(entry.portfolio[rank].sequence === sequence)));
}

/**
 * The slider rings each policy's dot for one zeta, and fills the table with that zeta's medians.
 * @param {HTMLElement} section
 * @param {Row[]} rows
 */
function connectZeta(section, rows) {
  const zetas = [...new Set(rows.map((row) => row.zeta))].sort((a, b) => a - b);
  const slider = /** @type {HTMLInputElement} */ (part(section, ".zeta"));
  function show() {
    const zeta = zetas[slider.valueAsNumber];
    const shown = rows.filter((row) => row.zeta === zeta);
    slider.setAttribute("aria-valuetext", String(zeta));
    part(section, ".zeta-reading").textContent = `zeta = ${zeta}`;
    section.querySelectorAll(".rings").forEach((rings, plot) =>
      rings.replaceChildren(...shown.map(({ spots }) => shape("circle", { cx: spots[plot][0], cy: spots[plot][1], r: 11 }))));
    part(section, ".rows").replaceChildren(...shown.map(({ policy, marker, colour, cells }) => {
      const key = element("span", "", `${marker} `);
      key.style.color = colour;
      return element("tr", "", element("td", "", key, policy), ...cells.map((cell) => element("td", "", cell)));
    }));
  }
  slider.max = String(zetas.length - 1);
  slider.value = String(zetas.length >> 1);
  slider.addEventListener("input", show);
  show();
}

/** @param {HTMLElement} main */
function start(main) {
  /** @type {Entry} */
  const entry = JSON.parse(part(main, ".data").textContent ?? "");
  if (!entry.sequences.length) return;
  let chosen = entry.portfolio[0]?.sequence ?? 0;
  /** @type {Choose} */
  function choose(sequence) {
    chosen = sequence;
    showSequence(main, entry, sequence);
    selectLeaf(sequence);
    markPatch(sequence);
  }
  const selectLeaf = plantTree(part(main, ".tree"), entry, choose);
  const markPatch = listPortfolio(part(main, ".portfolio"), entry, choose);
  if (entry.laps.length) drawTimeline(part(main, ".laps"), entry, choose);
  if (entry.rows.length) connectZeta(part(main, ".pareto"), entry.rows);

  const patches = [...entry.sequences.keys()].filter((index) => entry.sequences[index][1]);
  const next = part(main, ".next-patch");
  next.hidden = !patches.length;
  next.addEventListener("click", () => choose(patches.find((index) => index > chosen) ?? patches[0]));
  choose(chosen);
}

const picker = /** @type {HTMLSelectElement} */ (part(document.body, "#entry"));
const mains = [...document.querySelectorAll("main")];
const started = new Set();

function showEntry() {
  mains.forEach((main, index) => (main.hidden = index !== picker.selectedIndex));
  const main = mains[picker.selectedIndex];
  if (main && !started.has(main)) start(main);
  started.add(main);
}

picker.addEventListener("change", showEntry);
showEntry();
