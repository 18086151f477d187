/** @import { Run } from "./api.js" */
import { cancelRun, deleteRun, getResult, getRun, PassingError } from "./api.js";
import { attempt, byId, saveFile, showProblem } from "./dom.js";
import { hideReport, showReport } from "./report.js";
import { isActive, progressText, startedAt, statusBadge } from "./wording.js";

const runTitle = byId("run-title", HTMLElement);
const runStatus = byId("run-status", HTMLElement);
const runStarted = byId("run-started", HTMLElement);
const runProblem = byId("run-problem", HTMLElement);
const working = byId("working", HTMLElement);
const downloads = byId("downloads", HTMLElement);
const cancelButton = byId("cancel", HTMLButtonElement);
const deleteButton = byId("delete", HTMLButtonElement);

let shownId = "";

/**
 * Follows a run until it has ended or the user has gone elsewhere.
 * @param {string} id
 * @param {AbortSignal} left
 */
export async function showRun(id, left) {
  shownId = id;
  runTitle.textContent = "Loading…";
  runStatus.textContent = runStarted.textContent = "";
  [runProblem, working, downloads, cancelButton, deleteButton].forEach((part) => part.hidden = true);
  hideReport();
  runTitle.focus();

  // Quick at first, for a short run; then slower, since each request is paid for.
  for (let pause = 300; !left.aborted && await refreshRun(id, left); pause = Math.min(pause * 1.15, 3000)) {
    await new Promise((resolve) => setTimeout(resolve, pause));
  }
}

/**
 * @param {string} id
 * @param {AbortSignal} left
 * @returns {Promise<boolean>} Whether there is more to wait for.
 */
async function refreshRun(id, left) {
  try {
    const run = await getRun(id);
    const report = run.hasResult ? await (await getResult(id, "html")).text() : "";
    if (!left.aborted) {
      drawRun(run, report);
    }
    return isActive(run);
  } catch (error) {
    const passing = error instanceof PassingError;
    if (!left.aborted) {
      runTitle.textContent = runStatus.textContent ? runTitle.textContent : "Run";
      showProblem(runProblem, passing ? "Trying again…" : "This run cannot be shown", error);
    }
    return passing;
  }
}

/**
 * @param {Run} run
 * @param {string} report
 */
function drawRun(run, report) {
  const badge = statusBadge(run);
  // A screen reader speaks at every change of the status, so it is set only when it differs.
  if (runStatus.textContent !== badge.textContent) {
    Object.assign(runStatus, badge);
  }
  document.title = `${run.name}: ${badge.textContent} – Spsp`;
  runTitle.textContent = run.name;
  runStarted.textContent = startedAt(run);

  const progress = byId("progress", HTMLProgressElement);
  if (run.trialsDone > 0) {
    progress.value = run.trialsDone / run.trials;
  } else {
    progress.removeAttribute("value");
  }
  byId("progress-text", HTMLElement).textContent = progressText(run);

  working.hidden = !isActive(run);
  cancelButton.hidden = !isActive(run) || run.cancelRequested;
  deleteButton.hidden = isActive(run);
  downloads.hidden = !report;
  runProblem.hidden = true;
  if (report) {
    showReport(report);
  }
  if (run.error) {
    showProblem(runProblem, run.status === "rejected" ? "The file needs mending" : "Something went wrong", run.error);
  }
}

cancelButton.addEventListener("click", () => attempt(cancelButton, runProblem, "The run was not stopped", async () => {
  await cancelRun(shownId);
  cancelButton.hidden = true;
  runTitle.focus();
}));

deleteButton.addEventListener("click", () => attempt(deleteButton, runProblem, "The run was not deleted", async () => {
  if (confirm(`Delete this run of ${runTitle.textContent} and its plan?`)) {
    await deleteRun(shownId);
    location.replace("#");
  }
}));

for (const button of downloads.querySelectorAll("button")) {
  const { format } = button.dataset;
  if (format) {
    button.addEventListener("click", () => attempt(button, runProblem, "The download failed", async () => saveFile(await getResult(shownId, format))));
  }
}
