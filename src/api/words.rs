//! What can be wrong with a program's call.

use crate::diagnostics::phrases;

phrases!(Call {
    EmptyCurve = "call.empty_curve" => "The curve has no points.", "У кривой нет ни одной точки.";
    UnsortedCurve = "call.unsorted_curve" => "Each tenor must be longer than the one before. A point is a tenor in years, then a rate in percent.",
        "Каждый срок должен быть больше предыдущего. Точка кривой — это срок в годах, затем ставка в процентах.";
    UnknownField { field: String, fields: Vec<&'static str> } = "call.unknown_field" => "The row has no field “{field}”. Its fields are: {fields}.",
        "В строке нет поля «{field}». Её поля: {fields}.";
    FieldOfOtherType { field: String } = "call.field_of_other_type" => "The field “{field}” holds a value of another type.",
        "Поле «{field}» содержит значение другого типа.";
    NoWorking { id: String } = "call.no_working" => "The results have no security “{id}”, so there is no working for it.",
        "В результатах нет бумаги «{id}», поэтому нет и хода её расчёта.";
});
