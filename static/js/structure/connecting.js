// Choosing two blocks to connect: by dragging from a handle, by two clicks, or with C and Enter.
import { find } from "../dom.js";
import { blockAt } from "./viewer.js";

/**
 * @param {HTMLElement} scroller
 * @param {(from: string, to: string) => void} connect
 */
export function allowConnecting(scroller, connect) {
  const hint = find("#diagram-hint");
  const usualHint = [...hint.childNodes];
  const rubber = document.createElementNS("http://www.w3.org/2000/svg", "path");
  rubber.classList.add("rubber-line");
  /** @type {SVGGElement | null} */
  let start = null;

  /** @param {SVGGElement} block */
  const begin = (block) => {
    end();
    start = block;
    block.classList.add("connecting-from");
    block.ownerSVGElement?.append(rubber);
    const name = [...block.querySelectorAll(".block-label")].map((line) => line.textContent).join(" ");
    hint.replaceChildren(
      `Connect “${name}” to which block? Click it, or move to it and press Enter. Esc cancels.`,
    );
  };
  const end = () => {
    if (start) hint.replaceChildren(...usualHint);
    start?.classList.remove("connecting-from");
    start = null;
    rubber.remove();
    rubber.removeAttribute("d");
  };
  /** @param {EventTarget | null} target */
  const finishAt = (target) => {
    const shape = target instanceof Element && target.closest(".block, .frame");
    const [from, to] = [start?.dataset.id, shape instanceof SVGElement ? shape.dataset.id : undefined];
    end();
    if (from && to && from !== to) connect(from, to);
  };
  /** @type {(x: number, y: number) => void} */
  const stretchTo = (x, y) => {
    const toPicture = start?.ownerSVGElement?.getScreenCTM()?.inverse();
    const handle = start?.querySelector(".handle circle");
    if (!toPicture || !handle) return;
    const tip = new DOMPoint(x, y).matrixTransform(toPicture);
    rubber.setAttribute("d", `M${handle.getAttribute("cx")} ${handle.getAttribute("cy")}L${tip.x} ${tip.y}`);
  };
  /** @param {EventTarget | null} target */
  const isHandle = (target) => target instanceof Element && Boolean(target.closest(".handle"));

  let dragging = false;
  let justDropped = false;
  scroller.addEventListener("pointerdown", (event) => {
    const block = blockAt(event.target);
    justDropped = false;
    if (start || !block || event.button !== 0 || !isHandle(event.target)) return;
    event.preventDefault();
    dragging = true;
    begin(block);
  });
  scroller.addEventListener("pointermove", ({ clientX, clientY }) => stretchTo(clientX, clientY));
  document.addEventListener("pointerup", ({ clientX, clientY }) => {
    if (!dragging) return;
    dragging = false;
    justDropped = true;
    const under = document.elementFromPoint(clientX, clientY);
    // Let go where it began, it was a click, and the next click says where the line ends.
    if (blockAt(under) !== start) finishAt(under);
  });
  scroller.addEventListener(
    "click",
    (event) => {
      const [swallowed, finishes] = [start || justDropped, start && !justDropped];
      justDropped = false;
      if (!swallowed) return;
      event.preventDefault();
      event.stopPropagation();
      if (finishes) finishAt(event.target);
    },
    { capture: true },
  );

  scroller.addEventListener("keydown", (event) => {
    const block = blockAt(event.target);
    justDropped = false;
    if (!block || event.key.toLowerCase() !== "c" || event.ctrlKey || event.metaKey || event.altKey) return;
    begin(block);
  });
  scroller.addEventListener("focusin", ({ target }) => {
    const box = blockAt(target)?.getBoundingClientRect();
    if (box) stretchTo(box.x + box.width / 2, box.y + box.height / 2);
  });
  document.addEventListener("keydown", ({ key }) => key === "Escape" && end());
}
