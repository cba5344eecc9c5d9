from rich.cells import cell_len

from duiyi.cli.output.table import table_lines


def test_columns_line_up_although_characters_are_wide():
    rows = [("Term", "Equivalent", "Count"), ("太子𫄥", "[bold]heir", "2"), ("", "", "10"), ("王",)]
    assert list(table_lines(rows, 80)) == [
        "Term    Equivalent  Count",
        "太子𫄥  [bold]heir  2",
        "                    10",
        "王",
    ]


def test_long_cells_wrap_and_lose_nothing():
    source, target = "項王軍壁垓下，兵少食盡。" * 3, "The king camped\nat Gaixia with few men. " * 3
    lines = list(table_lines([(source, target, "0.99")], 40))
    assert max(map(cell_len, lines)) <= 40
    assert lines[0].endswith("0.99")
    printed = "\n".join(lines).replace("0.99", "")
    assert "".join(each for each in printed if not each.isascii()) == source
    assert "".join(each for each in printed if each.isascii()).split() == target.split()
