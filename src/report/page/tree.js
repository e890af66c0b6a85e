// The decision tree. A node gets its children, and its elements, only when it is opened.

/** Trees of up to this many sequences start fully open. */
const SMALL_TREE = 16;

/**
 * @typedef {object} TreeNode
 * @property {number} depth How many decisions lead here.
 * @property {number[]} below The sequences that pass through.
 * @property {HTMLElement} item
 * @property {TreeNode | null} parent
 * @property {Map<number, TreeNode> | null} children By decision; null until first opened.
 */

/**
 * @param {HTMLElement} list
 * @param {Entry} entry
 * @param {Choose} choose
 * @returns {Choose} Opens the way to a sequence's leaf and selects it.
 */
function plantTree(list, entry, choose) {
  /** @type {WeakMap<Element, TreeNode>} */
  const nodes = new WeakMap();
  /** @type {TreeNode} */
  const root = { depth: 0, below: [...entry.sequences.keys()], item: list, parent: null, children: null };
  /** @type {(node: TreeNode) => number | undefined} The sequence that ends at a node. */
  const ending = (node) => node.below.find((index) => entry.sequences[index][0].length === node.depth);
  /** @type {(node: TreeNode) => boolean} */
  const isLeaf = (node) => node.below.length === 1 && ending(node) !== undefined;

  /** @type {(parent: TreeNode, decision: number, below: number[]) => TreeNode} */
  function sprout(parent, decision, below) {
    const item = element("li", "");
    const node = { depth: parent.depth + 1, below, item, parent, children: null };
    const { strategy, action } = entry.decisions[decision];
    const passing = below.filter((index) => entry.sequences[index][1]).length;
    const tone = passing ? "pass" : "fail";
    const leaf = isLeaf(node);
    const tally = leaf ? (passing ? "passes" : "fails") : `${grouped(passing)} of ${grouped(below.length)} pass`;
    item.append(element("div", "row",
      leaf ? element("span", `sign ${tone}`, passing ? "✓" : "✗") : element("span", "sign"),
      element("span", "strategy", strategy),
      element("span", "action", ...phrase(action)),
      element("span", `tally ${tone}`, tally)));
    item.setAttribute("role", "treeitem");
    item.setAttribute(leaf ? "aria-selected" : "aria-expanded", "false");
    item.tabIndex = -1;
    nodes.set(item, node);
    return node;
  }

  /** @type {(node: TreeNode) => Map<number, TreeNode>} */
  function grow(node) {
    /** @type {Map<number, number[]>} */
    const branches = new Map();
    for (const index of node.below) {
      const decision = entry.sequences[index][0][node.depth];
      if (decision === undefined) continue;
      if (!branches.has(decision)) branches.set(decision, []);
      branches.get(decision)?.push(index);
    }
    const group = node === root ? list : node.item.appendChild(element("ul", ""));
    if (node !== root) group.setAttribute("role", "group");
    const children = new Map();
    let asked = -1;
    for (const [decision, below] of branches) {
      const { point } = entry.decisions[decision];
      if (point !== asked) {
        const { place, problem } = entry.points[point];
        group.appendChild(element("li", "question", `${place}: `, ...phrase(problem))).setAttribute("role", "none");
        asked = point;
      }
      const child = sprout(node, decision, below);
      children.set(decision, child);
      group.append(child.item);
    }
    return children;
  }

  /** @type {(node: TreeNode, open: boolean) => void} */
  function setOpen(node, open) {
    if (node !== root && isLeaf(node)) return;
    node.children ??= grow(node);
    if (node === root) return;
    node.item.setAttribute("aria-expanded", String(open));
    part(node.item, "ul").hidden = !open;
  }

  /** @type {(node: TreeNode) => void} */
  function openAll(node) {
    setOpen(node, true);
    node.children?.forEach(openAll);
  }

  /** @type {(item: HTMLElement) => void} The tree is one tab stop, at its current item. */
  function makeCurrent(item) {
    list.querySelector('[tabindex="0"]')?.setAttribute("tabindex", "-1");
    item.tabIndex = 0;
  }

  /** @type {(item: HTMLElement | undefined) => void} */
  function focus(item) {
    if (!item || item === list) return;
    makeCurrent(item);
    item.focus({ preventScroll: true });
    part(item, ".row").scrollIntoView({ block: "nearest" });
  }

  /** @type {(node: TreeNode) => void} */
  function activate(node) {
    const sequence = ending(node);
    if (sequence !== undefined) choose(sequence);
    setOpen(node, node.item.getAttribute("aria-expanded") === "false");
    focus(node.item);
  }

  list.addEventListener("click", (event) => {
    const item = /** @type {Element} */ (event.target).closest(".row")?.parentElement;
    const node = item && nodes.get(item);
    if (node) activate(node);
  });

  list.addEventListener("keydown", (event) => {
    const node = nodes.get(/** @type {Element} */ (event.target));
    if (!node) return;
    const items = /** @type {HTMLElement[]} */ ([...list.querySelectorAll('[role="treeitem"]')]);
    const shown = items.filter((item) => item.offsetParent);
    const at = shown.indexOf(node.item);
    const expanded = node.item.getAttribute("aria-expanded");
    /** @type {Record<string, () => void>} */
    const keys = {
      ArrowDown: () => focus(shown[at + 1]),
      ArrowUp: () => focus(shown[at - 1]),
      Home: () => focus(shown[0]),
      End: () => focus(shown.at(-1)),
      ArrowRight: () => (expanded === "true" ? focus(shown[at + 1]) : setOpen(node, true)),
      ArrowLeft: () => (expanded === "true" ? setOpen(node, false) : focus(node.parent?.item)),
      Enter: () => activate(node),
      " ": () => activate(node),
    };
    if (!(event.key in keys)) return;
    event.preventDefault();
    keys[event.key]();
  });

  const small = entry.sequences.length <= SMALL_TREE;
  if (small) openAll(root);
  else setOpen(root, true);

  /** @type {TreeNode[]} Opened only to show the last choice, and closed at the next so that the list stays short. */
  let revealed = [];
  return (sequence) => {
    /** @type {TreeNode[]} */
    const opened = [];
    let node = root;
    for (const decision of entry.sequences[sequence][0]) {
      if (revealed.includes(node) || node.item.getAttribute("aria-expanded") === "false") opened.push(node);
      setOpen(node, true);
      node = node.children?.get(decision) ?? node;
    }
    for (const old of revealed) if (!opened.includes(old)) setOpen(old, false);
    revealed = opened;
    list.querySelector('[aria-selected="true"]')?.setAttribute("aria-selected", "false");
    node.item.setAttribute("aria-selected", "true");
    makeCurrent(node.item);
    scrollPanel(list, part(node.item, ".row"));
  };
}
