import { byId } from "./dom.js";
import { showHistory } from "./history.js";
import { showRun } from "./run.js";
import "./upload.js";

let currentView = new AbortController();

/** The address says what is shown, so that a run can be bookmarked and the Back button works. */
function showView() {
  currentView.abort();
  currentView = new AbortController();
  const id = new URLSearchParams(location.hash.slice(1)).get("run");
  byId("home", HTMLElement).hidden = Boolean(id);
  byId("run", HTMLElement).hidden = byId("back", HTMLElement).hidden = !id;
  document.title = "Spsp";
  if (id) {
    showRun(id, currentView.signal);
  } else {
    byId("home-title", HTMLElement).focus();
    showHistory();
  }
}

addEventListener("hashchange", showView);
showView();
