/** @import { Run } from "./api.js" */
import { listRuns } from "./api.js";
import { attempt, byId, create } from "./dom.js";
import { bestFigures, startedAt, statusBadge } from "./wording.js";

const runList = byId("runs", HTMLElement);
const olderButton = byId("older", HTMLButtonElement);
const historyProblem = byId("history-problem", HTMLElement);

/** @type {string | undefined} */
let olderRunsUrl;

export function showHistory() {
  return loadRuns(undefined);
}

/** @param {string | undefined} url Of older runs to add; without it the list starts afresh. */
function loadRuns(url) {
  return attempt(olderButton, historyProblem, "Earlier runs cannot be listed", async () => {
    const { items, next } = await listRuns(url);
    const rows = items.map(runRow);
    if (url) {
      runList.append(...rows);
      rows[0]?.querySelector("a")?.focus();
    } else {
      runList.replaceChildren(...rows);
    }
    olderRunsUrl = next ?? undefined;
    olderButton.hidden = !next;
    byId("no-runs", HTMLElement).hidden = runList.childElementCount > 0;
  });
}

/** @param {Run} run */
function runRow(run) {
  const facts = [startedAt(run), bestFigures(run)].map((fact) => create("span", {}, fact));
  return create("li", {}, create("a", { href: `#run=${run.id}` },
    create("strong", {}, run.name),
    create("span", statusBadge(run)),
    create("span", { className: "muted" }, ...facts)));
}

olderButton.addEventListener("click", () => loadRuns(olderRunsUrl));
