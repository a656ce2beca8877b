import pytest

from tests.support.sheets import FAN, FAN_ROWS, LINES, TITLES, column, meanings, rated, read, warned

PLAIN = "item failure_mode effect severity cause occurrence detection rpn"


@pytest.mark.parametrize(
    "above",
    [
        "Cooling fan FMEA",
        "Failure mode and effects analysis|<|<|<|<|<|<|<\n\n",
        "Item|Fan|Responsibility|Design|Prepared by|Quality\nProcess|Moulding|Key date|soon|Revision|B",
        "System:|Cooling||Failure analysis no.:|17\nCore team:|Design, service",
        "Severity is the effect of the failure mode.\nOccurrence is how often its cause arises.",
        "Rating|Severity|Occurrence|Detection\n1|None|Rare|Certain\n10|Injury|Daily|Never\n",
        "|||||Rev|C",
        "Rank|Severity of failure|Occurrence of failure|Detection\n1|None|Rare|Sure\n10|Hurt|Daily"
        "|No\nKey|Draft",
        "Final assembly results|<|<|<|<|<|<|<",
    ],
)
def test_whatever_stands_above_the_header_is_not_part_of_it(above):
    reading = read(f"{above}\n{FAN}")
    assert (meanings(reading), rated(reading)) == (PLAIN, FAN_ROWS)


@pytest.mark.parametrize(
    "header",
    [
        "Item|Failure|<|<|<|Rating|<|<\n^|Mode|Effect|Severity|Cause|Occurrence|Detection|RPN",
        "Item|Failure mode|Effect|Severity|Cause|Occurrence|Detection|RPN\n^|^|^|^|^|^|^|^",
        "|Potential|Potential||Potential|||\nItem|Failure|Effects of|Sev|Causes of|Occ|Det|RPN\n"
        "|Mode|Failure||Failure|||",
        "Item|Failure mode|Effect|S|Cause|O|D|R\n|||e||c|e|P\n|||v||c|t|N",
        "Item|Failure¶mode|Effect|S¶E¶V|Cause|O¶C¶C¶U¶R|D¶e¶t¶e¶c|R.¶P.¶N.",
        "Item|Failure mode|Effect|Severity|Cause|Occurrence|Detection|RPN\n|||(S)||(O)|(D)|",
        "Item|Failure mode|Effect|Severity|Cause|Occurrence|Detection|RPN\n|||(1-10)||(1-10)|(1-10)|",
        "Item|Failure mode|Effect|||Risk||\n|||Severity|Cause|Occurrence|Detection|RPN",
        "Structure - Item|Failure - Mode|Failure - Effect|Risk - S|Failure - Cause|Risk - O"
        "|Risk - D|Risk - RPN",
        "项目|失效模式|失效后果|严重度|失效原因|频度|探测度|风险顺序数\n" + TITLES,
        "item_name|failureMode|failure_effect|severity_score|root_cause|occurrence_score|detection_score|rpn",
        "Item|Failiure Mode|Efects|Serverity|Cuase|Occurance|Detecton|RPN",
        "Step|What could go wrong?|What would be the effect?|How bad is it?|Why would it happen?"
        "|How likely is it?"
        "|How well can we detect it?|Score",
        "Item|Failure mode¶In what way can the part fail to do its job?"
        "|Effect (what the driver would then notice)"
        "|Severity: how badly the effect hurts the customer|Cause|Occurrence|Detection|RPN",
    ],
)
def test_titles_are_read_however_they_are_set(header):
    reading = read(f"{header}\n{LINES}")
    assert (meanings(reading), rated(reading), warned(reading)) == (PLAIN, FAN_ROWS, [])


@pytest.mark.parametrize(
    "titles",
    [
        "Bauteil|Fehlerart|Fehlerfolge|B|Fehlerursache|A|E|RPZ",
        "Bauteil|Fehlermodus|Auswirkung|S|Ursache|W|E|RPZ",
        "Composant|Mode de défaillance|Effet|G|Cause|F|D|Criticité",
        "Componente|Modo de falla|Efecto|Severidad|Causa|Ocurrencia|Detección|NPR",
        "Componente|Modo de falha|Efeito|Severidade|Causa|Ocorrência|Detecção|NPR",
        "Componente|Modo di guasto|Effetto|G|Causa|P|R|IPR",
        "Operacja|Potencjalna wada|Skutki wady|Z|Przyczyny wady|R|W|WPR",
        "部件|潜在失效模式|潜在失效后果|严重度S|潜在原因|频度O|探测度D|RPN",
        "項目|潛在失效模式|失效影響|嚴重度|失效原因|發生度|偵測度|風險優先數",
        "部品名|故障モード|故障の影響|影響度|故障の原因|発生度|検出度|重要度",
        "부품|고장 모드|고장의 영향|심 각 도|고장의 원인|발 생 도|검 출 도|R.P.N.",
        "Элемент|Вид отказа|Последствия|Значимость|Причина|Возникновение|Обнаружение|ПЧР",
        "Onderdeel|Faalwijze|Gevolg|Ernst|Oorzaak|Kans|Detectie|RPN",
        "Proses|Olası hata türü|Hatanın etkisi|Şiddet|Hatanın nedeni|Olasılık|Saptama|RÖS",
        "Komponen|Mode kegagalan|Efek|Keparahan|Penyebab|Kejadian|Deteksi|RPN",
        "部件 Part|失效模式 Failure mode|后果 Effect|严重度 Sev|原因 Cause|频度 Occ|探测度 Det|RPN",
    ],
)
def test_titles_are_known_in_many_languages(titles):
    reading = read(f"{titles}\n{LINES}")
    assert (meanings(reading), rated(reading), warned(reading)) == (PLAIN, FAN_ROWS, [])


@pytest.mark.parametrize(
    "guidance",
    [
        "Which part?|How can it fail?|What follows?|10|Why?|10|10|1000",
        "Name the part|Describe the failure|List the effects|1 to 10|List the causes|1 to 10"
        "|1 to 10|S x O x D",
        "[part]|[mode]|[effect]|[1-10]|[cause]|[1-10]|[1-10]|",
        "The part|The way it fails|The result|Seriousness for the user|The origin"
        "|Chance that it happens|Chance that it slips through|",
        "The item under study|One failure mode a line|Its effect on users|10|Each cause in turn|10|10|1000",
        "1|2|3|4|5|6|7|8",
        "(a)|(b)|(c)|(d)|(e)|(f)|(g)|(h)",
    ],
)
def test_a_help_row_is_left_out(guidance):
    assert rated(read(f"{TITLES}\n{guidance}\n{LINES}")) == FAN_ROWS


def test_leaving_out_a_help_row_is_not_silent():
    assert warned(
        read(f"{TITLES}\nWhich part?|How can it fail?|What follows?|10|Why?|10|10|1000\n{LINES}")
    ) == ["A2"]


def test_a_first_line_that_uses_the_words_of_titles_is_still_a_line():
    lines = "System|Component failure|Loss of function|Design error\n\n"
    lines += "Module|Part defect|System failure|Process error"
    reading = read(f"Item|Failure mode|Effect|Cause\nFan|Stalls|Heat|Dust\n{lines}")
    assert column(reading, "failure_mode") == ["Stalls", "Component failure", "Part defect"]


def test_a_header_repeated_on_each_page_is_passed_over():
    reading = read(f"{FAN}\n{TITLES}\n||||Worn bearing|2|6|96\n\n{TITLES}\nDuct|Leaks|Noise|3|Gap|2|7|42")
    assert rated(reading) == [*FAN_ROWS, ("Stalls", 8, 2, 6), ("Leaks", 3, 2, 7)]
    assert warned(reading) == []


def test_stacked_tables_are_named_by_their_captions():
    titles = "Failure mode|Effect|S|O|D"
    reading = read(f"Fan\n{titles}\nStalls|Heat|8|5|6\n\nDuct\n{titles}\nLeaks|Noise|3|2|7")
    assert column(reading, "item_path") == [["Fan"], ["Duct"]]


def test_a_header_row_can_be_named():
    reading = read(
        "Aaa|Bbb|Ccc\nStalls|8|5",
        header_row=1,
        columns={"A": "failure_mode", "B": "severity", "C": "occurrence"},
    )
    assert column(reading, "rpn") == [40]
