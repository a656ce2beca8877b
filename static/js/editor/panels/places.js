// Alt and a digit go from any part of the editor to another. A Mac adds Control, as Option alone types there.
import { describe, IS_MAC } from "../chords.js";

/** @param {number} digit */
export const placeKey = (digit) => describe(`Alt+${digit}`);

/** @param {(() => void)[]} places for the digits from 1 up */
export function mountPlaces(places) {
  document.addEventListener("keydown", (event) => {
    const go = places[Number(event.code.match(/^Digit(\d)$/)?.[1]) - 1];
    if (!go || !event.altKey || event.ctrlKey !== IS_MAC || event.metaKey || event.shiftKey) return;
    event.preventDefault();
    go();
  });
}
