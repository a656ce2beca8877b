// Looking around a diagram: zoom, drag to pan, arrow keys between blocks, and a block's lines lit up.
import { find } from "../dom.js";

const SMALLEST_AT_FIRST = 0.7; // any smaller is hard to read, so a large diagram scrolls instead
const LARGEST_FIT = 1.15;
const ZOOM_STEP = 1.25;
const ZOOM_RANGE = [0.05, 3];
/** @type {Record<string, [number, number]>} */
const HEADINGS = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] };

/** @param {EventTarget | null} target */
export function blockAt(target) {
  return /** @type {SVGGElement | null} */ (target instanceof Element ? target.closest(".block") : null);
}

export function mountViewer() {
  const scroller = find("#viewer");
  const picture = () => /** @type {SVGSVGElement} */ (scroller.firstElementChild);
  /** Until the user zooms, the size follows the window. @type {number | undefined} */
  let chosen;

  const fitting = () => {
    const { width, height } = picture().viewBox.baseVal;
    const { maxHeight, paddingTop } = getComputedStyle(scroller);
    const margins = 2 * Number.parseFloat(paddingTop) + 2;
    const room = [scroller.offsetWidth, Number.parseFloat(maxHeight)].map((side) => side - margins);
    return Math.min(room[0] / width, room[1] / height, LARGEST_FIT);
  };
  const scale = () => chosen ?? Math.max(fitting(), SMALLEST_AT_FIRST);
  const resize = () => {
    picture().style.width = `${picture().viewBox.baseVal.width * scale()}px`;
  };
  /** @param {number} wanted */
  const zoomTo = (wanted) => {
    const { scrollLeft, scrollTop, clientWidth, clientHeight } = scroller;
    const before = scale();
    chosen = Math.min(Math.max(wanted, ZOOM_RANGE[0]), ZOOM_RANGE[1]);
    const growth = chosen / before;
    resize();
    scroller.scrollTo(
      (scrollLeft + clientWidth / 2) * growth - clientWidth / 2,
      (scrollTop + clientHeight / 2) * growth - clientHeight / 2,
    );
  };

  find("[data-zoom=in]").onclick = () => zoomTo(scale() * ZOOM_STEP);
  find("[data-zoom=out]").onclick = () => zoomTo(scale() / ZOOM_STEP);
  find("[data-zoom=fit]").onclick = () => zoomTo(fitting());
  scroller.addEventListener("redrawn", resize);
  addEventListener("resize", resize);
  resize();
  centreOn(scroller, scroller.querySelector(".followed") ?? scroller.querySelector(".block"));

  for (const name of ["pointerover", "focusin"])
    scroller.addEventListener(name, ({ target }) => lightLines(scroller, blockAt(target)?.dataset.id));
  scroller.addEventListener("keydown", (event) => moveFocus(scroller, event));
  scroller.addEventListener("pointermove", ({ buttons, movementX, movementY, pointerType }) => {
    const pans = buttons === 1 && pointerType === "mouse" && !scroller.querySelector(".connecting-from");
    if (pans) scroller.scrollBy(-movementX, -movementY);
  });
}

/** @param {Element} node */
function middleOf(node) {
  const { x, y, width, height } = node.getBoundingClientRect();
  return { x: x + width / 2, y: y + height / 2 };
}

/**
 * @param {HTMLElement} scroller
 * @param {Element | null} block
 */
function centreOn(scroller, block) {
  const [wanted, now] = [middleOf(block ?? scroller), middleOf(scroller)];
  scroller.scrollBy(wanted.x - now.x, wanted.y - now.y);
}

/**
 * @param {HTMLElement} scroller
 * @param {string | undefined} id of a block
 */
function lightLines(scroller, id) {
  for (const line of /** @type {NodeListOf<SVGGElement>} */ (scroller.querySelectorAll(".line")))
    line.classList.toggle("lit", line.dataset.start === id || line.dataset.end === id);
}

/**
 * To the nearest block in the arrow's direction. Straying sideways counts double.
 * @param {HTMLElement} scroller
 * @param {KeyboardEvent} event
 */
function moveFocus(scroller, event) {
  const [block, heading] = [blockAt(event.target), HEADINGS[event.key]];
  if (!block || !heading || event.altKey) return;
  event.preventDefault();
  const from = middleOf(block);
  const [nearest] = [...scroller.querySelectorAll(".block")]
    .map((other) => {
      const { x, y } = middleOf(other);
      const ahead = (x - from.x) * heading[0] + (y - from.y) * heading[1];
      const aside = Math.abs((x - from.x) * heading[1] + (y - from.y) * heading[0]);
      return { other, ahead, cost: ahead + 2 * aside };
    })
    .filter(({ ahead }) => ahead > 20)
    .sort((a, b) => a.cost - b.cost);
  nearest?.other.querySelector("a")?.focus();
}
