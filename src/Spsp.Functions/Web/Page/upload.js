import { getTemplate, startRun } from "./api.js";
import { attempt, byId, saveFile } from "./dom.js";

const uploadForm = byId("upload", HTMLFormElement);
const uploadProblem = byId("upload-problem", HTMLElement);
const dropZone = byId("drop", HTMLElement);
const fileInput = byId("file", HTMLInputElement);

/** @type {File[]} */
let chosenFiles = [];

/** @param {FileList | null | undefined} files */
function chooseFiles(files) {
  if (files?.length) {
    chosenFiles = [...files];
    byId("chosen", HTMLElement).textContent = chosenFiles.map((file) => file.name).join(" and ");
    dropZone.classList.add("filled");
    uploadProblem.hidden = true;
  }
}

/** A browser refuses to read a file that has been saved since it was chosen, and would report that as a network fault. */
function readChosenFiles() {
  if (chosenFiles.length === 0) {
    throw new Error("Choose a project file first, or try the sample.");
  }
  return Promise.all(chosenFiles.map((file) => file.arrayBuffer().then((content) => new File([content], file.name), () => {
    throw new Error(`${file.name} cannot be read, or has changed since you chose it. Choose it again.`);
  })));
}

function runOptions() {
  const options = new URLSearchParams();
  for (const [name, value] of new FormData(uploadForm)) {
    if (typeof value === "string" && value !== "") {
      options.set(name, value);
    }
  }
  const weightToDrop = byId("aim", HTMLSelectElement).value;
  if (weightToDrop) {
    options.set(weightToDrop, "0");
  }
  return options;
}

uploadForm.addEventListener("submit", (event) => {
  event.preventDefault();
  const button = event.submitter ?? byId("start", HTMLElement);
  attempt(button, uploadProblem, "No plan was made", async () => {
    const files = button.id === "sample" ? [await getTemplate("xlsx")] : await readChosenFiles();
    location.hash = `run=${(await startRun(files, runOptions())).id}`;
  });
});

// A bad value in the folded options would otherwise block the form without a word.
const moreOptions = byId("more-options", HTMLDetailsElement);
moreOptions.addEventListener("invalid", () => moreOptions.open = true, { capture: true });

fileInput.addEventListener("change", () => {
  chooseFiles(fileInput.files);
  // So that choosing the same file again, once mended, counts as a change.
  fileInput.value = "";
});

// The whole window takes a drop, since a near miss would make the browser leave the page for the file.
addEventListener("dragover", (event) => {
  event.preventDefault();
  dropZone.classList.add("over");
});
addEventListener("dragleave", () => dropZone.classList.remove("over"));
addEventListener("drop", (event) => {
  dropZone.classList.remove("over");
  if (event.dataTransfer?.files.length) {
    event.preventDefault();
    chooseFiles(event.dataTransfer.files);
    location.hash = "";
  }
});

for (const button of uploadForm.querySelectorAll("button")) {
  const { template } = button.dataset;
  if (template) {
    button.addEventListener("click", () => attempt(button, uploadProblem, "The download failed", async () => saveFile(await getTemplate(template))));
  }
}
