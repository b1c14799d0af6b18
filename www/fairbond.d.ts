/** A table, a workbook, an exchange's file or a saved case. The name appears in diagnostics. */
export interface InputFile {
  name: string;
  text?: string;
  bytes?: Uint8Array | ArrayBuffer;
}

export type Method = "analytics" | "stress" | "ncc" | "nsd" | "nav" | "compare" | "curve";

export interface Request {
  method: Method;
  /** `2026-03-31`. Without it, the saved case's date, else the latest in the market data. */
  date?: string;
  /** Such as `{ "analytics.horizon": "maturity" }`. */
  settings?: Record<string, string | number | boolean>;
  /** With none, the sample. */
  files?: InputFile[];
  /** The language of messages. English by default. */
  lang?: "en" | "ru";
}

export interface Diagnostic {
  severity: "error" | "warning" | "note";
  /** A stable name, such as `input.bad_cell`. */
  code: string;
  message: string;
  file?: string;
  row?: number;
  column?: string;
  id?: string;
}

/** A figure that could not be computed is null. */
export type Row = Record<string, string | number | boolean | null>;

export interface Result {
  method: Method;
  date: string | null;
  results: Row[];
  /** Sums over positions, where the method has them: the statement of net assets, say. */
  totals?: Row[];
  diagnostics: Diagnostic[];
}

/** Bad input comes back as diagnostics. It rejects only where WebAssembly cannot run. */
export function evaluate(request: Request): Promise<Result>;

/** A saved case's JSON, or files with a date and settings. */
export type Case = string | Pick<Request, "files" | "date" | "settings">;

/** Past 20,000 rows `results` is null. */
export type ResultsEvent = CustomEvent<Omit<Result, "results"> & { results: Row[] | null }>;

export interface FairbondCalculator extends HTMLElement {
  /** Setting it loads a case, or with null the sample. It does not follow the user's edits. */
  case: Case | null;
}

declare global {
  interface HTMLElementTagNameMap {
    "fairbond-calculator": FairbondCalculator;
  }
  interface GlobalEventHandlersEventMap {
    "fairbond-results": ResultsEvent;
  }
}
