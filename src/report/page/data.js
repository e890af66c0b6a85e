// What the page is given, and the small pieces that every panel builds from it. The scripts of this folder are
// joined into one module. Program text reaches the page as text nodes only.

/**
 * @typedef {string[]} Phrase Plain words and program text in turn, starting with plain words.
 * @typedef {{place: string, problem: Phrase}} Point
 * @typedef {{point: number, strategy: string, action: Phrase}} Decision
 * @typedef {[decisions: number[], valid: boolean, reason: number, output: number | null]} Sequence
 *   The reason and the output index `texts`.
 * @typedef {{sequence: number | null, exploited: boolean, passed: boolean, cases: string, attempts: number}} Lap
 * @typedef {{sequence: number, record: string}} Patch
 * @typedef {{policy: string, marker: string, colour: string, zeta: number, cells: string[], spots: number[][]}} Row
 * @typedef {object} Entry
 * @property {Point[]} points
 * @property {Decision[]} decisions
 * @property {Sequence[]} sequences
 * @property {string[]} texts
 * @property {Lap[]} laps
 * @property {Patch[]} portfolio
 * @property {Row[]} rows
 * @typedef {(sequence: number) => void} Choose
 */

/**
 * @param {string} tag
 * @param {string} className
 * @param {...(Node | string)} children
 * @returns {HTMLElement}
 */
function element(tag, className, ...children) {
  const made = document.createElement(tag);
  made.className = className;
  made.append(...children);
  return made;
}

/**
 * @param {string} tag
 * @param {Record<string, string | number>} attributes
 * @param {...(Node | string)} children
 * @returns {SVGElement}
 */
function shape(tag, attributes, ...children) {
  const made = document.createElementNS("http://www.w3.org/2000/svg", tag);
  for (const [name, value] of Object.entries(attributes)) made.setAttribute(name, String(value));
  made.append(...children);
  return made;
}

/**
 * @param {Element} parent
 * @param {string} selector Of an element that the template always holds.
 * @returns {HTMLElement}
 */
function part(parent, selector) {
  return /** @type {HTMLElement} */ (parent.querySelector(selector));
}

/**
 * @param {Phrase} words
 * @returns {(Node | string)[]}
 */
function phrase(words) {
  return words.map((text, index) => (index % 2 ? element("code", "", text) : text));
}

/**
 * @param {Entry} entry
 * @param {number} index Of a decision.
 * @param {boolean} placed Whether to say where it is taken.
 * @returns {(Node | string)[]}
 */
function decisionInWords(entry, index, placed) {
  const { point, strategy, action } = entry.decisions[index];
  const { place, problem } = entry.points[point];
  return [element("span", "strategy", strategy), placed ? `${place}: ` : "", ...phrase(problem), " → ", ...phrase(action)];
}

/**
 * @param {number} number
 * @returns {string}
 */
function grouped(number) {
  return number.toLocaleString("en");
}

/**
 * Scrolls a panel to an element without moving the page, which `scrollIntoView` would.
 * @param {HTMLElement} panel
 * @param {Element} target
 */
function scrollPanel(panel, target) {
  const outer = panel.getBoundingClientRect();
  const inner = target.getBoundingClientRect();
  if (inner.top < outer.top + inner.height || inner.bottom > outer.bottom - outer.height / 4) {
    panel.scrollTop += inner.top - outer.top - outer.height / 3;
  }
}
