"""Writes the workbooks in this folder. Needs XlsxWriter and openpyxl."""
import openpyxl
import xlsxwriter

with xlsxwriter.Workbook("xlsxwriter.xlsx") as book:
    date = book.add_format({"num_format": "d-mmm"})
    percent = book.add_format({"num_format": "0.0%"})
    cover = book.add_worksheet("Cover")
    cover.write_row("A1", ["Name", "Motor board"])
    cover.write("A2", 46000, date)

    power = book.add_worksheet("Power")
    power.merge_range("A1:D1", "End-of-line limits")
    power.write_row("A3", ["Parameter", "LSL", "USL", "Units"])
    power.write_row("A4", ["supply", 4.35, None, "V"])
    power.write_formula("C4", "=5*1.05", None, 5.25)
    power.write_row("A5", ["ripple", 1.125, " 50 ", "mV", "a note"])
    power.write("A6", "duty")
    power.write_row("B6", [0.45, 0.555], percent)
    power.write_row("A7", ["left", 1, None, "A"])
    power.write_row("A8", ["right", 2, None, "A"])
    power.merge_range("C7:C8", 3)

    thermal = book.add_worksheet("Thermal")
    thermal.write_row("B1", ["Units", "Test name", "Upper Limit", "Lower Limit"])
    thermal.write_row("B2", ["℃", "温度", 85, -10])

    old = book.add_worksheet("Old")
    old.write_row("A1", ["name", "low", "high", "unit"])
    old.write_row("A2", ["supply", 0, 9, "V"])
    old.hide()

book = openpyxl.Workbook()
for row in [["name", "min", "max", "unit"], ["ripple", None, 50, "mV"], ["supply", 4.75, "=5*1.05", "V"]]:
    book.active.append(row)
book.save("openpyxl.xlsx")
