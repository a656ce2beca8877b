// An occurrence typed as a rate. The server says which rating it comes to.
import { api, Refusal } from "../../api.js";

/** @import {Column} from "./columns.js" */

const TIMEOUT_MS = 20_000;
const LOOKS_LIKE_RATE = /^[\d., ]+(?:(?:in|of|per|\/|:)\s*[\d., ]*\d|%|‰|ppm)$/i;

/**
 * The text as a rate, if the column takes one and the text looks like one.
 * @param {Column} column
 * @param {string} typed
 */
export function asRate(column, typed) {
  const text = typed.normalize("NFKC").trim();
  return column.field === "occurrence" && LOOKS_LIKE_RATE.test(text) ? text : "";
}

/**
 * @param {string} worksheetId
 * @param {string} rate
 * @returns {Promise<{rating?: number, problem?: string}>}
 */
export async function ratingFor(worksheetId, rate) {
  const path = `worksheets/${worksheetId}/occurrence/?${new URLSearchParams({ rate })}`;
  try {
    return {
      rating: (await api("GET", path, undefined, { signal: AbortSignal.timeout(TIMEOUT_MS) })).occurrence,
    };
  } catch (error) {
    return {
      problem: error instanceof Refusal ? error.message : "A rate needs the server. Type the rating instead.",
    };
  }
}
