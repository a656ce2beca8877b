// Selecting and opening cells with the mouse. The focus stays in the editor's textarea throughout.
import { COMMANDS, run } from "./commands.js";
import { openCellMenu, openColumnMenu } from "./menus.js";

/** @import {Grid} from "./grid.js" */

const SCROLL_SPEED = 0.4; // pixels a frame, for each pixel that a drag is beyond the edge

/** @param {Grid} grid */
export function mountPointer(grid) {
  const { table, selection, view, viewport, editor, layout, turns } = grid;
  /** @param {Event} event */
  const targetOf = (event) => /** @type {HTMLElement} */ (event.target);

  table.node.addEventListener("mousedown", (event) => {
    event.preventDefault();
    const drawn = table.drawnAt(targetOf(event));
    const title = targetOf(event).closest("th");
    // Saving the open edit may move the lines, so hold on to the cell's object.
    const pressed =
      drawn &&
      layout.cell(
        Math.min(drawn.bottom, Math.max(drawn.top, viewport.firstVisible)),
        view.columns[drawn.column],
      );
    // Only a loss of focus ends a composition, which would otherwise go on in the next cell.
    if (grid.box.isComposing) grid.input.blur();
    grid.focus();
    const isLate = turns.isWaiting;
    turns.take(() => {
      if (!editor.commit()) return;
      if (title && !event.button) selectColumn(grid, title.cellIndex, event.shiftKey);
      if (!drawn || !pressed || (event.button && drawn.node.ariaSelected && !selection.lost)) return;
      const { id, column } = pressed;
      const line = layout.search(pressed.line, (other) =>
        id ? other[column.slot] === id : other.rowId === pressed.line.rowId,
      );
      grid.moveTo(
        { line: line < 0 ? drawn.top : line, column: drawn.column },
        { extend: event.shiftKey, reveal: false },
      );
      if (line < 0 && id) selection.lose(id);
      if (!event.button && !isLate) drag(grid, event);
    });
  });
  table.node.addEventListener("click", (event) => {
    const command = COMMANDS[targetOf(event).dataset.command ?? ""];
    if (command) turns.take(() => run(grid, command));
  });
  table.node.addEventListener("dblclick", (event) => {
    const column = table.drawnAt(targetOf(event))?.column;
    turns.take(() => column === selection.position?.column && run(grid, COMMANDS.edit));
  });
  grid.scroller.addEventListener("contextmenu", (event) => {
    if (editor.target || turns.isWaiting) return;
    event.preventDefault();
    const title = targetOf(event).closest("th");
    if (title) openColumnMenu(grid, view.columns[title.cellIndex], event);
    else openCellMenu(grid, event.target === grid.input ? undefined : event);
  });
  grid.scroller.addEventListener("click", ({ target }) => target === grid.scroller && grid.focus());
}

/**
 * @param {Grid} grid
 * @param {number} column
 * @param {boolean} extend
 */
export function selectColumn(grid, column, extend) {
  grid.whenComplete(() => {
    grid.moveTo(
      { line: 0, column: extend ? (grid.selection.position?.column ?? column) : column },
      { reveal: false },
    );
    grid.moveTo({ line: grid.layout.lastFilled, column }, { extend: true, reveal: false });
  });
}

/**
 * @param {Grid} grid
 * @param {MouseEvent} press
 */
function drag(grid, press) {
  const { scroller, table, viewport } = grid;
  const dragging = new AbortController();
  const { signal } = dragging;
  let pointer = press;
  const follow = () => {
    const frame = scroller.getBoundingClientRect();
    const { clientX, clientY } = pointer;
    if (Math.hypot(clientX - press.clientX, clientY - press.clientY) < 4) return;
    const x = Math.max(frame.left, Math.min(clientX, frame.left + scroller.clientWidth - 1));
    const y = Math.max(
      frame.top + table.headHeight,
      Math.min(clientY, frame.top + scroller.clientHeight - 1),
    );
    scroller.scrollBy((clientX - x) * SCROLL_SPEED, (clientY - y) * SCROLL_SPEED);
    const column = [...table.head.rows[0].cells].findLastIndex(
      (title) => title.getBoundingClientRect().left <= x,
    );
    grid.moveTo({ line: viewport.lineAtPointer(y), column }, { extend: true, reveal: false });
  };
  const eachFrame = () => {
    if (signal.aborted) return;
    follow();
    requestAnimationFrame(eachFrame);
  };
  addEventListener(
    "mousemove",
    (event) => {
      pointer = event;
    },
    { signal },
  );
  addEventListener(
    "mouseup",
    () => {
      follow();
      dragging.abort();
    },
    { signal },
  );
  requestAnimationFrame(eachFrame);
}
