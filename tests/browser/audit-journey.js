// An auditor's way from pasted holdings to a printed report, for any files. Each step leaves a screenshot.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { pathToFileURL } from "node:url";


export const WORDS = {
  en: {
    locale: "en-GB",
    start: "Start",
    way: "Check a portfolio",
    date: "Valuation date",
    showNeeds: "See what is missing",
    exceptions: "Exceptions",
    first: "Open the first",
    next: "Next exception",
    report: "The report",
    concerns: ["Not valued", "Material difference", "Has a warning"],
    conclusion: "Conclusion",
  },
  ru: {
    locale: "ru-RU",
    start: "Начало",
    way: "Проверить портфель",
    date: "Дата оценки",
    showNeeds: "Узнать, чего не хватает",
    exceptions: "Разбор отклонений",
    first: "Открыть первую",
    next: "Следующее отклонение",
    report: "Отчёт",
    concerns: ["Не оценена", "Существенное расхождение", "Есть предупреждение"],
    conclusion: "Вывод",
  },
};

export class AuditJourney {
  #steps = 0;

  /** `name` starts the name of each screenshot. */
  constructor(calculator, words, name) {
    Object.assign(this, { calculator, page: calculator.page, words, name });
  }

  screenshot(step) {
    return this.calculator.screenshot(`${this.name}-${++this.#steps}-${step}`);
  }

  /** Pastes the holdings over the sample, and returns what the start screen says is still to do. */
  async pasteHoldings(holdings, date) {
    const { calculator, words } = this;
    await this.screenshot("opened");
    await calculator.click(words.way);
    await calculator.paste(holdings);
    assert.ok(await this.page.locator(".sample").isHidden(), "the holdings end the sample");
    await calculator.type(words.date, date);
    await this.screenshot("pasted");
    return calculator.text(".way.chosen li:not(.done)");
  }

  /** Returns the codes that the first rows of missing data are about. */
  async seeWhatIsMissing() {
    const { calculator } = this;
    await calculator.click(this.words.showNeeds, this.page.locator(".way.chosen"));
    await calculator.showList();
    await this.screenshot("missing");
    return this.codes();
  }

  /** Drops the market's files, and returns what the start screen says is still to do. */
  async drop(...files) {
    await this.calculator.drop(...files);
    await this.calculator.show(this.words.start);
    await this.screenshot("dropped");
    return this.calculator.text(".way.chosen li:not(.done)");
  }

  async takeStep(title) {
    await this.calculator.show(this.words.start);
    await this.calculator.click(title, this.page.locator(".way.chosen"));
  }

  codes() {
    return this.page.locator(".list tbody .code").allTextContents();
  }

  /** Opens each exception in turn, and returns their codes and concerns. */
  async walkThroughExceptions() {
    const { calculator, page, words } = this;
    await this.takeStep(words.exceptions);
    if (await page.getByRole("button", { name: words.first }).isVisible()) {
      await this.screenshot("reconciled");
      await calculator.click(words.first);
    }
    const next = page.getByRole("button", { name: words.next });
    const met = [];
    for (;;) {
      const [id] = (await calculator.text(".view h2")).split(" ");
      met.push([id, await calculator.text(".review:visible b")]);
      await this.screenshot("exception");
      if (await next.isDisabled()) return met;
      await calculator.click(words.next);
    }
  }

  /** Prints the report, and returns the text of its first two pages with all spaces made plain. */
  async printReport() {
    const { calculator, page, words } = this;
    await calculator.show(words.start);
    const report = await calculator.download(words.report);
    await calculator.show(words.start);
    await this.screenshot("reported");
    const paper = await page.context().newPage();
    await paper.goto(pathToFileURL(report).href);
    await paper.pdf({ path: `${report}.pdf`, preferCSSPageSize: true });
    await paper.close();
    return execFileSync("pdftotext", ["-l", "2", "-raw", `${report}.pdf`, "-"], { encoding: "utf8" }).replace(/\s+/g, " ");
  }
}
