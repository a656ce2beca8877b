// The row of column titles, with a handle to resize each.
import { element } from "../../dom.js";
import { fullTitle } from "./columns.js";

/** @import {Grid} from "./grid.js" */

/** @param {Grid} grid */
export function mountHeader(grid) {
  const { table, view } = grid;
  const draw = () => {
    const widths = view.columns.map(({ width }) => {
      const node = element("col");
      node.style.width = `${width}px`;
      return node;
    });
    table.widths.replaceChildren(...widths);
    table.node.style.width = `${view.columns.reduce((sum, { width }) => sum + width, 0)}px`;
    table.node.ariaColCount = String(widths.length);
    const titles = view.columns.map((column) =>
      element(
        "th",
        {
          scope: "col",
          class: column.kind,
          "data-column": column.key,
          title: fullTitle(column),
          abbr: column.name,
        },
        column.title,
        element("span", {
          class: "resizer",
          onmousedown: (event) => resize(grid, column.key, column.width, event),
        }),
      ),
    );
    table.head.replaceChildren(element("tr", { "aria-rowindex": 1 }, titles));
  };
  view.on("change", draw);
  draw();
}

/**
 * @param {Grid} grid
 * @param {string} key
 * @param {number} width
 * @param {MouseEvent} press
 */
function resize({ view }, key, width, press) {
  press.preventDefault();
  press.stopPropagation();
  const drag = new AbortController();
  const { signal } = drag;
  addEventListener("mousemove", ({ clientX }) => view.resize(key, width + clientX - press.clientX), {
    signal,
  });
  addEventListener(
    "mouseup",
    () => {
      drag.abort();
      view.save();
    },
    { signal },
  );
}
