//! How the parts of the document are cited.

use crate::diagnostics::{Clause, Publisher};

pub const MAIN_TEXT: Clause = Publisher::TrustManager.clause("");
pub const APPENDIX_1: Clause = appendix_1("");
pub const APPENDIX_2: Clause = appendix_2("");
pub const APPENDIX_3: Clause = Publisher::TrustManager.appendix(3, "");

/// Cites a row of Appendix 1, which is a table: by its level, then by its own letter or number.
pub const fn appendix_1(row: &'static str) -> Clause {
    Publisher::TrustManager.appendix(1, row)
}

/// Cites a numbered formula of Appendix 2.
pub const fn appendix_2(formula: &'static str) -> Clause {
    Publisher::TrustManager.appendix(2, formula)
}
