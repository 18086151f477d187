/**
 * @template {HTMLElement} T
 * @param {string} id
 * @param {new () => T} type
 * @returns {T}
 */
export function byId(id, type) {
  const found = document.getElementById(id);
  if (!(found instanceof type)) {
    throw new TypeError(`The page lacks #${id}.`);
  }
  return found;
}

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Partial<HTMLElementTagNameMap[Tag]>} properties
 * @param {...(Node | string)} children Strings become text, never markup.
 */
export function create(tag, properties, ...children) {
  const element = Object.assign(document.createElement(tag), properties);
  element.append(...children);
  return element;
}

/**
 * @param {HTMLElement} box
 * @param {string} heading
 * @param {unknown} problem An error or a text, with a cause on each line.
 */
export function showProblem(box, heading, problem) {
  const causes = (problem instanceof Error ? problem.message : String(problem)).split("\n").filter((line) => line.trim());
  box.replaceChildren(create("strong", {}, heading), create("ul", {}, ...causes.map((cause) => create("li", {}, cause))));
  box.hidden = false;
  box.scrollIntoView({ block: "nearest" });
}

/**
 * Runs a button's work once at a time, and shows its failure. The button is not disabled, which would lose the keyboard's focus.
 * @param {HTMLElement} button
 * @param {HTMLElement} problemBox
 * @param {string} heading What to say if the work fails.
 * @param {() => Promise<void>} work
 */
export async function attempt(button, problemBox, heading, work) {
  if (button.hasAttribute("aria-disabled")) {
    return;
  }
  button.setAttribute("aria-disabled", "true");
  problemBox.hidden = true;
  try {
    await work();
  } catch (error) {
    showProblem(problemBox, heading, error);
  } finally {
    button.removeAttribute("aria-disabled");
  }
}

/** @param {File} file */
export function saveFile(file) {
  const link = create("a", { href: URL.createObjectURL(file), download: file.name });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}
