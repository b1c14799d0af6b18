// Firefox over WebDriver BiDi. Playwright drives only its own build of it, so this is Puppeteer.
import puppeteer from "puppeteer-core";
import { findBrowser } from "../support/browser.js";
import { PATIENCE } from "./support.js";

/** It can look up no name, and starts none of its own services. */
const QUIET = {
  "network.dns.disabled": true,
  "network.trr.mode": 5,
  "network.proxy.type": 0,
  "network.captive-portal-service.enabled": false,
  "network.connectivity-service.enabled": false,
  "dom.push.connection.enabled": false,
  "media.gmp-manager.updateEnabled": false,
  "extensions.systemAddon.update.enabled": false,
  "app.normandy.enabled": false,
  "browser.region.update.enabled": false,
  "browser.region.network.url": "",
};

export function launchFirefox() {
  const executablePath = findBrowser("FAIRBOND_FIREFOX", ["firefox-esr", "firefox"], "/Applications/Firefox.app/Contents/MacOS/firefox");
  // Without this variable a release build ignores Puppeteer's switching off of its remote settings.
  const env = { ...process.env, MOZ_REMOTE_SETTINGS_DEVTOOLS: "1" };
  return puppeteer.launch({ browser: "firefox", executablePath, extraPrefsFirefox: QUIET, env, timeout: PATIENCE });
}
