// Modules that are fetched only when needed, by which time the server may be away or upgraded.
import { toast } from "./toasts.js";

export const NOT_LOADED =
  "Part of the editor could not be loaded. Your edits are safe. Reload once the server is in reach.";

/**
 * If the module cannot be had, this says so and never settles: a browser does not ask for it twice.
 * @template Module
 * @param {Promise<Module>} importing
 * @returns {Promise<Module>}
 */
export function loaded(importing) {
  return importing.catch(() => {
    toast(NOT_LOADED);
    return new Promise(() => {});
  });
}
