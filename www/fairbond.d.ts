/** A table, a workbook, an exchange's file or a saved case. The name appears in diagnostics. */
export interface InputFile {
  name: string;
  text?: string;
  bytes?: Uint8Array | ArrayBuffer;
}

export type Method = "analytics" | "stress" | "ncc" | "nsd" | "nav" | "compare" | "curve" | "needs";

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
  /** The ids of the securities whose working is wanted. */
  working?: string[];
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
export type Cell = string | number | boolean | null;

export type Row = Record<string, Cell>;

/** A place in a published method. */
export interface Clause {
  document: "exchange" | "bank_of_russia" | "ncc" | "nsd_rouble" | "nsd_eurobond" | "trust_manager";
  appendix: number | null;
  /** Such as `8.2.3`. It is empty for a whole document or appendix. */
  number: string;
  /** The citation as a reader sees it. */
  text: string;
}

export interface DiscountedPayment {
  date: string;
  days: number;
  years: number;
  amount: number;
  /** Null where there is no base curve. */
  base_rate_pct: number | null;
  factor: number;
  present_value: number;
}

/** A payment is discounted at `ytm_pct` where there is one, and otherwise at its base rate plus `spread_bp`. */
export interface Discounted {
  kind: "discounted";
  date: string;
  compounding: "annual" | "continuous";
  /** Such as `ACT/365`. */
  day_count: string;
  ytm_pct: number | null;
  spread_bp: number | null;
  payments: DiscountedPayment[];
  total: number;
}

/** One part of a working. A later version may add kinds. */
export type Entry =
  | { kind: "heading"; text: string }
  | { kind: "step"; clause: Clause; verdict: "stated" | "passed" | "failed" | "reading" | "within" | "exception"; text: string }
  | { kind: "decision"; question: string; answer: string }
  /** In `tex`, `#0`, `#1` and so on stand for the values. */
  | { kind: "formula"; tex: string; values: Cell[] }
  | { kind: "table"; title: string; headings: string[]; rows: Cell[][] }
  | Discounted;

/** How one security's result was reached. */
export interface Working {
  id: string;
  /** In the order of the calculation. */
  entries: Entry[];
  diagnostics: Diagnostic[];
}

export interface Result {
  method: Method;
  date: string | null;
  results: Row[];
  /** Sums over positions, where the method has them: the statement of net assets, say. */
  totals?: Row[];
  diagnostics: Diagnostic[];
  /** Only where the request asked for it. An id that is not among the results is left out, with a diagnostic. */
  working?: Working[];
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
