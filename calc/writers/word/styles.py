"""The styles, numbering and settings of the file. What a student adds in Word then looks like the rest."""

from __future__ import annotations

from ..frames import THIN, page_of
from .markup import BOLD, CENTRED, FLUSH_LEFT, FONT, ITALIC, KEEP_NEXT, borders, sized, twips

INDENT = 12.5
NO_INDENT = '<w:ind w:firstLine="0"/>'
UNNUMBERED = '<w:numPr><w:ilvl w:val="0"/><w:numId w:val="0"/></w:numPr>'
CAPITALS = "<w:caps/>"
_LEVELS = range(3)


def _spacing(before: float, after: float, lines: float) -> str:
    return (
        f'<w:spacing w:before="{twips(before)}" w:after="{twips(after)}" w:line="{240 * lines:.0f}" w:lineRule="auto"/>'
    )


def _style(key: str, name: str, layout: str, look: str = "", then: str = "") -> str:
    following = f'<w:next w:val="{then}"/>' if then else ""
    return (
        f'<w:style w:type="paragraph" w:styleId="{key}"><w:name w:val="{name}"/><w:basedOn w:val="Normal"/>'
        f"{following}<w:qFormat/><w:pPr>{layout}</w:pPr><w:rPr>{look}</w:rPr></w:style>"
    )


def _heading(level: int, chaptered: bool) -> str:
    layout = KEEP_NEXT + "<w:pageBreakBefore/>" * (chaptered and level == 0)
    layout += f'<w:numPr><w:ilvl w:val="{level}"/><w:numId w:val="1"/></w:numPr>' * chaptered
    layout += _spacing(0 if chaptered and level == 0 else 3.5, 2, 1.5) + f'{FLUSH_LEFT}<w:outlineLvl w:val="{level}"/>'
    return _style(f"Heading{level + 1}", f"heading {level + 1}", layout, BOLD + ITALIC * (level == 2), "Normal")


def _contents_line(level: int, framed: bool) -> str:
    edge = twips(page_of(framed, wide=False).text_width)
    tabs = f'<w:tabs><w:tab w:val="right" w:leader="dot" w:pos="{edge}"/></w:tabs>'
    indent = f'<w:ind w:left="{twips(5 * level)}" w:firstLine="0"/>'
    return _style(f"TOC{level + 1}", f"toc {level + 1}", tabs + _spacing(0, 0, 1.1) + indent + FLUSH_LEFT)


def styles(chaptered: bool, framed: bool) -> str:
    fonts = f'<w:rFonts w:ascii="{FONT}" w:hAnsi="{FONT}" w:eastAsia="{FONT}" w:cs="{FONT}"/>'
    grid = borders("tblBorders", dict.fromkeys(("top", "left", "bottom", "right", "insideH", "insideV"), THIN))
    hanging = f'<w:ind w:left="{twips(7.9)}" w:firstLine="0"/>'
    return "".join(
        [
            f'<w:docDefaults><w:rPrDefault><w:rPr>{fonts}{sized(14)}<w:lang w:val="ru-RU"/></w:rPr></w:rPrDefault>'
            "</w:docDefaults>",
            '<w:style w:type="paragraph" w:default="1" w:styleId="Normal"><w:name w:val="Normal"/><w:qFormat/>'
            f'<w:pPr><w:widowControl/>{_spacing(0, 0, 1.5)}<w:ind w:firstLine="{twips(INDENT)}"/><w:jc w:val="both"/>'
            f"</w:pPr><w:rPr>{fonts}{sized(14)}</w:rPr></w:style>",
            *(_heading(level, chaptered) for level in _LEVELS),
            *(_contents_line(level, framed) for level in _LEVELS),
            _style("TOCHeading", "TOC Heading", KEEP_NEXT + _spacing(0, 2, 1.5) + NO_INDENT + CENTRED, BOLD),
            _style("Caption", "caption", "<w:keepLines/>" + _spacing(2, 3, 1) + NO_INDENT + CENTRED, then="Normal"),
            _style("Figure", "Рисунок", KEEP_NEXT + _spacing(2, 0, 1) + NO_INDENT + CENTRED, then="Caption"),
            _style("Formula", "Формула", _spacing(1, 2, 1) + NO_INDENT + CENTRED, sized(13), "Normal"),
            _style("Legend", "Пояснение к формуле", hanging + FLUSH_LEFT),
            _style("TableText", "Текст таблицы", _spacing(1, 1, 1) + NO_INDENT + CENTRED, sized(12)),
            _style("TitleText", "Титульный лист", _spacing(0, 2.5, 1.08) + NO_INDENT + CENTRED),
            _style("Cell", "Основная надпись", _spacing(0, 0, 1) + NO_INDENT + CENTRED, sized(10)),
            _style("Footer", "footer", _spacing(0, 0, 1) + NO_INDENT + CENTRED, sized(12)),
            f'<w:style w:type="table" w:styleId="TableGrid"><w:name w:val="Table Grid"/><w:tblPr>{grid}</w:tblPr>'
            "</w:style>",
        ]
    )


def numbering() -> str:
    levels = "".join(
        f'<w:lvl w:ilvl="{level}"><w:start w:val="1"/><w:numFmt w:val="decimal"/>'
        f'<w:pStyle w:val="Heading{level + 1}"/><w:suff w:val="space"/>'
        f'<w:lvlText w:val="{".".join(f"%{each + 1}" for each in range(level + 1))}"/>'
        f'<w:pPr><w:ind w:left="0" w:firstLine="{twips(INDENT)}"/></w:pPr></w:lvl>'
        for level in _LEVELS
    )
    return (
        f'<w:abstractNum w:abstractNumId="0"><w:multiLevelType w:val="multilevel"/>{levels}</w:abstractNum>'
        '<w:num w:numId="1"><w:abstractNumId w:val="0"/></w:num>'
    )


def settings(has_contents: bool) -> str:
    """Only Word knows its own page breaks, so it is asked to fill in the contents on opening."""
    return (
        '<w:updateFields w:val="true"/>' * has_contents + "<w:compat><w:doNotExpandShiftReturn/>"
        '<w:compatSetting w:name="compatibilityMode" w:uri="http://schemas.microsoft.com/office/word" w:val="15"/>'
        '</w:compat><m:mathPr><m:mathFont m:val="Cambria Math"/><m:brkBin m:val="repeat"/><m:dispDef/></m:mathPr>'
    )
