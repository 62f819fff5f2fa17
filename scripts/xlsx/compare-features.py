"""Counts how much of each kind of content in the originals is also in their copies, as openpyxl reads both.

Usage: compare-features.py ORIGINALS_FOLDER COPIES_FOLDER
"""
import sys
import warnings
from collections import Counter, defaultdict
from pathlib import Path

import openpyxl
from openpyxl.cell.cell import MergedCell

REQUIRED_SHARE = 0.95
SIDES = ("top", "right", "bottom", "left")
PLAIN_ALIGNMENTS = (None, "general")


def style_features(cell):
    """The kinds that a cell's style has, each with what must be the same in the copy."""
    if cell.font.b:
        yield "bold", True
    if cell.font.i:
        yield "italic", True
    if cell.fill.fill_type not in (None, "none"):
        yield "fills", True
    sides = tuple(side for side in SIDES if getattr(getattr(cell.border, side), "style", None))
    if sides:
        yield "borders", sides
    if cell.alignment.horizontal not in PLAIN_ALIGNMENTS:
        yield "alignment", cell.alignment.horizontal
    if cell.alignment.wrap_text:
        yield "wrap", True
    if not cell.protection.locked:
        yield "unlocked cells", True


def inherited_features(sheet, row, column, column_features):
    """A cell that the file does not list has the style of its row, or else of its column."""
    dimension = sheet.row_dimensions.get(row)
    if dimension is not None and dimension.has_style:
        return set(style_features(dimension))
    return column_features.get(column, set())


def sheet_features(sheet):
    """Whatever is not the style of a cell."""
    yield "sheets", sheet.sheet_state == "visible"
    for merged in sheet.merged_cells.ranges:
        yield "merges", str(merged)
    for row, dimension in sheet.row_dimensions.items():
        if dimension.hidden:
            yield "hidden rows", row
    for dimension in sheet.column_dimensions.values():
        if dimension.hidden:
            yield from (("hidden columns", column) for column in range(dimension.min, dimension.max + 1))
    pane = sheet.sheet_view.pane
    if pane is not None and pane.state in ("frozen", "frozenSplit"):
        yield "frozen panes", (pane.xSplit or 0, pane.ySplit or 0)
    if sheet.sheet_view.showGridLines is False:
        yield "gridlines off", True
    for cell in sheet._cells.values():
        if cell.comment:
            yield "notes", cell.coordinate
        if cell.hyperlink:
            yield "links", cell.coordinate
    for table in sheet.tables.values():
        yield "tables", (table.displayName, table.ref)
    if sheet.protection.sheet:
        yield "protection", True
    if sheet.auto_filter.ref:
        yield "filters", sheet.auto_filter.ref.split(":")[0]


def rules_of(sheet):
    """Each with its ranges. A copy may join equal rules, so they are found by the cells that they cover."""
    for formatting in sheet.conditional_formatting:
        for rule in formatting.rules:
            yield ("conditional formats", rule.type), formatting.sqref.ranges
    for validation in sheet.data_validations.dataValidation:
        if validation.type:
            yield ("validation", validation.type), validation.sqref.ranges


def corners_of(cells):
    return (cells.min_row, cells.min_col), (cells.max_row, cells.max_col)


def compare_rules(original, copy):
    covered = defaultdict(list)
    for rule, ranges in rules_of(copy):
        covered[rule].extend(corners_of(cells) for cells in ranges)
    for rule, ranges in rules_of(original):
        corners = [corner for cells in ranges for corner in corners_of(cells)]
        yield rule[0], all(
            any(top <= row <= bottom and left <= column <= right for (top, left), (bottom, right) in covered[rule])
            for row, column in corners
        )


def compare_sheets(original, copy):
    """Yields each feature of the original, and whether the copy has it."""
    remaining = Counter(sheet_features(copy))
    for feature in sheet_features(original):
        yield feature[0], remaining[feature] > 0
        remaining[feature] -= 1
    yield from compare_rules(original, copy)

    column_features = {
        column: set(style_features(dimension))
        for dimension in copy.column_dimensions.values()
        for column in range(dimension.min, dimension.max + 1)
    }
    for (row, column), cell in original._cells.items():
        if isinstance(cell, MergedCell):
            continue
        other = copy._cells.get((row, column))
        found = set(style_features(other)) if other else inherited_features(copy, row, column, column_features)
        for feature in style_features(cell):
            yield feature[0], feature in found


def main(originals, copies):
    warnings.simplefilter("ignore")
    had, kept, lost_in = Counter(), Counter(), defaultdict(Counter)
    for path in sorted(Path(copies).glob("*.xlsx")):
        original, copy = openpyxl.load_workbook(Path(originals) / path.name), openpyxl.load_workbook(path)
        for sheet in original.worksheets:
            other = copy[sheet.title] if sheet.title in copy else openpyxl.Workbook().active
            for kind, is_kept in compare_sheets(sheet, other):
                is_kept = is_kept and sheet.title in copy
                had[kind] += 1
                kept[kind] += is_kept
                if not is_kept:
                    lost_in[kind][path.stem] += 1
    for kind in sorted(had):
        losses = ", ".join(f"{name} {count}" for name, count in lost_in[kind].most_common(4))
        print(f"{kind}: {kept[kind]} of {had[kind]} ({kept[kind] / had[kind]:.1%})" + (losses and f"; lost: {losses}"))
    return all(kept[kind] >= REQUIRED_SHARE * had[kind] for kind in had)


if __name__ == "__main__":
    sys.exit(0 if main(*sys.argv[1:]) else 1)
