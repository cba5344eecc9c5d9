import pytest

from duiyi.core.project.texts import cut_at_tables, shared_rows, tables_in


def cells(text):
    [table] = tables_in(text)
    rows = [row.source for row in cut_at_tables(text, shared_rows(text, []), [table])]
    assert "".join(text[slice(*span)] for span in rows) == text
    assert {row.span[0] for row in table.rows} <= {start for start, _ in rows}
    return ["|".join(text[slice(*span)] for span in row.cells) for row in table.rows]


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("序。\n年\t\t甲\n一\t\t子\n\t\t丑\n跋。", ["年|甲", "一|子", "|丑"]),
        ("國\t甲\t乙\n東\t三\n。四\t五\n西\t六", ["國|甲|乙", "東|三\n。四|五", "西|六|"]),
        ("年\t甲\t乙\n9\t某\n公\t二\n8\t一\t三", ["年|甲|乙", "9|某\n公|二", "8|一|三"]),
        ("年\t甲\t乙\n9\t一\t二\n三\t四\n8\t五", ["年|甲|乙", "9|一|二", "|三|四", "8|五|"]),
        ("國\t甲\t乙\n東\t一\n右一國。\n西\t\t二", ["國|甲|乙", "東|一|", "西||二"]),
    ],
)
def test_cells_come_under_their_headings(text, expected):
    assert cells(text) == expected


def test_indented_paragraphs_are_no_table():
    assert tables_in("\t天地玄黃。\n\t宇宙洪荒。\n\t日月盈昃。\n") == []


def test_the_counts_of_years_show_where_a_cell_was_lost():
    rows = [
        "年|甲|乙|丙|丁|戊",
        "9|一|五|十|十二|三",
        "8|二|十一。薨。|十三|四",
        "7|三|一|十二|十四|五",
    ]
    assert cells("\n".join(rows).replace("|", "\t"))[2:] == ["8|二||十一。薨。|十三|四", rows[3]]


def test_a_column_is_headed_by_the_states_that_are_founded_in_it():
    text = "公元前9\t甲。\t\t丙\n8\t二。初置丞相。\t初置乙國，都某。\t\n7\t三\t二\t九。更為丁國。"
    assert tables_in(text)[0].headings == ("公元前", "甲", "乙", "丙·丁")


def test_a_row_without_a_year_has_that_of_the_rows_above():
    first, second = (
        "年\t甲\t乙\n9\t一\t二\n8\t二\t三\n\t三\t四",
        "年\t甲\t乙\t丙\n四\t五\t一\n7\t五\n6\t六",
    )
    years = [[row.year for row in one.rows] for one in tables_in(f"{first}\n{second}")]
    assert years == [["", "", "", "8"], ["", "8", "", ""]]
