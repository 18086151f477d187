import { byId } from "./dom.js";

const keyItem = "spsp-function-key";
const keyDialog = byId("key-dialog", HTMLDialogElement);
const keyInput = byId("key", HTMLInputElement);

/** @type {Promise<boolean> | undefined} */
let keyQuestion;

export function storedKey() {
  return sessionStorage.getItem(keyItem);
}

/**
 * Asks for the function key; requests that are refused together share one question.
 * @returns {Promise<boolean>} Whether the user gave a key.
 */
export function askForKey() {
  keyQuestion ??= new Promise((resolve) => {
    byId("key-refused", HTMLElement).hidden = storedKey() === null;
    sessionStorage.removeItem(keyItem);
    keyDialog.returnValue = "";
    keyDialog.onclose = () => {
      const given = keyDialog.returnValue === "use";
      if (given) {
        sessionStorage.setItem(keyItem, keyInput.value.trim());
      }
      keyInput.value = "";
      keyQuestion = undefined;
      resolve(given);
    };
    keyDialog.showModal();
  });
  return keyQuestion;
}
