// Conveniences for an action's page and the sign-off queue. Both work without them.

/** @param {string} selector */
function inputs(selector) {
  return /** @type {HTMLInputElement[]} */ ([...document.querySelectorAll(selector)]);
}

/** Ask for the design change only while the result lowers severity. */
function followSeverity() {
  const question = document.querySelector("[data-below-severity]");
  const [result] = inputs("[name=result_severity]");
  if (!(question instanceof HTMLElement) || !result) return;
  const lower = Boolean(result.value) && Number(result.value) < Number(question.dataset.belowSeverity);
  question.hidden = !lower;
  for (const answer of question.querySelectorAll("textarea")) {
    answer.required = lower;
    answer.disabled = !lower;
  }
}

/** Refuse a file that is too large before it is sent. */
function checkSizes() {
  for (const field of inputs("[data-limit-mb]")) {
    const limit = Number(field.dataset.limitMb);
    const large = [...(field.files ?? [])].find((file) => file.size > limit * 2 ** 20);
    field.setCustomValidity(
      large ? `“${large.name}” is over the limit of ${limit} MB. Link to it instead.` : "",
    );
  }
}

function countTicks() {
  const button = document.querySelector("[data-counts-ticks]");
  const count = inputs("[name=actions]:checked").length;
  if (button) button.textContent = count ? `Sign off ${count} action${count > 1 ? "s" : ""}` : "Sign off";
}

/** In the queue, only an action that is approved needs the reason for its lower severity. */
function requireReasons() {
  for (const reason of inputs(".queued [name^=severity_reason]"))
    reason.required = Boolean(reason.closest(".queued")?.querySelector(".tick :checked"));
}

function refresh() {
  requireReasons();
  followSeverity();
  checkSizes();
  countTicks();
}

document.querySelector("[data-tick-all]")?.addEventListener("click", () => {
  for (const tick of inputs("[name=actions]")) tick.checked = true;
  refresh();
});
document.addEventListener("change", refresh);
refresh();

// A refused form may be far down the page.
if (!document.querySelector("main > .problem[role=alert]")) inputs("[aria-invalid=true]")[0]?.focus();
document.querySelector("form .problem[role=alert]")?.scrollIntoView({ block: "center" });
