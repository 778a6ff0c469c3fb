// Starts the page, if the browser has all that it needs. If not, the message about an old browser stays.
// This is the only inline script, and the content security policy allows it by its hash.

const hasAllItNeeds =
  "WebAssembly" in window &&
  "DecompressionStream" in window &&
  "HTMLDialogElement" in window &&
  "Worker" in window &&
  CSS.supports("selector(:has(a))") &&
  CSS.supports("selector(& a)");

/** @type {Map<string, string>} */
const addresses = new Map();

/**
 * Gives a module an address, and returns it. A page on a disk cannot import files, so the modules are in the page as
 * text, and each import is pointed at the address of its module.
 * @param {string} name
 * @returns {string}
 */
function addressOf(name) {
  let address = addresses.get(name);
  if (address === undefined) {
    const source = document.getElementById(`file:${name}`)?.textContent ?? "";
    const linked = source.replace(/ from "[^"]*\/([^"/]+\.js)";/g, (_, imported) => ` from "${addressOf(imported)}";`);
    address = URL.createObjectURL(new Blob([linked], { type: "text/javascript" }));
    addresses.set(name, address);
  }
  return address;
}

if (hasAllItNeeds) {
  document.documentElement.classList.add("supported");
  document.addEventListener("DOMContentLoaded", () => {
    const script = document.createElement("script");
    script.type = "module";
    script.src = addressOf("main.js");
    document.head.append(script);
  });
}
