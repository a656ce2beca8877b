// Virtual scrolling: which lines to draw, and how much space stands in for the rest.

/** @import {Layout, Line} from "./layout.js" */
/** @import {Table} from "./table.js" */

const ESTIMATED_HEIGHT = 48;
const DRAWN_BEYOND = 360; // pixels above and below the view
const REDRAW_WITHIN = 80;
const MAX_PASSES = 4;

export class Viewport {
  /** @type {Line[]} */
  #lines = [];
  /** The top of each line, and last the bottom of all. */
  #offsets = new Float64Array(1);
  #start = 0;
  #end = 0;
  #scroller;
  #layout;
  #table;

  /**
   * @param {HTMLElement} scroller
   * @param {Layout} layout
   * @param {Table} table
   */
  constructor(scroller, layout, table) {
    this.#scroller = scroller;
    this.#layout = layout;
    this.#table = table;
  }

  get height() {
    return Math.max(0, this.#scroller.clientHeight - this.#table.headHeight);
  }

  get firstVisible() {
    return this.#lineAt(this.#scroller.scrollTop + 8);
  }

  /** @param {number} clientY */
  lineAtPointer(clientY) {
    const scroller = this.#scroller;
    return this.#lineAt(
      clientY - scroller.getBoundingClientRect().top - this.#table.headHeight + scroller.scrollTop,
    );
  }

  /**
   * @param {number} index
   * @param {number} pages
   */
  linePagesFrom(index, pages) {
    return this.#lineAt((this.#offsets[index] ?? 0) + pages * this.height);
  }

  /**
   * The line at the top of the view stays where it is, whatever is added or measured above it.
   * @param {boolean} changed what the cells show may differ from what is drawn
   * @param {number} reveal a line to bring into view, or -1
   */
  draw(changed, reveal) {
    const scrolled = this.#scroller.scrollTop;
    const { height } = this;
    // The first screen should not wait for lines that are out of view.
    const beyond = this.#lines.length ? DRAWN_BEYOND : REDRAW_WITHIN;
    let anchor = this.#lineAt(scrolled);
    let past = scrolled - this.#offsets[anchor];
    const { lines } = this.#layout;
    if (lines !== this.#lines) {
      const moved = scrolled > 0 && this.#lines[anchor] ? this.#layout.indexOf(this.#lines[anchor]) : -1;
      anchor = moved < 0 ? Math.max(0, Math.min(anchor, lines.length - 1)) : moved;
      this.#lines = lines;
      this.#start = this.#end = 0;
      this.#addUp();
      changed = true;
    }
    const wanted = () =>
      Math.max(
        0,
        Math.min(this.#offsets[anchor] + past, this.#offsets[lines.length] + this.#table.tail - height),
      );
    for (let pass = 0; pass < MAX_PASSES; pass++) {
      if (reveal >= 0) {
        const [top, bottom] = [this.#offsets[reveal], this.#offsets[reveal + 1]];
        if (top < wanted() || bottom - top > height) [anchor, past] = [reveal, 0];
        else if (bottom > wanted() + height) [anchor, past] = [reveal + 1, -height];
      }
      const top = wanted();
      const covered =
        this.#start <= this.#lineAt(top - REDRAW_WITHIN) &&
        this.#end > this.#lineAt(top + height + REDRAW_WITHIN);
      if (!changed && (covered || !lines.length)) break;
      if (!covered) {
        this.#start = this.#lineAt(top - beyond);
        this.#end = Math.min(lines.length, this.#lineAt(top + height + beyond) + 1);
      }
      this.#render(changed);
      changed = false;
    }
    if (Math.abs(wanted() - this.#scroller.scrollTop) >= 1) this.#scroller.scrollTop = wanted();
  }

  /** @param {boolean} changed */
  #render(changed) {
    this.#table.draw(this.#start, this.#end, changed);
    this.#pad(); // before measuring too, or the browser would clamp the scroll position
    for (const [index, height] of this.#table.heights().entries())
      this.#lines[this.#start + index].height = height;
    this.#addUp();
    this.#pad();
  }

  #pad() {
    this.#table.pad(this.#offsets[this.#start], this.#offsets[this.#lines.length] - this.#offsets[this.#end]);
  }

  #addUp() {
    const lines = this.#lines;
    if (this.#offsets.length !== lines.length + 1) this.#offsets = new Float64Array(lines.length + 1);
    const offsets = this.#offsets;
    for (let index = 0; index < lines.length; index++)
      offsets[index + 1] = offsets[index] + (lines[index].height || ESTIMATED_HEIGHT);
  }

  /** @param {number} offset */
  #lineAt(offset) {
    let [low, high] = [0, this.#lines.length - 1];
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (this.#offsets[middle] <= offset) low = middle;
      else high = middle - 1;
    }
    return low;
  }
}
