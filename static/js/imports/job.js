// Starts an import or a preview, and follows its job to the end.
import { api, Refusal } from "../api.js";

const LONGEST_PAUSE_MS = 1000;

/**
 * @param {string} path
 * @param {object | FormData} body
 * @param {(job: {progress: number, step: string}) => void} onprogress
 * @param {AbortSignal} signal
 * @returns {Promise<any>} the job's result
 */
export async function runJob(path, body, onprogress, signal) {
  let job = await api("POST", path, body, { signal });
  for (let pause = 100; job.status === "queued" || job.status === "running"; pause *= 1.2) {
    onprogress(job);
    await new Promise((resolve) => setTimeout(resolve, Math.min(pause, LONGEST_PAUSE_MS)));
    try {
      job = await api("GET", `jobs/${job.id}/`, undefined, { signal });
    } catch (error) {
      // The job goes on without us. Giving up here would invite a second import of the same file.
      if (signal.aborted || (error instanceof Refusal && error.problem.status < 429)) throw error;
      job.step = "Waiting for the server";
    }
  }
  signal.throwIfAborted();
  if (job.status === "failed") throw new Error(job.error.replace(/^(file|upload|sheets?|columns): /, ""));
  return job.result;
}
