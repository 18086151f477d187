import { getTemplate, startRun } from "./api.js";
import { attempt, byId, saveFile } from "./dom.js";

const uploadForm = byId("upload", HTMLFormElement);
const uploadProblem = byId("upload-problem", HTMLElement);
const dropZone = byId("drop", HTMLElement);
const fileInput = byId("file", HTMLInputElement);

/** @type {File[]} */
let chosenFiles = [];

/** @param {File[]} files */
function isHalfAProject(files) {
  return files.length === 1 && /\.[ct]sv$/i.test(files[0].name);
}

/**
 * The tasks and the people may be chosen one after the other; anything else replaces the choice.
 * @param {File[]} files
 */
function chooseFiles(files) {
  if (files.length === 0) {
    return;
  }
  const completes = isHalfAProject(chosenFiles) && isHalfAProject(files) && chosenFiles[0].name !== files[0].name;
  chosenFiles = completes ? [...chosenFiles, ...files] : files;
  byId("chosen", HTMLElement).textContent = chosenFiles.map((file) => file.name).join(" and ");
  byId("drop-hint", HTMLElement).textContent = isHalfAProject(chosenFiles)
    ? "Now add the other CSV file: one has the tasks, and one the people"
    : "Choose or drop another file to replace it";
  dropZone.classList.add("filled");
  uploadProblem.hidden = true;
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

/**
 * @param {HTMLElement} button
 * @param {() => Promise<File[]>} getFiles
 */
function makePlan(button, getFiles) {
  attempt(button, uploadProblem, "No plan was made", async () => {
    location.hash = `run=${(await startRun(await getFiles(), runOptions())).id}`;
  });
}

uploadForm.addEventListener("submit", (event) => {
  event.preventDefault();
  makePlan(byId("start", HTMLElement), readChosenFiles);
});

const sampleButton = byId("sample", HTMLElement);
sampleButton.addEventListener("click", () => {
  if (uploadForm.reportValidity()) {
    makePlan(sampleButton, async () => [await getTemplate("xlsx")]);
  }
});

// A bad value in the folded options would otherwise block the form without a word.
const moreOptions = byId("more-options", HTMLDetailsElement);
moreOptions.addEventListener("invalid", () => moreOptions.open = true, { capture: true });

fileInput.addEventListener("change", () => {
  chooseFiles([...fileInput.files ?? []]);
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
    chooseFiles([...event.dataTransfer.files]);
    location.hash = "";
  }
});

for (const button of uploadForm.querySelectorAll("button")) {
  const { template } = button.dataset;
  if (template) {
    button.addEventListener("click", () => attempt(button, uploadProblem, "The download failed", async () => saveFile(await getTemplate(template))));
  }
}
