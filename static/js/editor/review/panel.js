// The findings, under the grid: the checks on the left, and what the chosen one found on the right.
import { element } from "../../dom.js";
import { focusGrid, iconButton, KeyedList, setText } from "../widgets.js";
import { findingLine } from "./finding.js";

/** @import {Widget} from "../widgets.js" */
/** @import {Workspace} from "../workspace.js" */
/** @import {Checks, Finding} from "./checks.js" */

const WAIVED = "waived";

export class FindingsPanel {
  #workspace;
  #checks;
  #onToggle;
  #chosen = "";
  /** By code. @type {Map<string, {title: string, count: number}>} */
  #groups = new Map();
  /** By key. @type {Map<string, Finding>} */
  #findings = new Map();
  #groupList = new KeyedList(
    element("div", { class: "finding-groups", role: "group", "aria-label": "Checks" }),
  );
  #findingList = new KeyedList(element("ul"));
  #note = element("p", { class: "muted" });
  #all = element("a");

  /**
   * @param {Workspace} workspace
   * @param {Checks} checks
   * @param {() => void} onToggle
   */
  constructor(workspace, checks, onToggle) {
    this.#workspace = workspace;
    this.#checks = checks;
    this.#onToggle = onToggle;
    this.node = element(
      "section",
      {
        id: "findings",
        class: "findings-panel",
        "aria-label": "Review findings",
        tabindex: -1,
        hidden: true,
      },
      this.#groupList.node,
      element("div", { class: "finding-lines" }, this.#findingList.node, this.#note, this.#all),
      iconButton("close", "Close findings", () => this.close()),
    );
    this.node.onkeydown = (event) => this.#press(event);
    checks.on("change", () => this.#draw());
    workspace.session.on("status", () => this.#draw());
  }

  open() {
    this.#toggle(true);
    const lines = [...this.#findingList.node.querySelectorAll("button")];
    (lines.find((line) => line.ariaCurrent) ?? lines[0] ?? this.node).focus();
  }

  close() {
    focusGrid();
    this.#toggle(false);
  }

  /** @param {boolean} open */
  #toggle(open) {
    this.node.hidden = !open;
    this.#checks.watch(open);
    this.#draw();
    this.#onToggle();
  }

  /** @param {KeyboardEvent} event */
  #press(event) {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    const target = /** @type {HTMLElement} */ (event.target);
    if (event.key === "Escape") this.close();
    if (!step || !target.matches(".finding-link, .finding-group")) return;
    event.preventDefault();
    const fellows = [...this.node.getElementsByClassName(target.classList[0])];
    /** @type {HTMLElement | undefined} */ (fellows[fellows.indexOf(target) + step])?.focus();
  }

  #draw() {
    const { outcome } = this.#checks;
    if (this.node.hidden) return;
    if (!outcome) return setText(this.#note, "Checking…");
    const hadFocus = this.node.contains(document.activeElement);
    const waived = outcome.checks.reduce((sum, check) => sum + check.waived, 0);
    const groups = [...outcome.checks, { code: WAIVED, title: "Waived", open: waived }];
    this.#groups = new Map(
      groups.filter(({ open }) => open).map(({ code, title, open }) => [code, { title, count: open }]),
    );
    if (!this.#groups.has(this.#chosen)) this.#chosen = outcome.findings[0]?.code ?? "";
    const isWaived = this.#chosen === WAIVED;
    const shown = isWaived ? outcome.waived : outcome.findings.filter(({ code }) => code === this.#chosen);
    this.#findings = new Map(shown.map((finding) => [finding.key, finding]));

    this.#groupList.show([...this.#groups.keys()].map((code) => [code, () => this.#groupButton(code)]));
    this.#findingList.show(
      shown.map((finding) => {
        const latest = () => this.#findings.get(finding.key) ?? finding;
        return [
          `${isWaived} ${finding.key}`,
          () => findingLine(this.#workspace, this.#checks, latest, isWaived),
        ];
      }),
    );
    const count = this.#groups.get(this.#chosen)?.count ?? 0;
    setText(this.#note, count ? "" : "Nothing is open. Findings appear here as the worksheet changes.");
    setText(this.#all, count > shown.length ? `See all ${count.toLocaleString("en")}` : "");
    this.#all.hidden = count <= shown.length;
    this.#all.href = `/worksheets/${this.#workspace.store.header.id}/review/?show=${this.#chosen}`;
    if (hadFocus && !this.node.contains(document.activeElement)) this.node.focus();
  }

  /**
   * @param {string} code
   * @returns {Widget}
   */
  #groupButton(code) {
    const count = element("span");
    const onclick = () => {
      this.#chosen = code;
      this.#draw();
    };
    const node = element(
      "button",
      { class: "finding-group quiet", onclick },
      this.#groups.get(code)?.title,
      count,
    );
    const update = () => {
      node.ariaPressed = String(code === this.#chosen);
      setText(count, this.#groups.get(code)?.count.toLocaleString("en") ?? "");
    };
    return { node, update };
  }
}
