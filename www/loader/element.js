// <fairbond-calculator>: a shadow root, its attributes, and the wasm that fills it.
import { connect } from "./connect.js";
import { instantiate } from "./core.js";
import { normalise } from "./request.js";

const TAG = "fairbond-calculator";

/** Shown when there is no wasm to say it with. */
const BLOCKED = {
  ru: "Fairbond не запускается: в этом браузере недоступен WebAssembly. Попросите администратора включить WebAssembly (нужен Chrome или Edge 111+, Firefox 113+), разрешить 'wasm-unsafe-eval' в директиве script-src политики Content-Security-Policy и проверить, что сервер отдаёт файл fairbond.wasm.",
  en: "Fairbond cannot start: WebAssembly is not available in this browser. Ask your administrator to enable WebAssembly (Chrome or Edge 111+, or Firefox 113+), to allow 'wasm-unsafe-eval' in the script-src of the Content-Security-Policy, and to check that the server delivers fairbond.wasm.",
};

/** @param {ShadowRoot} root */
function showBlocked(root) {
  const paragraph = (/** @type {string[]} */ [lang, textContent]) => Object.assign(document.createElement("p"), { lang, textContent, role: "alert" });
  root.replaceChildren(...Object.entries(BLOCKED).map(paragraph));
}

/** @param {import("../fairbond.js").Case | null} value */
const asCall = (value) => normalise(typeof value === "string" ? { files: [{ name: "case.json", text: value }] } : (value ?? {}));

/**
 * Does nothing outside a browser.
 * @param {import("./core.js").Platform} platform
 * @param {(savedCase: string) => string} [page] Makes a copy of the whole page with a case inside.
 */
export function define(platform, page) {
  if (typeof customElements === "undefined" || customElements.get(TAG)) return;

  class FairbondCalculator extends HTMLElement {
    static observedAttributes = ["lang", "theme", "views", "readonly"];

    #root = this.attachShadow({ mode: "open" });
    #system = matchMedia("(prefers-color-scheme: dark)");
    /** @type {import("../fairbond.js").Case | null} */
    #case = null;
    /** @type {import("fairbond:core").Calculator | undefined} */
    #calculator;
    /** @type {Promise<(() => void) | void> | undefined} Resolves to what stops it. */
    #running;

    constructor() {
      super();
      // A page may set the property before this script has loaded.
      if (Object.hasOwn(this, "case")) {
        const early = this.case;
        Reflect.deleteProperty(this, "case");
        this.case = early;
      }
    }

    get case() {
      return this.#case;
    }

    set case(value) {
      const call = asCall(value);
      this.#case = value;
      this.#calculator?.load(call);
    }

    connectedCallback() {
      this.#running ??= this.#start().catch((error) => {
        console.error(error);
        showBlocked(this.#root);
      });
    }

    /** An element that is only being moved keeps its work. */
    async disconnectedCallback() {
      const running = this.#running;
      const stop = await running;
      if (this.isConnected || running !== this.#running) return;
      this.#running = undefined;
      stop?.();
    }

    attributeChangedCallback() {
      this.#calculator?.configure(this.#options());
    }

    #options() {
      const theme = this.getAttribute("theme");
      return {
        lang: (this.lang || navigator.language).toLowerCase().startsWith("ru") ? "ru" : "en",
        dark: theme === "dark" || (theme !== "light" && this.#system.matches),
        views: this.getAttribute("views")?.match(/[\w-]+/g) ?? [],
        readonly: this.hasAttribute("readonly"),
      };
    }

    async #start() {
      const module = await platform.module();
      const [core, engine] = await Promise.all([instantiate(module), connect(platform, module, (replies) => this.#calculator?.receive(replies))]);
      // A constructed stylesheet needs no 'unsafe-inline'.
      const style = new CSSStyleSheet();
      style.replaceSync(core.Calculator.style());
      this.#root.adoptedStyleSheets = [style];
      // Direction is the one inherited property that the stylesheet's `all: initial` leaves alone.
      const mount = Object.assign(document.createElement("div"), { className: "mount", dir: "ltr" });
      this.#root.replaceChildren(mount);
      // The listener runs after the wasm has returned, so it may set attributes or the case.
      const announce = (/** @type {string} */ json) =>
        queueMicrotask(() => this.dispatchEvent(new CustomEvent("fairbond-results", { detail: JSON.parse(json), bubbles: true })));
      const licences = new TextDecoder().decode(WebAssembly.Module.customSections(module, "licences")[0]);
      const host = { send: engine.send, announce, page, standalone: this.hasAttribute("standalone"), licences };
      this.#calculator = new core.Calculator(mount, host, this.#options(), this.#case === null ? undefined : asCall(this.#case));
      const followSystem = () => this.attributeChangedCallback();
      this.#system.addEventListener("change", followSystem);
      return () => {
        this.#system.removeEventListener("change", followSystem);
        engine.close();
        this.#calculator?.free();
        this.#calculator = undefined;
        this.#root.replaceChildren();
      };
    }
  }

  customElements.define(TAG, FairbondCalculator);
}
