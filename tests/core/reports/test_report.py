from gausskruger.core.reports.report import Report, fixed
from gausskruger.core.reports.svg import Drawing


def test_users_text_stays_text_wherever_it_goes():
    text = '<script>"&'
    drawing = Drawing(10, 10)
    drawing.text(1, 1, text, fill=text)
    report = Report(text)
    for add in (report.heading, report.paragraph, report.warning):
        add(text)
    report.facts([(text, text)])
    report.table([text, text], [[text, text]])
    report.figure(drawing.svg(), text)
    page = report.html()
    assert "<script" not in page
    assert page.count("&lt;script&gt;&quot;&amp;") == 14
    assert "http" not in page


def test_numbers():
    values = [fixed(-0.0001), fixed(-1.25, 2), fixed(2, 1, sign=True), fixed(float("nan"))]
    assert values == ["0.000", "−1.25", "+2.0", "—"]
